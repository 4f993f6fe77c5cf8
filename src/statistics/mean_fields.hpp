#pragma once

#include "analysis/cell_arrays.hpp"
#include "statistics/mean_table.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The means over time, cell by cell, of the arrays that ParaView gets. All members are collective.
class MeanFields {
 public:
  MeanFields(const Flow& flow, const Picture& of_parts);

  void add(double weight, const Picture& of_parts);
  /// They are valid as long as this object.
  [[nodiscard]] std::vector<CellArray> arrays() const;
  void keep(Archive& archive, const std::string& folder) { table_.keep(archive, folder); }

 private:
  const Flow& flow_;
  std::vector<CellArray> shapes_;  // names and components only
  MeanTable table_;
};

}  // namespace radconv::inline RADCONV_PRECISION
