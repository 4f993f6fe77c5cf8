#include "case/schema.hpp"

#include <fmt/format.h>

#include <regex>
#include <sstream>

#include "case/spatial_values.hpp"
#include "input/measure.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

using namespace values;

constexpr Range counts{0, 1e15};

/// A number, or in a liquid also a formula in the temperature.
Value property(double& constant, std::optional<Formula>& law, const Fluid& f) {
  const Value plain = number(constant, positive);
  return {plain.type + "; for a liquid, also a formula in `T`", R"({"type": ["number", "string"]})",
          [plain, &law, &f](const Entry& entry) {
            const bool may_vary = f.model == Fluid::Model::liquid;
            if (!may_vary && std::regex_search(entry.text, std::regex(R"(\bT\b)")))
              entry.place.refuse("is a formula in T, which only a liquid takes. Add fluid.model: liquid.");
            if (!may_vary || parse_number(entry.text)) return plain.read(entry);
            law = Formula(scalar_text(entry, "a number or a formula in T"), entry.place, "T");
            return entry;
          }};
}

Value fluid(Fluid& f) {
  const Condition dimensionless{"a dimensionless case (one with `rayleigh`)", [&f] { return f.rayleigh.has_value(); }};
  const Condition si{"a case in SI units (one without `rayleigh`)", [&f] { return !f.rayleigh; }};
  const auto is_gas = [&f] { return f.model == Fluid::Model::ideal_gas; };
  const Condition named{"a fluid with a `name`, or an ideal gas in SI units",
                        [&f, is_gas] { return f.named != nullptr || (is_gas() && !f.rayleigh); }};
  const Condition gas{"`fluid.model: ideal_gas`", is_gas, true};
  const Condition dimensionless_gas{"a dimensionless case with `fluid.model: ideal_gas`",
                                    [&f, is_gas] { return is_gas() && f.rayleigh; }, true};
  const Default of_name{"that of `name`", unset().yaml};
  std::vector<std::string> names;
  for (const NamedFluid& known : named_fluids()) names.push_back(known.name);
  return section({
      {"model", choice(f.model, {"boussinesq", "ideal_gas", "liquid", "auto"}), "", by_default("auto"),
       "The equation of state. `ideal_gas` is for [large differences of temperature](fluids.md#hot-gas), and `liquid` "
       "for [properties that vary](fluids.md#liquids). With `auto`, a fluid that has only a `name` takes one of those "
       "if Boussinesq's would be over 2 % off."},
      {"rayleigh", maybe(f.rayleigh, number, positive), "", unset(),
       "g β ΔT L³/(ν a). Giving it makes the case dimensionless."},
      {"prandtl", number(f.prandtl, positive), "", required(), "ν/a.", dimensionless},
      {"temperature_ratio", maybe(f.temperature_ratio, number, positive), "", unset(),
       "T₀/ΔT, which fixes absolute temperature. Radiation, entropy and an ideal gas need it.", dimensionless},
      {"heat_capacity_ratio", number(f.heat_capacity_ratio, {1, 1.7}), "", by_default("1.4"),
       "γ, which sets how a closed box warms as its pressure rises.", dimensionless_gas},
      {"sutherland",
       maybe(f.sutherland, number, non_negative),
       kelvin_difference,
       {"those of `name`; without one, both stay constant", unset().yaml},
       "S in Sutherland's law, for viscosity and conductivity alike; S/T₀ in a dimensionless case.",
       gas},
      {"eckert", maybe(f.eckert, number, non_negative), "", unset(),
       "g β L/c. It sets the viscous part of entropy production, which is 0 without it, and nothing else.",
       dimensionless},
      {"name", one_of(names, [&f](int index) { f.named = &named_fluids()[index]; }), "", unset(),
       "Gives the properties that are left out, at the reference temperature and `pressure`. See [fluids](fluids.md).",
       si},
      {"pressure", number(f.pressure, positive), "Pa", by_default("101325"), "The absolute pressure.", named},
      {"density", property(f.density, f.density_law, f), "kg/m³", of_name, "The density ρ.", si},
      {"specific_heat", number(f.specific_heat, positive), "J/(kg K)", of_name, "The specific heat c.", si},
      {"conductivity", property(f.conductivity, f.conductivity_law, f), "W/(m K)", of_name, "The conductivity k.", si},
      {"kinematic_viscosity", property(f.kinematic_viscosity, f.viscosity_law, f), "m²/s", of_name,
       "The kinematic viscosity ν.", si},
      {"expansion", number(f.expansion, any_number), "1/K", of_name,
       "The expansion coefficient β. A formula for `density` takes its place.", si},
      {"reference_temperature",
       number(f.reference_temperature, positive),
       "K",
       {"the middle of the surfaces' temperatures", unset().yaml},
       "T₀, at which the properties hold.",
       si},
  });
}

