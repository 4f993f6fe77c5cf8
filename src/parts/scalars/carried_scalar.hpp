#pragma once

#include "parts/scalars/scalar_surfaces.hpp"
#include "solvers/steady/in_newton.hpp"
#include "statistics/recorder.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// One of the case's scalars c, with its source s and its expansion β_c:
///
///     ρ dc/dt = div(ρ (D + a_t) grad c) + ρ s,     and the fluid gains the acceleration -β_c g (c - c_n)
///
/// a_t is what a closure adds to the diffusivity of heat. In a medium that expands, ρ D follows the conductivity, which
/// keeps the Lewis number as it is.
class CarriedScalar : public Part, public InNewton, public Recorded {
 public:
  CarriedScalar(Flow& flow, const Scalar& scalar);

  void update(Moment moment, const Change& change) override;
  void add_sources(int which, int j, int k, Real* row) const override;
  [[nodiscard]] StepLimit longest_step() const override;
  void report(Report& report) const override;
  void show(Picture& picture) const override;

  [[nodiscard]] std::vector<Unknown> own_unknowns() const override;
  Coupling find_inertia(const Visit& /*scale*/) override { return {}; }
  [[nodiscard]] std::unique_ptr<Recorder> recorder(const Field* weights) const override;

 private:
  [[nodiscard]] Variables::Row& row() const { return flow().variables()[which_]; }
  [[nodiscard]] Field& values() const { return flow().state()[which_]; }
  /// ρ D/ρ₀ in a cell or a first ghost, and what the closure adds to that.
  [[nodiscard]] double molecular(Offset cell) const;
  [[nodiscard]] double turbulent(Offset cell) const;
  template <class Diffusivity>
  void link(const Diffusivity& diffusivity, Links& links) const;
  void begin_step();
  void add_buoyancy(int axis, int j, int k, Real* row) const;
  void report_flows(Report& report) const;

  const Scalar& scalar_;
  const Case& case_;
  const Mesh& mesh_;
  double diffusivity_;
  double neutral_;
  bool varies_;  // whether the links change with the flow
  Links links_;
  Links frozen_links_;
  int which_;
  SourceTerm source_;
  ScalarSurfaces surfaces_;
};

}  // namespace radconv::inline RADCONV_PRECISION
