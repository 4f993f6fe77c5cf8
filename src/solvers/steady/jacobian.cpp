#include "solvers/steady/jacobian.hpp"

namespace radconv {

using petsc::Entries;

Jacobian::Jacobian(const Equations& equations, double upwinding)
    : equations_(equations),
      upwinding_(upwinding),
      scale_(static_cast<double>(equations.flow().mesh().grid().cell_count())) {
  const Flow& flow = equations.flow();
  for (int which = 0; which < variable::count; ++which)
    blocks_.push_back({which, {flow.mesh().grid().dimension, which}, {}});
  for (const int which : flow.variables().carried()) {
    for (const int axis : flow.variables()[which].is_buoyant() ? flow.mesh().axes() : std::vector<int>())
      blocks_.push_back({axis, CompactStencil::of_buoyancy(axis, which), {}});
  }
  for (Block& block : blocks_) block.values.resize(equations.points(block.which).size() * block.stencil.size);
}

/// (i + 2 j + 3 k) mod 7 differs between any two points of a stencil, as does (i + 3 k) mod 5 in 2-D. The pattern
/// need not fit a periodic axis, so the last two points before its seam have colours of their own.
Jacobian::Colouring Jacobian::colouring_of(int which) const {
  Colouring colouring;
  for (int a = 0; a < 3; ++a) {
    const Axis& axis = equations_.flow().mesh().axis(a);
    const int first = axis.exists && !axis.has_boundary(0) ? -1 : 0;
    const int end = equations_.points(which).end[a] + (axis.exists && !axis.has_boundary(1) ? 1 : 0);
    for (int i = first; i < end; ++i) {
      const int global = axis.periodic ? axis.image(i) : axis.start + i;
      colouring[a][axis.periodic && global >= axis.cells - 2 ? 1 : 0].push_back({i, (a + 1) * global});
    }
  }
  return colouring;
}

bool Jacobian::repeats(const CompactStencil& stencil, int slot) const {
  const auto& entries = stencil.entries;
  return std::any_of(entries.begin(), entries.begin() + slot, [&](const Dependency& earlier) {
    for (int a = 0; a < 3; ++a) {
      const Axis& axis = equations_.flow().mesh().axis(a);
      const int apart = earlier.apart[a] - entries[slot].apart[a];
      if ((axis.periodic ? apart % axis.cells : apart) != 0) return false;
    }
    return earlier.variable == entries[slot].variable;
  });
}

void Jacobian::find_columns(int variable, const std::vector<Index>& points, const Trial& trial) {
  constexpr double nudge = 1e-7;
  const auto set_colour = [&](double added) {
    const Entries<const double> x(trial.x);
    const Entries<double> nudged(trial.nudged);
    for (const Index& at : points) {
      const Offset n = equations_.position(variable, at);
      if (equations_.points(variable).holds(at)) nudged[n] = x[n] + added;
    }
  };
  set_colour(nudge);
  equations_.compact_residual(trial.nudged, trial.response, upwinding_);
  set_colour(0);

  const Entries<const double> before(trial.base);
  const Entries<const double> after(trial.response);
  for (auto& [which, stencil, values] : blocks_) {
    const Box own = equations_.points(which);
    const Offset start = equations_.position(which, {});
    const int size = values.empty() ? 0 : stencil.size;
    for (int slot = 0; slot < size; ++slot) {
      const Dependency on = stencil.entries[slot];
      if (on.variable != variable || repeats(stencil, slot)) continue;
      for (const Index& point : points) {
        const Index at{point[0] - on.apart[0], point[1] - on.apart[1], point[2] - on.apart[2]};
        if (!own.holds(at)) continue;
        const Offset n = own.position_of(at);
        values[n * size + slot] = static_cast<float>((after[start + n] - before[start + n]) * (scale_ / nudge));
      }
    }
  }
}

void Jacobian::update(Vec x, const PseudoStep& step) {
  const Mesh& mesh = equations_.flow().mesh();
  const Trial trial{x, petsc::copy_of(x), petsc::duplicate(x), petsc::duplicate(x)};
  // For the irradiation and the properties that are held.
  equations_.load(x, {.holds_irradiation = equations_.flow().coupled_p1() != nullptr});
  equations_.compact_residual(x, trial.base, upwinding_);
  const std::vector<double> damping = step.damping(equations_);

  std::vector<std::vector<Index>> by_colour(mesh.axis(1).exists ? 7 : 5);
  const auto seams = [&](int a) { return mesh.axis(a).periodic ? 2 : 1; };
  for (const int variable : equations_.variables()) {
    const Colouring colouring = colouring_of(variable);
    for_each({{}, {seams(0), seams(1), seams(2)}}, [&](const Index& seam) {
      for (const Coloured& k : colouring[2][seam[2]]) {
        for (const Coloured& j : colouring[1][seam[1]]) {
          for (const Coloured& i : colouring[0][seam[0]])
            by_colour[static_cast<unsigned>(i.lattice + j.lattice + k.lattice) % by_colour.size()].push_back(
                {i.index, j.index, k.index});
        }
      }
      for (std::vector<Index>& points : by_colour) {
        if (mesh.ranks().any(!points.empty())) find_columns(variable, points, trial);
        points.clear();
      }
    });
  }

  const Entries<const double> inertia(equations_.inertia());
  equations_.for_each_unknown([&](int which, const Index& at, Offset n) {
    Block& block = blocks_[which];
    float* entries = &block.values[(n - equations_.position(which, {})) * block.stencil.size];
    entries[0] += static_cast<float>(scale_ * (damping[n] + equations_.storage(n)));
    // Bodies may shut off rooms, each with a free level of pressure. A trace of compressibility fixes those.
    if (which == variable::pressure && !equations_.flow().immersion().is_empty())
      entries[0] += static_cast<float>(1e-6 * scale_ * mesh.volume(at) / mesh.grid().volume());
    // A velocity that the boundary gives is solved for by itself.
    if (which < variable::temperature && inertia[n] == 0) {
      std::fill_n(entries, block.stencil.size, 0);
      entries[0] = 1;
    }
  });
}

}  // namespace radconv