Value surroundings(Case& c) {
  return section({
      {"temperature",
       maybe(c.surroundings, formula, std::cref(c)),
       "K",
       {"that of the open boundaries, which must then agree", unset().yaml},
       "It may vary with height, but not in time."},
  });
}

Value scales(Case& c) {
  const Default unity{"`1`; in SI, derived from the case",
                      [&c] { return c.is_dimensionless() ? std::optional("1") : std::nullopt; }};
  return section({
      {"length", number(c.length_scale, positive), "m", unity, "The length L."},
      {"temperature", number(c.temperature_scale, positive), kelvin_difference, unity,
       "The temperature difference ΔT."},
  });
}

Value flame(Flame& f, const Case& c) {
  const Condition si{"a case in SI units", [&c] { return !c.is_dimensionless(); }};
  const Condition by_properties{"a flame with `heat_of_combustion`", [&f] { return f.heat_of_combustion.has_value(); }};
  const Condition by_groups{"a flame without `heat_of_combustion`, in Boussinesq's fluid",
                            [&] { return !f.heat_of_combustion && !c.is_ideal_gas(); }};
  const Condition by_groups_in_si{"an SI flame without `heat_of_combustion`",
                                  [=] { return si.holds() && by_groups.holds(); }};
  const Default by_scale{"the reference temperature plus `scales.temperature`",
                         [&c] { return fmt::format("{}", c.fluid.reference_temperature + c.temperature_scale); }};
  const auto of_fuel = [&f](double NamedFuel::*property) {
    return Default{"that of `fuel`", [&f, property]() -> std::optional<std::string> {
                     if (f.fuel == nullptr || f.fuel->*property == 0) return std::nullopt;
                     return fmt::format("{:.5g}", f.fuel->*property);
                   }};
  };
  const Default boiling{"the boiling point of `fuel`; for a gas, the reference temperature",
                        [&f]() -> std::optional<std::string> {
                          if (f.fuel == nullptr || !f.fuel->boiling_point) return std::nullopt;
                          return fmt::format("{}", f.fuel->boiling_point.value_or(0));
                        }};
  std::vector<std::string> names;
  for (const NamedFuel& known : named_fuels()) names.push_back(known.name);
  return section({
      {"fuel", one_of(names, [&f](int index) { f.fuel = &named_fuels()[index]; }), "", unset(),
       "Gives the properties that are left out. See [fires](fires.md#fuels).", si},
      {"heat_of_combustion", maybe(f.heat_of_combustion, number, positive), "J/kg",
       of_fuel(&NamedFuel::heat_of_combustion),
       "For a unit mass of the fuel's vapour. B, r and the flame temperature then follow from the fuel's properties.",
       si},
      {"latent_heat", number(f.latent_heat, positive), "J/kg", of_fuel(&NamedFuel::latent_heat),
       "The heat that turns a unit mass of fuel into vapour, with any that warms it to the surface's temperature. A "
       "burner needs none.",
       by_properties},
      {"oxygen_demand", number(f.oxygen_demand, positive), "", of_fuel(&NamedFuel::oxygen_demand),
       "The mass of oxygen that burns a unit mass of fuel.", by_properties},
      {"radiative_fraction",
       maybe(f.radiative_fraction, number, Range{0, 0.9}),
       "1",
       {"that of `fuel`, or `0`", unset().yaml},
       "The share of a fire's heat that its flame radiates. With `radiation.model: none`, that heat is simply lost."},
      {"pool_rate",
       maybe(f.pool_rate, choice<Flame::PoolRate>, std::vector<std::string>{"predicted", "measured"}),
       "",
       {"`measured` where the prediction is [known to miss](fires.md#pools), and else `predicted`",
        [&c] { return c.is_ideal_gas() ? std::optional("predicted") : std::nullopt; }},
       "Whether a fire's pool evaporates by the heat that reaches it, or at the rate that was measured for its fuel "
       "and size.",
       by_properties},
      {"oxygen_fraction", number(f.oxygen_fraction, {1e-3, 1}), "", by_default("0.232"),
       "The share of oxygen in the air's mass.", by_properties},
      {"transfer_number", number(f.transfer_number, {1e-6, 1e3}), "", required(), "Spalding's B. It must exceed r.",
       by_groups},
      {"stoichiometric_ratio", number(f.stoichiometric_ratio, {1e-6, 1e3}), "", required(),
       "r, the air's oxygen fraction over the oxygen demand.", by_groups},
      {"flame_temperature", number(f.flame_temperature, positive), "K", by_scale,
       "On the sheet. In a dimensionless case it is 1, and the air's is 0.", by_groups_in_si},
      {"surface_temperature", number(f.surface_temperature, any_number), "K", boiling, "Of the fuel."},
  });
}

