#pragma once

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The beams that enter through boundaries. Where each goes is found once, and is then scaled by its irradiance.
class Sunlight : public Part {
 public:
  explicit Sunlight(Flow& flow);

  void update(Moment moment, const Change& change) override;
  void add_sources(int which, int j, int k, Real* row) const override;
  void account(HeatFlow& heat) const override;
  void report(Report& report) const override;

 private:
  /// On this rank, for a unit irradiance.
  struct Beam {
    const Formula* irradiance;
    std::vector<std::vector<double>> on_elements;  ///< the absorbed flux, by surface and Side::line
    std::vector<double> on_facets;
    Field incident;  ///< G
    Field heating;
  };

  [[nodiscard]] Beam trace(int boundary) const;

  const Case& case_;
  const Mesh& mesh_;
  std::vector<Beam> beams_;
  Field heating_;  // over ρ c
  double to_gas_ = 0;
  bool is_lit_ = false;
};

}  // namespace radconv::inline RADCONV_PRECISION
