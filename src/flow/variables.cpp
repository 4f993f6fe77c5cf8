#include "flow/variables.hpp"

namespace radconv::inline RADCONV_PRECISION {

Variables::Variables(const Case& c, const Mesh& mesh) : mesh_(mesh), evolving_(variable::basic(mesh)), all_(evolving_) {
  const Coefficients fluid(c);
  for (int a = 0; a < 3; ++a)
    rows_[a] = {std::string("velocity_") + direction_names[mesh.axis(a).direction], fluid.viscosity, {fluid.viscosity}};
  rows_[variable::temperature] = {"temperature", fluid.diffusivity, {fluid.diffusivity}};
  rows_[variable::temperature].has_free_level = !c.ties_temperature();
  rows_[variable::pressure] = {"pressure"};
  rows_[variable::incident] = {"incident"};
  if (c.solver.uses_newton() && (c.radiation.is_iterated() || c.radiation.is_grey_p1()))
    all_.push_back(variable::incident);
  all_.push_back(variable::pressure);
}

int Variables::declare(Row row) {
  const int which = variable::carried + static_cast<int>(carried_.size());
  for (const Side& side : sides_of(mesh_)) row.reflections.emplace_back(side.line.size());
  rows_.at(which) = std::move(row);
  all_.insert(all_.begin() + std::ssize(evolving_), which);
  evolving_.push_back(which);
  carried_.push_back(which);
  return which;
}

Interval Variables::diffusivities() const {
  Interval extremes;
  for (const int which : evolving_) extremes.include(rows_[which].diffusivity);
  return extremes;
}

}  // namespace radconv::inline RADCONV_PRECISION
