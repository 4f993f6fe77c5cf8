#pragma once

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// What a person would feel. A small black sphere takes up the incident radiation G, and so has the radiant temperature
/// of σ T_r⁴ = G/4. The operative temperature is the mean of that and the air's. ISO 7730's draught rate, in per cent,
/// is
///
///     DR = (34 - T)(v - 0.05)^0.62 (0.37 v Tu + 3.14)
///
/// with T in °C, the speed v in m/s, and the turbulence intensity Tu in per cent. None of them acts on the flow, so
/// they are found only when they are shown.
class Comfort : public Part {
 public:
  using Part::Part;

  static bool is_in(const Case& c);

  void report(Report& report) const override;
  void show(Picture& picture) const override;

 private:
  [[nodiscard]] Field incident_radiation() const;
  [[nodiscard]] double draught_rate(const Index& cell) const;
  /// With the names that they have in the results. Collective.
  void find_fields() const;

  mutable std::vector<std::pair<std::string, Field>> fields_;
};

}  // namespace radconv::inline RADCONV_PRECISION
