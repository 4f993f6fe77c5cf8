#include "parts/draughts/draughts.hpp"

#include <random>

#include "case/estimates.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

/// The height at which the layer on an upright wall has this Grashof number, and amplifies its waves quickly.
double unstable_height(const Case& c) {
  constexpr double grashof = 3e8;
  return std::cbrt(grashof * square(Coefficients(c).viscosity) / estimate_magnitudes(c).acceleration);
}

/// A periodic axis holds a whole number of waves.
std::vector<double> shape_along(const Mesh& mesh, int axis, bool on_faces, double wavenumber, double phase) {
  const Axis& along = mesh.axis(axis);
  const Interval extent = mesh.grid().extent(along.direction);
  const double longest = full_turn / extent.width();
  if (mesh.grid().periodic[along.direction]) wavenumber = longest * std::max(std::round(wavenumber / longest), 1.0);
  std::vector<double> values(along.count + 1, 1);
  for (int i = 0; along.exists && i <= along.count; ++i)
    values[i] = std::numbers::sqrt2 * std::sin(wavenumber * (along.position(i, on_faces) - extent.low) + phase);
  return values;
}

}  // namespace

bool Draughts::are_in(const Case& c) {
  return c.resolves_large_eddies() && c.disturbance > 0 && !c.flame && magnitude(c.gravity) > 0 &&
         c.has(Boundary::Type::open) && flow_length(c) > unstable_height(c);
}

Draughts::Draughts(Flow& flow) : Part(flow) {
  const Case& c = flow.description();
  const Mesh& mesh = flow.mesh();
  const double height = unstable_height(c);
  const double speed = std::sqrt(estimate_magnitudes(c).acceleration * height / (1 + flow.fluid().prandtl()));
  constexpr int count = 8;
  constexpr Interval upright_wavenumbers{7, 18};  // times that height
  constexpr Interval level_wavenumbers{4, 20};
  constexpr double wave_speed = 0.75;  // over that speed, which makes it about the layer's greatest
  std::mt19937 chance(c.initial.seed);
  const auto within = [&](const Interval& range) {
    return std::lerp(range.low, range.high, static_cast<double>(chance()) / std::mt19937::max());
  };
  for (int force = 0; force < c.grid.dimension; ++force) {
    const int which = mesh.layout().axis_along(force);
    flow.variables()[which].has_sources = true;
    for (int n = 0; n < count; ++n) {
      const double upright = within(upright_wavenumbers) / height;
      const double frequency = wave_speed * speed * upright;
      Wave wave{{}, frequency, within({0, full_turn}), c.disturbance * speed * frequency * std::sqrt(2.0 / count)};
      for (int d = 0; d < 3; ++d) {
        const double wavenumber = d == main_direction(c.gravity) ? upright : within(level_wavenumbers) / height;
        const int axis = mesh.layout().axis_along(d);
        wave.shape[axis] = shape_along(mesh, axis, d == force, wavenumber, within({0, full_turn}));
      }
      waves_[which].push_back(std::move(wave));
    }
  }
  Draughts::update(Moment::time, {});
}

void Draughts::update(Moment moment, const Change& /*change*/) {
  if (moment != Moment::time) return;
  for (std::vector<Wave>& waves : waves_) {
    for (Wave& wave : waves) wave.now = wave.amplitude * std::sin(wave.frequency * flow().time() + wave.phase);
  }
}

void Draughts::add_sources(int which, int j, int k, Real* row) const {
  if (which >= variable::temperature) return;
  const int length = flow().mesh().points(which).end[0];
  for (const Wave& wave : waves_[which]) {
    const double factor = wave.now * wave.shape[1][j] * wave.shape[2][k];
    for (int i = 0; i < length; ++i) row[i] += factor * wave.shape[0][i];
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
