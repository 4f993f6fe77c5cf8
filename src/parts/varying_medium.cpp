#include "parts/varying_medium.hpp"

namespace radconv::inline RADCONV_PRECISION {

VaryingMedium::VaryingMedium(Flow& flow)
    : Medium(flow),
      case_(flow.description()),
      mesh_(flow.mesh()),
      fluid_(flow.fluid()),
      stencil_(flow.stencil()),
      halo_(mesh_),
      viscosity_(mesh_),
      diffusivity_(mesh_) {
  // The ghosts along the domain's edges keep this value.
  for_each(mesh_.with_first_ghosts(), [&](const Index& at) { viscosity_[at] = fluid_.viscosity; });
  stencil_.varies = Varies::properties;
  stencil_.varying_viscosity = viscosity_.data();
  stencil_.varying_diffusivity = diffusivity_.data();
}

void VaryingMedium::complete_properties() {
  const Flow::AddedDiffusion& added = flow().added_diffusion();
  for_each_row(added.viscosity != nullptr ? mesh_.cells() : Box{}, [&](int j, int k) {
    for (const auto& [own, more] : {std::pair{&viscosity_, added.viscosity}, {&diffusivity_, added.diffusivity}})
      std::transform(own->row(j, k), own->row(j, k) + mesh_.axis(0).count, more->row(j, k), own->row(j, k),
                     std::plus());
  });
  for_each_element(flow().surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    const Side& side = surface.side;
    const double inner = stencil_.theta(mesh_.offset(cell));
    const double theta = element.is_wall() ? (element.temperature + inner) / 2 : inner;
    const double more =
        added.viscosity != nullptr ? (*added.viscosity)[cell] + (*added.viscosity)[side.ghost_of(cell)] : 0;
    viscosity_[side.ghost_of(cell)] = 2 * fluid_.viscosity * viscosity(theta) + more - viscosity_[cell];
    diffusivity_[side.ghost_of(cell)] =
        2 * element.conductance * side.distance() / fluid_.heat_capacity - diffusivity_[cell];
  });
  halo_.exchange(std::array{&viscosity_, &diffusivity_});
}

}  // namespace radconv::inline RADCONV_PRECISION
