#include "parts/eddies/eddies.hpp"

#include "flow/sweep.hpp"
#include "mesh/reductions.hpp"
#include "parts/eddies/closures.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// The mean of the slopes on either side of a point.
template <int Axis>
Real central_slope(const Stencil& s, const Point& at, const auto& value) {
  const Real* inverse_link = s.cells[Axis].inverse_link + at.index[Axis];
  const Real here = value(0);
  return (value(s.stride<Axis>()) - here) * (inverse_link[1] / 2) +
         (here - value(-s.stride<Axis>())) * (inverse_link[0] / 2);
}

template <int Dimension>
closure::Cell gradients_at(const Stencil& s, const Point& at) {
  closure::Cell cell;
  for_each_axis<Dimension>([&]<int Axis>() {
    cell.width[Axis] = s.cells[Axis].size[at.index[Axis]];
    cell.temperature_gradient[Axis] =
        central_slope<Axis>(s, at, [&](Offset apart) { return s.field[variable::temperature][at.offset + apart]; });
    for_each_axis<Dimension>([&]<int Component>() {
      const Real* low = s.field[Component] + at.offset;
      const Real* high = low + s.stride<Component>();
      cell.velocity_gradient[Component][Axis] =
          Component == Axis ? (high[0] - low[0]) * s.cells[Axis].inverse_size[at.index[Axis]]
                            : central_slope<Axis>(s, at, [&](Offset apart) { return low[apart] + high[apart]; }) / 2;
    });
  });
  return cell;
}

/// The square of the part of a direction that lies along gravity.
double uprightness(const Case& c, int direction) {
  return magnitude(c.gravity) > 0 ? square(c.gravity[direction] / magnitude(c.gravity)) : 0;
}

bool faces_heated_or_cooled_wall(const Case& c, const Face& face) {
  return std::ranges::any_of(c.boundaries, [&](const Boundary& wall) {
    return wall.is_heated_or_cooled() && wall.lies_on({face.direction, 1 - face.end});
  });
}

/// Of the heated and cooled walls' area, the share that bounds an upright gap across a direction, less that which
/// bounds one along it.
double excess_of_gaps_across(const Case& c, int direction) {
  double excess = 0;
  double all = 0;
  for (const Boundary& wall : c.boundaries) {
    for (const Face& face : wall.is_heated_or_cooled() ? wall.faces : std::vector<Face>()) {
      const double area = c.grid.measure(wall.region(face, c.grid));
      all += area;
      if (faces_heated_or_cooled_wall(c, face))
        excess += (face.direction == direction ? 1 : -1) * area * (1 - uprightness(c, face.direction));
    }
  }
  return all > 0 && magnitude(c.gravity) > 0 ? excess / all : 0;
}

}  // namespace

Eddies::Eddies(Flow& flow)
    : Part(flow), mesh_(flow.mesh()), has_viscosity_(has_eddy_viscosity(flow.description())), halo_(mesh_) {
  if (scheme_of(flow.description()) == Scheme::relaxed) set_relaxation();
  if (flow.description().has_wall_law) walls_.emplace(flow, distances_beside_walls);
  if (!has_viscosity_ && !walls_) return;
  viscosity_ = Field(mesh_);
  diffusivity_ = Field(mesh_);
  flow.add_diffusion(viscosity_, diffusivity_);
  for (int a = 0; a < 3; ++a) {
    const Axis& axis = mesh_.axis(a);
    for (int i = 0; i < axis.count; ++i) {
      width_factors_[a].push_back(axis.exists ? std::pow(axis.width[i], 1.0 / mesh_.grid().dimension) : 1);
      stiffness_[a].push_back(axis.cells > 1 ? 4 / square(axis.width[i]) : 0);
    }
  }
  for_each(flow.immersion().is_empty() ? Box{} : mesh_.cells(), [&](const Index& at) {
    bool touches = false;
    for_each(mesh_.with_first_ghosts().within({{at[0] - 1, at[1] - 1, at[2] - 1}, {at[0] + 2, at[1] + 2, at[2] + 2}}),
             [&](const Index& near) { touches = touches || flow.immersion().is_solid(near); });
    if (touches) at_solids_.push_back(mesh_.offset(at));
  });
}

/// It acts on plumes, which are narrow along the level. Along gravity it would damp the waves that the layer on an
/// upright wall sweeps along at speed. Along the span of a gap between two such walls it would keep the rolls from
/// breaking up, and whole rolls brake the mean flow. So there that of velocity acts across the gap instead.
void Eddies::set_relaxation() {
  const Case& c = flow().description();
  // Above Pr = 1, temperature has patterns that are √Pr times finer than the velocity's (Batchelor 1959).
  const double finer = std::sqrt(std::max(flow().fluid().prandtl(), 1.0));
  for (const int axis : mesh_.axes()) {
    const int direction = mesh_.axis(axis).direction;
    const double level = 1 - uprightness(c, direction);
    flow().stencil().relaxation_of_velocity[axis] = level * (1 + excess_of_gaps_across(c, direction));
    flow().stencil().relaxation_of_scalars[axis] = finer * level;
  }
}

void Eddies::set_bounds() {
  if (scheme_of(flow().description()) != Scheme::relaxed) return;
  flow().stencil().allowed = flow().allowed_temperatures();
  for (const int which : flow().variables().carried()) {
    Variables::Row& row = flow().variables()[which];
    Interval values = range_of(mesh_, flow().state()[which]);
    for_each_element(flow().surfaces(), [&](const Surface& on, const Index& cell, const SurfaceElement&) {
      if (const Variables::Condition given = row.condition(on, cell); given.share > 0) values.include(given.outside);
    });
    row.allowed = mesh_.ranks().hull(values);
  }
}

