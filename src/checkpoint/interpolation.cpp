#include "checkpoint/interpolation.hpp"

#include "checkpoint/format.hpp"
#include "flow/initial_state.hpp"

namespace radconv::checkpoint::inline RADCONV_PRECISION {
namespace {

void interpolate(const Checkpoint& saved, const std::string& name, const Grid& other, const Mesh& mesh, int location,
                 Field& field) {
  const Box points = mesh.points(location);
  std::array<std::vector<Bracket>, 3> along;
  Index whole{};
  Box needed;
  for (int a = 0; a < 3; ++a) {
    const Axis& to = mesh.axis(a);
    const Axis from(other, to.direction, Communicator::self());
    whole[a] = needed.begin[a] = from.points(a == location);
    for (int i = 0; i < points.count(a); ++i) {
      const double x = to.exists ? to.position(i, a == location) : other.extent(to.direction).middle();
      for (const int point : along[a].emplace_back(from.bracket(x, a == location)).around) {
        needed.begin[a] = std::min(needed.begin[a], point);
        needed.end[a] = std::max(needed.end[a], point + 1);
      }
    }
  }
  const hdf5::Block block = block_of(mesh, {}, needed);
  const std::vector<double> values = saved.read(name, in_file_order(mesh, whole), block);
  const std::array<std::uint64_t, 3> strides{1, block.count[2], block.count[2] * block.count[1]};
  for_each(points, [&](const Index& at) {
    field[at] = 0;
    for_each({{}, {2, 2, 2}}, [&](const Index& corner) {
      std::uint64_t offset = 0;
      double weight = 1;
      for (int a = 0; a < 3; ++a) {
        offset += (along[a][at[a]].around[corner[a]] - needed.begin[a]) * strides[mesh.axis(a).direction];
        weight *= along[a][at[a]].weight(corner[a]);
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
  const auto take = [&](const std::vector<int>& variables) {
    for (const int which : variables) {
      const std::string name = "state/" + flow.variables()[which].name;
      if (saved.has(name)) interpolate(saved, name, other.grid, mesh, variable::location(which), flow.state()[which]);
    }
  };
  take(variable::basic(mesh));
  take({variable::pressure});
  for_each(mesh.cells(), [&theta = flow.state()[variable::temperature], translated = temperature_translation(other, c)](
                             const Index& at) { theta[at] = translated(theta[at]); });
  complete_initial_state(flow, flow.state());
  flow.start(saved.list("state/thermodynamic_pressure").at(0));
  take(flow.variables().carried());
  flow.update();
}

}  // namespace radconv::checkpoint::inline RADCONV_PRECISION
