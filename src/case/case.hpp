#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <numbers>
#include <optional>
#include <string>
#include <vector>

#include "base/numbers.hpp"
#include "geometry/shape.hpp"
#include "input/formula.hpp"
#include "input/units.hpp"
#include "materials/fluids.hpp"
#include "materials/fuel.hpp"
#include "materials/solid_materials.hpp"
#include "materials/spectrum.hpp"

namespace radconv {

/// Directions are 0, 1, 2 for x, y, z.
inline constexpr std::array<char, 3> direction_names{'x', 'y', 'z'};

/// A box in space that is unbounded along some directions.
using Bounds = std::array<std::optional<Interval>, 3>;

/// One of the six faces of the domain; `end` is 0 at the low end of `direction` and 1 at the high end.
struct Face {
  int direction = 0;
  int end = 0;

  bool operator==(const Face&) const = default;
  [[nodiscard]] std::string name() const { return {direction_names[direction], end == 0 ? '-' : '+'}; }
};

/// A tensor-product grid. A 2-D one is a single cell along z: of unit depth, or else revolved once around the y axis.
struct Grid {
  int dimension = 2;
  std::array<std::vector<double>, 3> nodes{{{}, {}, {-0.5, 0.5}}};
  std::array<bool, 3> periodic{};
  bool is_revolved = false;

  [[nodiscard]] int cells(int direction) const { return static_cast<int>(nodes[direction].size()) - 1; }
  [[nodiscard]] std::int64_t cell_count() const { return std::int64_t{cells(0)} * cells(1) * cells(2); }
  [[nodiscard]] Interval extent(int direction) const { return {nodes[direction].front(), nodes[direction].back()}; }
  [[nodiscard]] Region region() const { return {extent(0), extent(1), extent(2)}; }
  [[nodiscard]] bool is_radial(int direction) const { return is_revolved && direction == 0; }
  /// Whether its heat flows are for a unit of depth.
  [[nodiscard]] bool is_planar() const { return dimension == 2 && !is_revolved; }
  /// The factor on areas and volumes at a position: 2 π r along a radius, and else 1. The axis itself keeps a trace of
  /// it, so that a mean over it is defined.
  [[nodiscard]] double girth(int direction, double position) const {
    return is_radial(direction) ? 2 * std::numbers::pi * std::max(std::abs(position), 1e-13 * nodes[0].back()) : 1;
  }
  /// The volume of a region, or the area of a flat one.
  [[nodiscard]] double measure(const Region& part) const;
  [[nodiscard]] double volume() const { return measure(region()); }
  /// "2-D", "3-D" or "axisymmetric".
  [[nodiscard]] std::string kind() const { return is_revolved ? "axisymmetric" : std::to_string(dimension) + "-D"; }
  [[nodiscard]] Interval cell_widths(int direction) const;
  /// Of the cells at a face, normal to it.
  [[nodiscard]] double end_width(const Face& face) const {
    const std::vector<double>& along = nodes[face.direction];
    return face.end == 0 ? along[1] - along[0] : along.back() - along[along.size() - 2];
  }
  [[nodiscard]] bool is_uniform(int direction) const;
  [[nodiscard]] bool has_spectrum(int direction) const {
    return periodic[direction] && is_uniform(direction) && cells(direction) > 1;
  }
  [[nodiscard]] bool has_periodic_axis() const { return periodic[0] || periodic[1] || periodic[2]; }
};

/// Of a mesh whose cells radconv chooses.
enum class Resolution { coarse, normal, fine };

struct Convection {
  double coefficient = 0;
  Formula temperature;
  double emissivity = 0;  ///< of the wall's outer side
};

/// What a solid or a wall's layer is made of. In a dimensionless case, its properties are over the fluid's.
struct Material {
  const NamedMaterial* named = nullptr;
  Vector conductivities{};  ///< along each direction
  std::optional<double> heat_capacity;

  [[nodiscard]] double conductivity() const { return std::ranges::max(conductivities); }
};

struct Layer : Material {
  double thickness = 0;
};

/// A thermal resistance where two solids touch, or a solid and a wall.
struct Contact {
  std::vector<std::string> between;
  double resistance = 0;
};

/// A quantity that the fluid carries, such as its humidity.
struct Scalar {
  std::string name;
  double diffusivity = 0;
  std::optional<double> lewis;  ///< if that gives the diffusivity
  Formula initial;
  Formula source;
  double expansion = 0;

