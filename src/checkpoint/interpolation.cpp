#include "checkpoint/interpolation.hpp"

#include "flow/initial_state.hpp"

namespace radconv::checkpoint {
namespace {

/// Along one direction: where a variable's points lie among those of the other mesh.
struct Brackets {
  std::vector<std::array<int, 2>> around;
  std::vector<double> fraction;
  int points = 0;  // of the other mesh
  int first = std::numeric_limits<int>::max();
  int last = 0;
};

Brackets brackets(const Grid& other, const Axis& axis, bool on_faces, int count) {
  const int d = axis.direction;
  const std::vector<double>& nodes = other.nodes[d];
  std::vector<double> known = nodes;
  if (!on_faces)
    std::transform(nodes.begin() + 1, nodes.end(), nodes.begin(), known.begin(),
                   [](double a, double b) { return (a + b) / 2; });
  if (!on_faces || other.periodic[d]) known.pop_back();
  Brackets found{.around = {}, .fraction = {}, .points = static_cast<int>(known.size())};
  const double period = other.extent(d).width();
  if (other.periodic[d]) known.push_back(known.front() + period);

  for (int i = 0; i < count; ++i) {
    double x = on_faces ? axis.node[i] : axis.centre(i);
    if (!axis.exists) x = other.extent(d).middle();
    if (other.periodic[d]) x -= period * std::floor((x - known.front()) / period);
    x = std::clamp(x, known.front(), known.back());
    const int above =
        std::min<int>(std::upper_bound(known.begin(), known.end(), x) - known.begin(), std::ssize(known) - 1);
    const int below = std::max(above - 1, 0);
    found.around.push_back({below, above % found.points});
    found.fraction.push_back(above == below ? 0 : (x - known[below]) / (known[above] - known[below]));
    found.first = std::min({found.first, below, above % found.points});
    found.last = std::max({found.last, below, above % found.points});
  }
  return found;
}

void interpolate(const Checkpoint& saved, const std::string& name, const Grid& other, const Mesh& mesh, int location,
                 Field& field) {
  const Box points = mesh.points(location);
  std::array<Brackets, 3> along;
  hdf5::Shape whole(3);
  hdf5::Block block{whole, whole};
  for (int a = 0; a < 3; ++a) {
    along[a] = brackets(other, mesh.axis(a), a == location, points.count(a));
    const int slot = 2 - mesh.axis(a).direction;
    whole[slot] = along[a].points;
    block.start[slot] = along[a].first;
    block.count[slot] = along[a].last - along[a].first + 1;
  }
  const std::vector<double> values = saved.read(name, whole, block);
  const std::array<std::uint64_t, 3> strides{1, block.count[2], block.count[2] * block.count[1]};
  for_each(points, [&](const Index& at) {
    field[at] = 0;
    for_each({{}, {2, 2, 2}}, [&](const Index& corner) {
      std::uint64_t offset = 0;
      double weight = 1;
      for (int a = 0; a < 3; ++a) {
        offset += (along[a].around[at[a]][corner[a]] - along[a].first) * strides[mesh.axis(a).direction];
        weight *= corner[a] == 1 ? along[a].fraction[at[a]] : 1 - along[a].fraction[at[a]];
      }
      field[at] += weight * values[offset];
    });
  });
}

}  // namespace

void start_from(const Checkpoint& saved, Flow& flow) {
  const Case& c = flow.description();
  const Mesh& mesh = flow.mesh();
  const Case other = saved.description();
  if (other.is_dimensionless() != c.is_dimensionless()) {
    c.place("initial.from")
        .refuse("one case is in SI units and the other dimensionless. Start from a run in this case's units.");
  }
  for (const int which : flow.variables()) {
    const std::string name = "state/" + variable::name(which, mesh);
    if (which != variable::incident && saved.has(name))
      interpolate(saved, name, other.grid, mesh, variable::location(which), flow.state()[which]);
  }
  const double shift = other.fluid.reference_temperature - c.fluid.reference_temperature;
  const std::optional<FlameSheet> earlier_flame = Coefficients(other).flame;
  const std::optional<FlameSheet>& flame = flow.fluid().flame;
  for_each(mesh.cells(), [&](const Index& at) {
    double& value = flow.state()[variable::temperature][at];
    if (earlier_flame && flame) {
      value *= flame->on_fuel / earlier_flame->on_fuel;
    } else {
      value = shift + (earlier_flame ? earlier_flame->temperature(value) : value);
    }
  });
  complete_initial_state(c, mesh, flow.state());
  Fire* fire = flow.fire();
  if (fire != nullptr) fire->store_heat_of_air();
  if (fire != nullptr && other.has_fire()) {
    interpolate(saved, "fire/mixture_fraction", other.grid, mesh, at_centres, fire->fraction(Fire::mixture));
    interpolate(saved, "fire/fuel_fraction", other.grid, mesh, at_centres, fire->fraction(Fire::fuel));
    if (saved.has("fire/stored_heat"))
      interpolate(saved, "fire/stored_heat", other.grid, mesh, at_centres, fire->fraction(Fire::stored_heat));
  }
  if (c.is_sealed_gas() && !c.solver.is_steady() && !c.is_dimensionless())
    flow.gas()->fill(other.is_ideal_gas() ? saved.list("gas/pressure").at(0) : 1);
  flow.refresh();
}

}  // namespace radconv::checkpoint