Value turbulence(Case& c) {
  return section({
      {"model",
       choice(c.closure, {"none", "les", "vreman", "amd", "s3pr", "rans", "auto"}),
       "",
       {"`auto`, but `none` if the mode and the cells are given", [] { return "auto"; }},
       "`rans` gives the [mean flow](mean-flow.md). `les` is [large-eddy "
       "simulation](turbulence.md#large-eddy-simulation) with the recommended closure, and the "
       "others name a closure for that."},
      {"disturbance",
       number(c.disturbance, {0, 0.5}),
       "",
       by_default("0.02"),
       "The speed of the [draughts](turbulence.md#walls) around a tall wall, over that of its layer.",
       {"a large-eddy simulation", [&c] { return c.resolves_large_eddies(); }, true}},
  });
}

Value initial(InitialState& s, const Case& c) {
  const Default reference{"the reference temperature",
                          [&c] { return fmt::format("{}", c.fluid.reference_temperature); }};
  const Condition afresh{"a start without `from`", [&s] { return !s.from; }, true};
  const Value keys = section({
      {"from", maybe(s.from, path), "", unset(),
       "The folder of another run, or its checkpoint, on any mesh. It takes the place of `temperature` and "
       "`velocity`."},
      {"checksum",
       text(s.checksum),
       "",
       unset(),
       "radconv records that run's state here, for `--resume` to compare.",
       {"a start with `from`", [&s] { return s.from.has_value(); }, true}},
      {"temperature", formula(s.temperature, c), "K", reference, "The temperature.", afresh},
      {"velocity",
       vector_formula(s.velocity, c),
       "m/s",
       {"rest", [] { return "[0, 0, 0]"; }},
       "The velocity. A transient run first removes its divergence.",
       afresh},
      {"noise", number(s.noise, non_negative), kelvin_difference, by_default("0"),
       "Adds a uniform random value between plus and minus this to each cell's temperature."},
      {"seed", whole_number(s.seed, counts), "", by_default("1"), "Chooses the noise, alike on any number of ranks."},
  });
  return then(keys, [&](const Entry&) {
    if (s.from) s.temperature = Formula(c.fluid.reference_temperature);
  });
}