  [[nodiscard]] std::string key(const std::string& inner = "") const {
    return "scalars." + name + (inner.empty() ? "" : "." + inner);
  }
};

/// What a boundary or a solid does to a scalar. With neither, it passes none.
struct ScalarCondition {
  std::optional<Formula> value;
  std::optional<Formula> flux;  ///< into the fluid

  [[nodiscard]] Formula formula() const { return value.value_or(flux.value_or(Formula())); }
};

/// What a wall and a solid have in common.
struct Emitter {
  std::optional<double> emissivity;        ///< the Planck mean at the reference temperature, if it differs by band
  std::vector<double> emissivity_by_band;  ///< empty if it is grey
  std::optional<double> absorptivity;      ///< of sunlight, if that is not the emissivity
};

/// Likewise.
struct ScalarExchange {
  std::map<std::string, ScalarCondition> scalars;  ///< by name

  [[nodiscard]] const ScalarCondition& condition_of(const Scalar& scalar) const;
};

/// A beam that enters through a boundary.
struct Sun {
  Vector direction{};
  Formula irradiance;  ///< normal to the beam
};

/// A fan is an inlet if its flow is given, and else an opening whose pressure follows its curve.
struct Fan {
  std::optional<double> volume_flow;  ///< inward
  Curve curve;                        ///< the rise of pressure against the size of the flow
  bool exhausts = false;              ///< whether the flows of that curve go outward
};

struct Boundary : Emitter, ScalarExchange {
  enum class Type { wall, symmetry, open, inlet, fuel };

  std::string name;
  Type type = Type::wall;
  std::vector<Face> faces;
  Bounds within;          ///< with its edges on mesh lines
  Bounds within_given;    ///< as the user wrote it
  bool is_round = false;  ///< whether it is only the ellipse within those bounds
  std::optional<Formula> temperature;
  std::optional<Formula> heat_flux;  ///< also where it is given as a `power`
  std::optional<double> power;
  std::optional<double> mass_flux;  ///< of a burner; a fuel without it evaporates
  std::optional<Convection> convection;
  std::vector<Layer> layers;  ///< from the fluid outward; `temperature` or `convection` then acts on their far side
  VectorFormula velocity;
  std::optional<Sun> sun;
  std::optional<Fan> fan;
  double pressure = 0;  ///< outside an opening, over that of the surroundings
  double loss = 0;      ///< the K of its grille
  bool slip = false;
  bool porous = false;  ///< whether an inlet keeps its temperature and velocity where fluid leaves

  [[nodiscard]] std::vector<Formula> formulas() const;
  [[nodiscard]] std::string key(const std::string& inner) const { return "boundaries." + name + "." + inner; }
  [[nodiscard]] bool has_heat_flux() const { return heat_flux && !heat_flux->is_zero(); }
  /// Whether it ties the fluid to some temperature, and so can take up any amount of heat.
  [[nodiscard]] bool sets_temperature() const {
    return temperature || type == Type::fuel || (convection && convection->coefficient + convection->emissivity > 0);
  }
  /// That of the wall, the inflow or the surroundings, or else the one outside the wall.
  [[nodiscard]] std::optional<Formula> drawing_temperature() const {
    return convection ? convection->temperature : temperature;
  }
  [[nodiscard]] bool is_insulated() const { return !sets_temperature() && !has_heat_flux(); }
  [[nodiscard]] bool is_exhaust() const { return fan && (fan->exhausts || fan->volume_flow.value_or(1) <= 0); }
  /// The largest difference of pressure that it drives a flow with.
  [[nodiscard]] double driving_pressure() const {
    return fan && !fan->curve.is_empty() ? fan->curve(0) : std::abs(pressure);
  }
  /// For a point on one of its faces.
  [[nodiscard]] bool covers(const Vector& point) const;
  [[nodiscard]] bool is_patch() const { return within[0] || within[1] || within[2]; }
  [[nodiscard]] bool lies_on(const Face& face) const;
  [[nodiscard]] bool is_wall_or_fuel() const { return type == Type::wall || type == Type::fuel; }
  /// Whether it is a fuel that evaporates by the heat that reaches it.
  [[nodiscard]] bool is_pool() const { return type == Type::fuel && !mass_flux; }
  /// Whether it is a wall or a fuel that passes heat.
  [[nodiscard]] bool is_heated_or_cooled() const { return is_wall_or_fuel() && !is_insulated(); }
  [[nodiscard]] bool lets_fluid_through() const { return type == Type::open || type == Type::inlet; }
  /// The same, or whether it gives off a fuel's vapour.
  [[nodiscard]] bool has_inflow() const { return lets_fluid_through() || type == Type::fuel; }
  /// Its outline on one of its faces.
  [[nodiscard]] Region region(const Face& face, const Grid& grid) const;
};

struct Solid : Material, Emitter, ScalarExchange {
  std::string name;
  std::shared_ptr<const Shape> shape;
  std::string file;                    ///< an absolute path; empty unless the shape is from an STL file
  std::string checksum;                ///< of that file's triangles
  std::optional<Formula> temperature;  ///< if it is held at one; otherwise it conducts
  bool is_outside = false;             ///< whether it is all that lies outside its shape
  /// Whether it has every cell that it touches, and not only those whose centres it holds.
  bool is_spread = false;
  Formula heat_source;  ///< also where it is given as a `power`
  std::optional<double> power;
  double volume = 0;  ///< of the part that lies in the domain, and under no later solid