void Eddies::apply_wall_law() {
  WallLaw& walls = walls_.value();
  std::map<Offset, double> excesses;  // a cell in a corner takes that of its warmer or colder wall
  for (const WayToWall& way : walls.ways()) {
    double& largest = excesses[mesh_.offset(way.cell)];
    if (const double excess = walls.excess_of(way); std::abs(excess) > std::abs(largest)) largest = excess;
  }
  walls.find_factors([&](const Index& cell, double reynolds) {
    return WallLaw::Beside{wall_layer::driven_chi(reynolds), excesses.at(mesh_.offset(cell))};
  });
  const Coefficients& fluid = flow().fluid();
  double rate = 0;
  for (const WayToWall& way : walls.ways()) {
    const double added = std::max(fluid.viscosity * (walls.on_shear()[way.cell] - 1),
                                  fluid.diffusivity * (walls.on_heat()[way.cell] - 1));
    rate = std::max(rate, 3 * added / (way.distance * mesh_.axis(way.axis).width[way.cell[way.axis]]));
  }
  flow().added_diffusion().fastest_rate = rate_at_walls_ = mesh_.ranks().max(rate);
  fill_ghosts();
}

template <int Dimension, auto Model>
void Eddies::evaluate() {
  for_each_row(mesh_.cells(), [&](int j, int k) {
    along_row(flow().stencil(), mesh_.axis(0).count, j, k,
              [viscosity = viscosity_.row(j, k), diffusivity = diffusivity_.row(j, k), along = width_factors_[0].data(),
               across = width_factors_[1][j] * width_factors_[2][k]](const Stencil& s, const Point& at) {
                closure::Cell cell = gradients_at<Dimension>(s, at);
                cell.mean_width = along[at.in_row] * across;
                const closure::Eddies eddies = Model(cell);
                viscosity[at.in_row] = eddies.viscosity;
                diffusivity[at.in_row] = eddies.diffusivity;
              });
  });
}

void Eddies::update(Moment moment, const Change& change) {
  if (moment == Moment::step) set_bounds();
  // The fluid's own viscosity on a wall follows its temperature at every stage.
  if (moment == Moment::boundary && walls_ && change.renews_properties() && !change.renews_mixing() &&
      flow().stencil().has_own_properties())
    walls_->add_shear(viscosity_);
  if (!change.renews_mixing()) return;
  if (moment == Moment::boundary && walls_) apply_wall_law();
  if (moment == Moment::interior && has_viscosity_) find_viscosities();
}

void Eddies::find_viscosities() {
  const InPhase phase(Phase::terms);
  const Stencil& stencil = flow().stencil();
  const Closure model = flow().description().closure;
  in_dimension_of(mesh_, [&]<int Dimension>() {
    if (model == Closure::vreman) return evaluate<Dimension, closure::vreman>();
    if (model == Closure::amd) return evaluate<Dimension, closure::amd>();
    evaluate<Dimension, closure::s3pr>();
  });
  for (const Offset cell : at_solids_) viscosity_.data()[cell] = diffusivity_.data()[cell] = 0;
  flow().added_diffusion().fastest_rate =
      rate_at_walls_ + maximum(mesh_, [&, viscosity = viscosity_.data(), diffusivity = diffusivity_.data(),
                                       along = stiffness_[0].data()](const Index& cell, Offset at) {
        const double x = along[cell[0]];
        const double y = stiffness_[1][cell[1]];
        const double z = stiffness_[2][cell[2]];
        // Across flat cells ν_t has no peaks, so that axis counts for more.
        return std::max(viscosity[at], diffusivity[at]) * std::max(x + y + z, 1.5 * std::max(x, std::max(y, z)));
      });
  for_each_row(stencil.expands() ? mesh_.cells() : Box{}, [&](int j, int k) {
    along_row(
        stencil, mesh_.axis(0).count, j, k,
        [viscosity = viscosity_.row(j, k), diffusivity = diffusivity_.row(j, k)](const Stencil& s, const Point& at) {
          const double density = 1 / s.volume(s.theta(at.offset));
          viscosity[at.in_row] *= density;
          diffusivity[at.in_row] *= density;
        });
  });
  fill_ghosts();
}

void Eddies::fill_ghosts() {
  halo_.exchange_and_mirror(std::array{&viscosity_, &diffusivity_}, -1);
  if (!walls_) return;
  walls_->add_shear(viscosity_);
  walls_->add_conduction(diffusivity_);
}

/// The bound on their rate is that of a cell whose neighbours all have its ν_t, which those of a peak do not.
StepLimit Eddies::longest_step() const {
  return {3 / flow().added_diffusion().fastest_rate, "the modelled eddies' diffusion"};
}

void Eddies::show(Picture& picture) const {
  if (has_viscosity_) picture.arrays.push_back(scalar_array("eddy_viscosity", mesh_, viscosity_, 1, 0));
}

void Eddies::keep(Archive& archive) {
  if (!has_viscosity_ && !walls_) return;
  if (walls_) walls_->keep(archive);
  if (has_viscosity_) {
    archive.spread("eddies/viscosity", window_on(viscosity_, mesh_, at_centres));
    archive.spread("eddies/diffusivity", window_on(diffusivity_, mesh_, at_centres));
  }
  archive.number("eddies/fastest_rate", flow().added_diffusion().fastest_rate);
  if (archive.is_restoring()) fill_ghosts();
}

}  // namespace radconv::inline RADCONV_PRECISION
