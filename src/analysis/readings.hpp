#pragma once

#include "flow/flow.hpp"
#include "flow/report.hpp"

/// What all of a flow's parts tell. Both are collective.
namespace radconv::inline RADCONV_PRECISION {

/// From the last part to the first, which is the order of the history's columns.
inline Report report_of(const Flow& flow, Report::For purpose) {
  Report report{purpose};
  std::for_each(flow.parts().rbegin(), flow.parts().rend(), [&](const auto& part) { part->report(report); });
  return report;
}

inline Picture picture_of(const Flow& flow, bool is_frame = false) {
  Picture picture{is_frame};
  for (const auto& part : flow.parts()) part->show(picture);
  return picture;
}

}  // namespace radconv::inline RADCONV_PRECISION