  [[nodiscard]] std::string key(const std::string& inner = "") const {
    return "solids." + name + (inner.empty() ? "" : "." + inner);
  }
  /// Its bounds within the domain.
  [[nodiscard]] Region region(const Grid& grid) const;
  /// The grid's, but 3 for a body on the axis of a revolved one.
  [[nodiscard]] int curved_dimensions(const Grid& grid) const {
    return grid.is_revolved && shape->bounds()[0].low < 0 ? 3 : grid.dimension;
  }
  /// The length in its Ra and Nu: the diameter of a round one, and else its height.
  [[nodiscard]] double own_length(const Grid& grid, const Vector& gravity) const;
};

struct Fluid {
  enum class Model { boussinesq, ideal_gas, liquid, automatic };

  Model model = Model::boussinesq;
  std::optional<double> sutherland;
  double heat_capacity_ratio = 1.4;
  const NamedFluid* named = nullptr;
  double pressure = atmosphere;
  std::optional<double> rayleigh;
  double prandtl = 0;
  std::optional<double> temperature_ratio;
  std::optional<double> eckert;
  double density = 1;
  double specific_heat = 0;
  double conductivity = 1;
  double kinematic_viscosity = 0;
  double expansion = 1;
  double reference_temperature = 0;
  /// A liquid's formulas in T. The numbers above are then their values at the reference temperature.
  std::optional<Formula> density_law;
  std::optional<Formula> conductivity_law;
  std::optional<Formula> viscosity_law;
  double mean_expansion = 0;  ///< a liquid's, over the given temperatures
};

struct RadiationSettings {
  enum class Model { none, thin_gas, p1, slab, ordinates, surfaces };
  enum class Kernel { p1, exact };
  enum class WallToWall { directions, view_factors };

  Model model = Model::none;
  double absorption = 0;  ///< the Planck mean at the reference temperature; the largest one, if it varies in space
  std::optional<Formula> varying_absorption;
  double rosseland_absorption = 0;
  double scattering = 0;
  std::vector<WavelengthBand> bands;
  std::optional<double> tolerance;
  bool meets_solids = false;
  bool follows_fire = false;  ///< whether a fire's products absorb; `absorption` is then a typical value of theirs
  double planck = 0;
  int direction = 0;
  Kernel kernel = Kernel::p1;
  std::int64_t directions = 0;
  WallToWall wall_to_wall = WallToWall::directions;
  std::optional<Gas> gas;

  [[nodiscard]] bool is_on() const { return model != Model::none; }
  /// Whether the model solves the transfer equation itself.
  [[nodiscard]] bool is_exact() const {
    return model == Model::slab || model == Model::ordinates || model == Model::surfaces;
  }
  /// Whether Newton's method can carry the model as one more unknown in each cell.
  [[nodiscard]] bool is_grey_p1() const { return model == Model::p1 && bands.empty() && !meets_solids; }
  /// Whether the model is solved by an iteration of its own, in a steady run too.
  [[nodiscard]] bool is_iterated() const { return is_exact() || (model == Model::p1 && !is_grey_p1()); }
  /// Of `absorption`, at an absolute temperature. A fire's products absorb less the hotter they are: from their typical
  /// 1000 K on, at least as 1/T².
  [[nodiscard]] double largest_share_at(double temperature) const {
    return follows_fire ? square(1000 / temperature) : 1;
  }
  [[nodiscard]] bool varies_in_space() const { return varying_absorption || follows_fire; }
  [[nodiscard]] bool has_axis() const { return model == Model::thin_gas || model == Model::slab; }
  [[nodiscard]] bool acts_along(int along) const { return has_axis() ? along == direction : is_on(); }
};

struct InitialState {
  std::optional<std::string> from;  ///< an absolute path
  std::string checksum;             ///< of the state that is saved there; empty if it is not known
  Formula temperature;
  VectorFormula velocity;
  double noise = 0;
  std::int64_t seed = 0;
};

/// The model of the eddies that the mesh cannot hold: the recommended one, or one of three eddy viscosities; or else
/// that of all eddies. Like the other `automatic` choices, the last is gone once a case has been read.
enum class Closure { none, les, vreman, amd, s3pr, rans, automatic };

enum class Advection { central, bounded };

constexpr double default_cfl(Advection advection) { return advection == Advection::central ? 1.7 : 0.8; }

struct SolverSettings {
  enum class Mode { steady, transient, automatic };
  enum class Method { automatic, direct, multigrid };
  enum class Stability { check, seek, skip };

