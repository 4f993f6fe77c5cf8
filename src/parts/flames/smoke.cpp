#include "parts/flames/smoke.hpp"

#include "case/estimates.hpp"

namespace radconv::inline RADCONV_PRECISION {

Smoke::Smoke(Flow& flow, int mixture, int fuel)
    : flow_(flow),
      case_(flow.description()),
      flame_(case_.flame.value()),
      is_in_room_(burns_in_room(case_)),
      mixture_(flow.state()[mixture]),
      fuel_(flow.state()[fuel]),
      products_(products_of(flame_.fuel != nullptr ? *flame_.fuel : named_fuels().front(), 1, case_.fluid.pressure)),
      absorption_(case_.radiation.follows_fire ? Field(flow.mesh()) : Field()) {}

double Smoke::of_products(const Index& cell) const {
  // Most of the domain is clear air.
  constexpr double trace = 1e-7;
  const double burnt = mixture_[cell] - fuel_[cell];
  const double temperature = flow_.fluid().reference_temperature + flow_.state()[variable::temperature][cell];
  return burnt > trace && !flow_.immersion().is_solid(cell) ? burnt * planck_mean_absorption(products_, temperature)
                                                            : 0;
}

void Smoke::give_absorption() {
  if (!case_.radiation.follows_fire) return;
  const double gas = std::min(strength_, 1.0) / case_.radiation.absorption;
  const double soot = std::max(strength_ - 1, 0.0);
  for_each(flow_.mesh().cells(), [&, little = flame_.scalar_on_sheet() / 10](const Index& at) {
    const double unburnt = std::max(fuel_[at], 0.0);
    absorption_[at] = gas * of_products(at) + soot * unburnt / (unburnt + little);
  });
  flow_.radiation()->absorb_as(absorption_);
}

double Smoke::radiated() const {
  const Mesh& mesh = flow_.mesh();
  std::vector<Real> heating(mesh.axis(0).count);
  const double edge = flame_.scalar_on_sheet() / 10;
  double sum = 0;
  for_each_row(mesh.cells(), [&](int j, int k) {
    flow_.find_radiative_source(j, k, heating.data());
    for (int i = 0; i < mesh.axis(0).count; ++i)
      sum -= (is_in_room_ ? smooth_step(mixture_[{i, j, k}], {edge / 2, edge}) : 1) * heating[i] *
             mesh.axis(0).width[i] * mesh.section(j, k);
  });
  return mesh.ranks().sum(sum);
}

void Smoke::steer(double released, double approach) {
  const double wanted = flame_.share_for_soot.value_or(0) * released;
  if (!case_.radiation.follows_fire || wanted <= 0 || approach == 0) return;
  // A measured share is that of one size of fire, and no reason to dim the gas. A thick flame emits no more for more
  // soot.
  const double least = case_.is_given("flame.radiative_fraction") ? 0.05 : 1;
  constexpr double most = 30;
  strength_ = std::clamp(strength_ * (1 + approach * std::max(1 - radiated() / wanted, -0.9)), least, most);
}

void Smoke::keep(Archive& archive) {
  if (case_.radiation.follows_fire && archive.holds("fire/soot")) archive.number("fire/soot", strength_);
}

}  // namespace radconv::inline RADCONV_PRECISION