Value solver(SolverSettings& s, const Case& c) {
  const Condition steady{"a steady run", [&s] { return s.is_steady(); }, true};
  const Condition transient{"a transient run", [&s] { return !s.is_steady(); }, true};
  const Condition newton{"a steady or quasi-steady run", [&s] { return s.uses_newton(); }, true};
  const std::vector<std::string> methods{"auto", "direct", "multigrid"};
  return section({
      {"mode", choice(s.mode, {"steady", "transient", "auto"}), "", by_default("auto"),
       "Newton's method, or steps in time. `auto` is `transient` with an `end_time` or `max_steps`, and else "
       "[whatever gives the answer](methods.md)."},
      {"accuracy",
       number(s.accuracy, {1e-4, 0.5}),
       "",
       by_default("0.02"),
       "The numerical error at which to stop, as a share of the main heat flows or of the rise of temperature.",
       {"a run with `solver.mode: auto`, and no end", [&s] { return s.mode == SolverSettings::Mode::automatic; },
        true}},
      {"flow",
       choice(s.flow, {"resolved", "quasi_steady"}),
       "",
       {"`resolved`, but without a named `mode` whichever suits the time scales", unset().yaml},
       "Whether the steps follow the flow, or only what is [far slower](rooms.md#hours-and-days).",
       transient},
      {"precision", choice(s.precision, {"double", "single"}), "", by_default("double"),
       "Of the fields in time steps that follow the flow. [Single precision](performance.md#single-precision) is "
       "faster, and takes less memory.",
       transient},
      {"advection",
       choice(s.advection, {"central", "bounded"}),
       "",
       {"`bounded` if steady or quasi-steady, with a flame or `rans`, or on a chosen mesh without a closure; else "
        "`central`",
        [&] { return s.uses_newton() || c.flame || c.is_averaged() ? "bounded" : "central"; }},
       "`central` conserves energy, as turbulence needs; `bounded` keeps wiggles out of coarse cells."},
      {"tolerance",
       number(s.tolerance, {1e-13, 0.1}),
       "",
       {"`1e-8`, but `1e-6` with `rans`, and `1e-3` if quasi-steady",
        [&] { return s.is_quasi_steady() ? "1e-3" : (c.is_averaged() ? "1e-6" : "1e-8"); }},
       "The estimated error of temperature and velocity, relative to their ranges, at which to stop. From "
       "`1e-3` up, a mean flow by `rans` may be found by [relaxation](numerics.md#relaxation), and it is then the "
       "error of the main results.",
       newton},
      {"max_iterations", whole_number(s.max_iterations, {1, 1e6}), "", by_default("200"),
       "Iterations allowed on the mesh, and on each coarser one that prepares its start.", newton},
      {"linear", choice(s.linear, methods), "", by_default("auto"),
       "The preconditioner of Newton's linear systems. `auto` is multigrid, unless the mesh is tiny or multigrid is "
       "slow.",
       newton},
      {"stability",
       choice(s.stability, {"check", "seek", "skip"}),
       "",
       {"`check`, but `seek` with `auto`, and `skip` with `rans`", [&] { return c.is_averaged() ? "skip" : "check"; }},
       "`check` says whether the state found is [stable](stability.md). `seek` leaves an unstable one along its mode, "
       "and goes on to a stable one.",
       steady},
      {"end_time", maybe(s.end_time, number, non_negative), "s", unset(), "When to stop. Give this or `max_steps`.",
       transient},
      {"max_steps", maybe(s.max_steps, whole_number, counts), "", unset(), "Stops after this many steps.", transient},
      {"cfl",
       number(s.cfl, {1e-4, 1.7}),
       "",
       {"`1.7` if central, else `0.8`", [&s] { return fmt::format("{}", default_cfl(s.advection)); }},
       "The largest Δt (|u|/Δx + |v|/Δy + |w|/Δz). The scheme is unstable beyond √3.",
       transient},
      {"time_step", maybe(s.time_step, number, positive), "s", unset(), "A fixed step, in place of `cfl`.", transient},
      {"max_time_step", maybe(s.max_time_step, number, positive), "s", unset(), "A cap on the automatic step.",
       transient},
      {"pressure", choice(s.pressure, methods), "", by_default("auto"),
       "The pressure solver. `auto` is `direct` unless doors and vents have over 5000 cells.", transient},
  });
}

