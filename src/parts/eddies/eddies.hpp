#pragma once

#include "parts/modelled_means.hpp"
#include "parts/wall_law/wall_law.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The eddies that are smaller than the cells. The scheme `relaxed` stands for them by itself. Otherwise they add
/// div(2 ν_t S) and div(a_t grad θ) to the terms. ν_t and a_t are zero on the domain's boundary, and in and beside
/// solids. Heat and shear pass there by the fluid's own properties, or on a coarse mesh by the wall law.
class Eddies : public Part, public Recorded {
 public:
  explicit Eddies(Flow& flow);

  void update(Moment moment, const Change& change) override;
  [[nodiscard]] StepLimit longest_step() const override;
  void show(Picture& picture) const override;
  void keep(Archive& archive) override;
  [[nodiscard]] std::unique_ptr<Recorder> recorder(const Field* weights) const override {
    return modelled_means(flow(), weights);
  }

 private:
  void set_relaxation();
  void set_bounds();
  void apply_wall_law();
  void find_viscosities();
  template <int Dimension, auto Model>
  void evaluate();
  void fill_ghosts();

  const Mesh& mesh_;
  bool has_viscosity_;
  Halo halo_;
  std::optional<WallLaw> walls_;
  double rate_at_walls_ = 0;
  Field viscosity_;
  Field diffusivity_;
  std::array<std::vector<double>, 3> width_factors_;  // whose product is a cell's mean width
  std::array<std::vector<double>, 3> stiffness_;      // 4/Δ²
  std::vector<Offset> at_solids_;
};

}  // namespace radconv::inline RADCONV_PRECISION