  enum class Flow { resolved, quasi_steady };
  enum class Precision { full, single };

  Mode mode = Mode::steady;
  Flow flow = Flow::resolved;
  Precision precision = Precision::full;
  double accuracy = 0.02;  ///< the numerical error that is tolerated, as a share of the results
  Advection advection = Advection::bounded;
  double tolerance = 0;
  std::int64_t max_iterations = 0;
  Method linear = Method::automatic;
  Stability stability = Stability::check;
  std::optional<double> end_time;
  std::optional<std::int64_t> max_steps;
  double cfl = 0;
  std::optional<double> time_step;
  std::optional<double> max_time_step;
  Method pressure = Method::automatic;

  [[nodiscard]] bool is_steady() const { return mode != Mode::transient; }
  [[nodiscard]] bool is_quasi_steady() const { return !is_steady() && flow == Flow::quasi_steady; }
  [[nodiscard]] bool uses_newton() const { return is_steady() || is_quasi_steady(); }
  [[nodiscard]] bool is_single() const { return precision == Precision::single && !uses_newton(); }
};

struct StabilityStudy {
  std::int64_t modes = 0;
  bool rest = false;
  std::optional<std::string> critical;  ///< a key of the case
};

struct Probe {
  std::string name;
  Vector point{};
};

struct StatisticsSettings {
  std::optional<double> from;
  bool fields = false;
  Bounds spectra_within;
};

struct OutputSettings {
  std::optional<double> fields_every;
  std::optional<double> history_every;
  std::optional<double> checkpoint_every;
  double checkpoint_seconds = infinity;
  bool fields = true;
  bool entropy = false;
  std::optional<bool> comfort;
  bool checkpoint = true;
  std::vector<Probe> probes;
  /// In which an SI case's results are shown to a reader. The result files are always in SI.
  struct Units {
    Unit temperature{"K"};
    Unit length{"m"};
    Unit heat_flow{"W"};
    Unit heat_flux{"W/m^2"};
  } units;
};

/// A key that was given, but has no effect in this case.
struct IdleKey {
  Place place;
  std::string applies_to;  ///< in words
};

/// What the user has left to radconv, and what only a trial can decide. A case is first read with the plainest choice.
struct OpenChoices {
  bool solver = false;
  bool closure = false;
  bool fluid_model = false;
  bool reference_temperature = false;
  bool cells = false;
};

/// Other choices than those.
struct Choices {
  std::vector<std::string> settings{};  ///< each "dotted.key=value"
  double fineness = 1;                  ///< on the number of chosen cells along each axis
};

/// A case as the user wrote it, with defaults filled in, and validated.
struct Case {
  std::string description;
  Grid grid;
  Resolution resolution = Resolution::normal;
  std::optional<double> resolved_time;    ///< for which the cells are chosen
  std::optional<std::int64_t> max_cells;  ///< that may be chosen
  bool fits_mesh_to_solids = false;
  std::optional<std::array<int, 3>> ranks;  ///< along each direction
  Fluid fluid;
  Vector gravity{};
  std::optional<Formula> surroundings;  ///< the temperature of the still fluid outside the openings
  double length_scale = 1;
  double temperature_scale = 1;
  Formula heat_source;
  VectorFormula body_force;
  std::array<std::optional<double>, 3> mean_velocity;
  RadiationSettings radiation;
  Closure closure = Closure::none;
  bool has_wall_law = false;
  double disturbance = 0;  ///< the speed of the surroundings' draughts, over that of a wall's layer
  std::optional<Flame> flame;
  std::vector<Scalar> scalars;
  std::vector<Boundary> boundaries;
  std::vector<Solid> solids;  ///< later ones lie over earlier ones
  std::vector<Contact> contacts;
  InitialState initial;
  SolverSettings solver;
  std::optional<StabilityStudy> stability;
  StatisticsSettings statistics;
  OutputSettings output;