Value stability(StabilityStudy& s) {
  return section({
      {"modes", whole_number(s.modes, {1, 200}), "", by_default("6"), "How many of the leading modes to find."},
      {"rest", flag(s.rest), "", by_default("false"),
       "Whether to take the fluid at rest as the state, as for the onset of convection in a layer."},
      {"critical", maybe(s.critical, text), "", unset(),
       "A key, such as `fluid.rayleigh`, in which to find the threshold of instability."},
  });
}

Value statistics(StatisticsSettings& s, const Case& c) {
  return section({
      {"from", maybe(s.from, number, non_negative), "s", unset(),
       "In a transient run, results are means from this time on."},
      {"fields", flag(s.fields), "", by_default("false"),
       "Whether to write the fields' means over time, as `mean.pvd`."},
      {"spectra_within", bounds(s.spectra_within, c), "", unset(),
       "Spectra are means over the mesh lines in this region; without it, over all."},
  });
}

Value shown_units(OutputSettings::Units& u) {
  const auto key = [](const char* name, Unit& target, const char* text) {
    const std::string si = target.name;
    const auto read = [&target, si](const Entry& entry) {
      std::optional<Unit> unit = find_unit(scalar_text(entry, "a unit"), si);
      // A multiple, such as 0.1 mm.
      if (const auto step = unit ? std::nullopt : read_measure(entry.text, si); step && step->amount > 0)
        unit = Unit{entry.text, step->amount * step->unit.factor, step->unit.offset};
      if (!unit) entry.place.refuse(fmt::format("{} is not a unit that converts to {}.", in_quotes(entry.text), si));
      target = *unit;
      return entry;
    };
    return Key{name,
               {"a unit", R"({"type": "string"})", read},
               "",
               {"as typed in the case, or `" + si + "`", unset().yaml},
               text};
  };
  return section({key("temperature", u.temperature, "Such as degC."), key("length", u.length, "Such as mm."),
                  key("heat_flow", u.heat_flow, "Such as kW. In 2-D it is for each metre of depth."),
                  key("heat_flux", u.heat_flux, "Such as W/cm^2.")});
}

Value output(OutputSettings& o, const Case& c) {
  const auto example = std::make_shared<Vector>();
  const Value probes = named(then(vector(*example, c), [example](const Entry&) {}), [&](const std::string& name) {
    o.probes.push_back({name});
    return vector(o.probes.back().point, c);
  });
  return section({
      {"fields", flag(o.fields), "", by_default("true"), "Whether to write fields for ParaView."},
      {"fields_every", maybe(o.fields_every, number, positive), "s", unset(),
       "Time between frames. The final state is always written."},
      {"entropy", flag(o.entropy), "", by_default("false"),
       "Whether the fields include the four parts of entropy production."},
      {"comfort",
       maybe(o.comfort, flag),
       "",
       {"whether the case has `probes` in radiating air", unset().yaml},
       "Whether to find the [radiant and operative temperature and the draught rate](rooms.md#comfort)."},
      {"history_every", maybe(o.history_every, number, positive), "s", unset(),
       "Time between rows of `history.csv`. Without it, every step has one."},
      {"probes", probes, "m", by_default("{}"),
       "Points whose temperature, velocity and pressure go into `history.csv`."},
      {"units",
       shown_units(o.units),
       "",
       unset(),
       "The units of the printed results, the figures and the report. The result files stay in SI.",
       {"a case in SI units", [&c] { return !c.is_dimensionless(); }}},
      {"checkpoint", flag(o.checkpoint), "", by_default("true"),
       "Whether to write `checkpoint.h5`, from which `--resume` goes on."},
      {"checkpoint_every", maybe(o.checkpoint_every, number, positive), "s", unset(),
       "Simulated time between checkpoints. The final state is always written."},
      {"checkpoint_seconds", number(o.checkpoint_seconds, positive), "s", by_default("1800"),
       "The most seconds on the clock between checkpoints."},
  });
}

Value rank_counts(std::array<int, 3>& ranks, const Case& c) {
  const auto numbers = std::make_shared<Vector>(Vector{1, 1, 1});
  return then(vector(*numbers, c), [numbers, &ranks](const Entry& entry) {
    for (int d = 0; d < 3; ++d) {
      const double count = (*numbers)[d];
      if (count < 1 || count > 1e6 || count != std::floor(count)) entry.place.refuse("needs whole numbers from 1.");
      ranks[d] = static_cast<int>(count);
    }
  });
}

}  // namespace

