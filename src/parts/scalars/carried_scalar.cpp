#include "parts/scalars/carried_scalar.hpp"

#include "case/scalars.hpp"
#include "flow/carried.hpp"
#include "flow/means.hpp"
#include "input/formula_mean.hpp"

namespace radconv::inline RADCONV_PRECISION {

CarriedScalar::CarriedScalar(Flow& flow, const Scalar& scalar)
    : Part(flow),
      scalar_(scalar),
      case_(flow.description()),
      mesh_(flow.mesh()),
      diffusivity_(diffusivity_of(scalar, case_)),
      neutral_(neutral_value_of(scalar, case_)),
      varies_(flow.stencil().expands() || flow.added_diffusion().diffusivity != nullptr),
      which_(flow.declare({.name = "scalars/" + scalar.name,
                           .diffusivity = diffusivity_,
                           .has_free_level = !is_tied(scalar, case_),
                           .has_sources = true,
                           .scheme = scheme_of(case_),
                           .links = &links_,
                           .shown_as = scalar.name})),
      source_(scalar.source, 1, mesh_, at_centres, &flow.immersion()),
      surfaces_(flow, scalar, which_) {
  const Magnitudes typical = estimate_magnitudes(case_);
  row().magnitude = expected_span_of(scalar, case_, typical.length, typical.given_speed);
  const bool freezes = !case_.solver.uses_newton() && (varies_ || surfaces_.most_open() > 1);
  row().stand_in = {.largest = diffusivity_, .links = freezes ? &frozen_links_ : &links_};
  row().condition = [this](const Surface& surface, const Index& cell) { return surfaces_.condition(surface, cell); };
  for (const int axis : mesh_.axes()) {
    row().buoyancy[axis] = buoyancy_of(scalar, case_)[mesh_.axis(axis).direction];
    if (row().buoyancy[axis] != 0) flow.variables()[axis].has_sources = true;
  }
  link([this](Offset) { return diffusivity_; }, links_);
  mesh_.ranks().together([&] {
    source_.evaluate(0);
    surfaces_.set_time(0);
  });
  surfaces_.gather_deposits();
}

double CarriedScalar::turbulent(Offset cell) const {
  const Field* added = flow().added_diffusion().diffusivity;
  return added != nullptr ? added->data()[cell] : 0;
}

double CarriedScalar::molecular(Offset cell) const {
  const Stencil& s = flow().stencil();
  if (!s.expands()) return diffusivity_;
  return diffusivity_ * (s.varying_diffusivity[cell] - turbulent(cell)) / flow().fluid().diffusivity;
}

template <class Diffusivity>
void CarriedScalar::link(const Diffusivity& diffusivity, Links& links) const {
  find_links(
      mesh_, diffusivity, [this](int axis, const Index& face) { return surfaces_.openness(axis, face); }, links);
}

void CarriedScalar::update(Moment moment, const Change& change) {
  if (moment == Moment::start) {
    mesh_.ranks().together([&] {
      for_each(mesh_.cells(), [&](const Index& at) {
        values()[at] = value_for(scalar_.initial, mesh_.position(at), mesh_.region(at));
      });
    });
  }
  if (moment == Moment::time && (source_.depends_on_time() || surfaces_.depend_on_time())) {
    mesh_.ranks().together([&] {
      if (source_.depends_on_time()) source_.evaluate(flow().time());
      if (surfaces_.depend_on_time()) surfaces_.set_time(flow().time());
    });
    surfaces_.gather_deposits();
  }
  if (moment == Moment::step) begin_step();
  if (moment == Moment::interior && varies_ && change.renews_properties())
    link([this](Offset cell) { return molecular(cell) + turbulent(cell); }, links_);
}

void CarriedScalar::begin_step() {
  if (row().scheme == Scheme::bounded) {
    Interval span = range_of(mesh_, values());
    span.include(mesh_.ranks().hull(surfaces_.given_values()));
    row().negligible = negligible_within(span);
  }
  if (row().stand_in.links != &frozen_links_) return;
  const Stencil& s = flow().stencil();
  const double margin = s.expands() || surfaces_.most_open() > 1 ? Variables::StandIn::margin : 1;
  link([&](Offset cell) { return margin * molecular(cell); }, frozen_links_);
  row().stand_in.largest = margin * surfaces_.most_open() * maximum(mesh_, [&](const Index&, Offset cell) {
                             return s.volume(s.theta(cell)) * molecular(cell);
                           });
}

void CarriedScalar::add_sources(int which, int j, int k, Real* row) const {
  if (which < variable::temperature) return add_buoyancy(which, j, k, row);
  if (which != which_) return;
  const Stencil& s = flow().stencil();
  const Real* source = source_.row(j, k);
  const Offset first = mesh_.offset({0, j, k});
  for (int i = 0; i < mesh_.axis(0).count && !scalar_.source.is_zero(); ++i)
    row[i] += source[i] / s.volume(s.theta(first + i));
  surfaces_.add_deposits(j, k, row);
}

/// A face on the boundary moves the inner half of its control volume only, and so has the inner cell's buoyancy.
void CarriedScalar::add_buoyancy(int axis, int j, int k, Real* row) const {
  const double buoyancy = this->row().buoyancy[axis];
  if (buoyancy == 0) return;
  const Axis& along = mesh_.axis(axis);
  const Real* after = values().row(j, k);
  const Real* before = after - mesh_.stride(axis);
  for (int i = 0; i < mesh_.points(axis).end[0]; ++i) {
    const int face = Index{i, j, k}[axis];
    const double low = face == 0 && along.has_boundary(0) ? after[i] : before[i];
    const double high = face == along.count && along.has_boundary(1) ? before[i] : after[i];
    row[i] += buoyancy * ((low + high) / 2 - neutral_);
  }
}

/// As for heat, the buoyancy frequency counts four times.
StepLimit CarriedScalar::longest_step() const {
  if (!row().is_buoyant()) return Part::longest_step();
  const double steepest = maximum(mesh_, [&, c = values().data()](const Index& cell, Offset at) {
    double steepness = 0;
    for (const int a : mesh_.axes()) {
      const Real* link = links_[a].data() + at;
      const Offset next = mesh_.stride(a);
      const double rise = (link[0] > 0 ? c[at] - c[at - next] : 0) + (link[next] > 0 ? c[at + next] - c[at] : 0);
      steepness += std::abs(rise) / (2 * mesh_.axis(a).width[cell[a]]);
    }
    return steepness;
  });
  return {case_.solver.cfl / (4 * std::sqrt(magnitude(row().buoyancy) * steepest)), "the buoyancy of a scalar"};
}

std::vector<InNewton::Unknown> CarriedScalar::own_unknowns() const {
  std::vector<Unknown> all;
  for (const Index& cell : surfaces_.shut_cells()) all.push_back({.variable = which_, .at = cell, .weight = 0});
  return all;
}

}  // namespace radconv::inline RADCONV_PRECISION