  std::string resolved_yaml;
  /// Whether it only tells what an earlier run was made from. Its STL files are not read: boxes stand in for them.
  bool is_record = false;
  /// Reads the case again, with one more setting of the form "dotted.key=value".
  std::function<Case(const std::string& setting)> with;
  OpenChoices open;
  /// Reads it again, with these in place of any earlier ones.
  std::function<Case(const Choices&)> choosing;
  std::vector<std::string> warnings;
  std::map<std::string, Place> places;
  std::vector<IdleKey> idle_keys;
  std::map<std::string, std::string> typed_units;  ///< by key
  std::vector<std::string> chosen;                 ///< the keys that were left out, and that radconv worked out

  [[nodiscard]] bool is_dimensionless() const { return fluid.rayleigh.has_value(); }
  [[nodiscard]] bool models_eddies() const { return closure != Closure::none; }
  [[nodiscard]] bool is_averaged() const { return closure == Closure::rans; }
  [[nodiscard]] bool resolves_large_eddies() const { return models_eddies() && !is_averaged(); }
  [[nodiscard]] bool is_ideal_gas() const { return fluid.model == Fluid::Model::ideal_gas; }
  [[nodiscard]] bool is_liquid() const { return fluid.model == Fluid::Model::liquid; }
  /// A flame is a fire in an ideal gas, and a flame sheet in Boussinesq's fluid.
  [[nodiscard]] bool has_fire() const { return flame && is_ideal_gas(); }
  [[nodiscard]] bool has_flame_sheet() const { return flame && !is_ideal_gas(); }
  /// Whether an ideal gas keeps its mass, and not its pressure.
  [[nodiscard]] bool is_sealed_gas() const { return is_ideal_gas() && !has(Boundary::Type::open); }
  [[nodiscard]] bool has_entropy() const { return why_no_entropy().empty(); }
  /// Empty if there is one.
  [[nodiscard]] std::string why_no_entropy() const;
  [[nodiscard]] bool has(Boundary::Type type) const;
  /// How many of a face's boundaries are mirrors: none, some or all.
  enum class Mirrored { nowhere, in_part, wholly };
  [[nodiscard]] Mirrored mirrored(const Face& face) const;
  [[nodiscard]] bool uses_ordinates() const { return radiation.model == RadiationSettings::Model::ordinates; }
  [[nodiscard]] bool has_held_solid() const;
  /// Between two solids or boundaries, by their names; 0 without a contact.
  [[nodiscard]] double contact_resistance(const std::string& one, const std::string& other) const;
  [[nodiscard]] bool ties_temperature() const {
    return has_held_solid() || std::ranges::any_of(boundaries, &Boundary::sets_temperature);
  }
  [[nodiscard]] bool has_sun() const {
    return std::ranges::any_of(boundaries, [](const Boundary& boundary) { return boundary.sun.has_value(); });
  }
  /// All formulas of its sources, boundaries and solids.
  [[nodiscard]] std::vector<Formula> formulas() const;
  /// Whether a formula of a boundary, or a value at which a solid is held, depends on time.
  [[nodiscard]] bool has_timed_boundary() const;
  /// Whether the boundaries alone give the fluid its heat and its buoyancy, apart from any heat source.
  [[nodiscard]] bool has_only_fluid() const {
    return solids.empty() && !flame && std::ranges::none_of(scalars, [](const Scalar& s) { return s.expansion != 0; });
  }
  /// Whether the fluid's properties are the same everywhere, and buoyancy is in proportion to temperature.
  [[nodiscard]] bool has_uniform_fluid() const { return fluid.model == Fluid::Model::boussinesq; }
  /// Whether the edge of a patch, or the face of a solid box, lies on a plane across a direction.
  [[nodiscard]] bool has_edge_at(int direction, double position) const;
  /// The first formula of a source, a boundary or a solid that depends on time, if any does.
  [[nodiscard]] std::optional<Formula> timed_formula() const;
  [[nodiscard]] bool is_given(const std::string& key) const { return places.contains(key); }
  [[nodiscard]] bool is_chosen(const std::string& key) const { return std::ranges::count(chosen, key) > 0; }
  /// Adds a warning that points to `key`.
  void warn(const std::string& key, const std::string& text) { warnings.push_back(place(key).remark(text)); }
  /// Where `key` was written, or else the nearest section that holds it.
  [[nodiscard]] Place place(const std::string& key) const;
  /// The index of the boundary that holds `point` of `face`: a patch before the whole face.
  [[nodiscard]] int boundary_at(const Face& face, const Vector& point) const;
};

}  // namespace radconv