std::optional<std::string> as_case_key(const std::string& path) {
  Case example;
  std::vector<Key> keys = case_schema(example, 1).keys;
  std::vector<std::string> spelt;
  std::istringstream parts(path);
  for (std::string part; std::getline(parts, part, '.');) {
    spelt.push_back(lower_case(part));
    if (spelt.size() > 1 && parse_number(part)) continue;  // a position in a list
    const bool is_axis = spelt.size() == 2 && spelt[0] == "mesh" && part.size() == 1;
    const auto key = std::ranges::find_if(keys, [&](const Key& candidate) {
      return candidate.name == "NAME" || candidate.name == (is_axis ? "x" : spelt.back());
    });
    if (key == keys.end()) return std::nullopt;
    if (key->name == "NAME") spelt.back() = part;
    keys = std::vector(key->value.keys);
  }
  return join(spelt, ".");
}

Value case_schema(Case& c, double refinement) {
  const Default defaults{"", [] { return "{}"; }};
  return section({
      {"description", text(c.description), "", unset(), "Free text."},
      {"mesh", mesh_schema(c, refinement), "", required(), "The cells: a box, divided along each axis."},
      {"fluid", fluid(c.fluid), "", required(), "The fluid, by dimensionless groups or by SI properties."},
      {"gravity", vector(c.gravity, c), "m/s²", required(),
       "Such as [0, -9.81]. A dimensionless case uses its direction only. All zeros switches buoyancy off."},
      {"surroundings", surroundings(c), "", unset(),
       "The still fluid outside, whose weight sets the pressure at all open boundaries."},
      {"scales", scales(c), "", defaults, "The length and temperature difference in the reported Nu and Ra."},
      {"heat_source", formula(c.heat_source, c), "W/m³", by_default("0"), "Heat released in the fluid."},
      {"body_force", vector_formula(c.body_force, c), "m/s²", unset(),
       "A force on each unit of mass, such as a mean pressure gradient."},
      {"mean_velocity",
       by_direction([&c](int d) { return maybe(c.mean_velocity[d], number, any_number); }, "m/s",
                    "The volume mean of the velocity along ", c),
       "", unset(),
       "Along a periodic axis, a uniform pressure gradient holds the mean velocity: 0 stands for a channel with closed "
       "ends."},
      {"turbulence", turbulence(c), "", defaults, "A model of the eddies."},
      {"flame", maybe(c.flame, flame, std::cref(c)), "", unset(),
       "Burns the boundaries of type `fuel`: as a [fire](fires.md) in an ideal gas, and else as a [flame "
       "sheet](fires.md#flame-sheets)."},
      {"radiation", radiation_schema(c), "", defaults, "Thermal radiation in the gas."},
      {"scalars", scalars_schema(c), "", unset(),
       "[Quantities that the fluid carries](scalars.md), such as humidity, salt or its own age."},
      {"boundaries", boundaries_schema(c), "", defaults, "They must cover every face that is not periodic."},
      {"solids", solids_schema(c), "", unset(), "[Objects](solids.md) in the fluid. Later ones lie over earlier ones."},
      {"contacts", contacts_schema(c), "", unset(), "Thermal resistances where solids touch."},
      {"initial", initial(c.initial, c), "", defaults, "The state at time zero, or a steady run's first guess."},
      {"solver", solver(c.solver, c), "", defaults, "How to solve."},
      {"stability", maybe(c.stability, stability), "", unset(),
       "Asks a steady run for the [modes](stability.md) of its state. `radconv stability` sets these keys."},
      {"ranks", maybe(c.ranks, rank_counts, std::cref(c)), "", unset(),
       "How many ranks share each axis; in 3-D, at least one axis stays whole. Chosen for you if left out."},
      {"statistics", statistics(c.statistics, c), "", unset(), "Time averages."},
      {"output", output(c.output, c), "", defaults, "What to write, and when."},
  });
}

}  // namespace radconv
