#pragma once

#include "parts/averaged/closure.hpp"
#include "parts/modelled_means.hpp"
#include "parts/wall_law/wall_law.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// All the eddies of a turbulent flow, so that the variables are its mean. They add div(2 ν_t S) and div(a_t grad θ) to
/// the terms. Between a wall and the centre of its cell, a wall law stands for them.
class AveragedEddies : public Part, public Recorded {
 public:
  explicit AveragedEddies(Flow& flow);

  void update(Moment moment, const Change& change) override;
  void add_sources(int which, int j, int k, Real* row) const override;
  [[nodiscard]] StepLimit longest_step() const override;
  void show(Picture& picture) const override;
  void keep(Archive& archive) override;
  [[nodiscard]] std::unique_ptr<Recorder> recorder(const Field* weights) const override {
    return modelled_means(flow(), weights);
  }

 private:
  /// In a cell, along the axes.
  struct Slopes {
    std::array<Vector, 3> velocity{};  ///< by component
    Vector lift{};
    Vector carried{};
  };

  void find_openness();
  [[nodiscard]] Variables::Condition condition(const Surface& surface, const Index& cell) const;
  void start();
  void link(double factor, Links& links) const;
  void find_viscosities();
  void apply_wall_law();
  void find_sources();
  [[nodiscard]] Slopes slopes_at(const Index& cell) const;
  void correct_at_wall(const WayToWall& way, Slopes& slopes);

  [[nodiscard]] double volume(Offset cell) const { return flow().stencil().volume(flow().stencil().theta(cell)); }

  const Mesh& mesh_;
  const Coefficients& fluid_;
  averaged::Closure closure_;
  Halo halo_;
  WallLaw walls_;
  Links links_;
  Links frozen_links_;
  Links openness_;
  int which_;
  Field carried_;    // ν̃, with ghosts of its own
  Field molecular_;  // ν
  Field viscosity_;
  Field diffusivity_;
  Field lift_;
  Field gain_;
  Field decay_;
  /// A wall's excess of buoyancy over its cell. Its temperature may follow from the wall law, so that takes the excess
  /// as it was at the last stage, or at Newton's last iteration.
  Field wall_lift_;
  Field earlier_wall_lift_;
};

}  // namespace radconv::inline RADCONV_PRECISION
