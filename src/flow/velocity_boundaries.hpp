#pragma once

#include "flow/stencil.hpp"
#include "flow/surroundings.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Velocity and pressure on the boundary. The normal velocity is given, except on open faces, where it obeys the
/// momentum equation. Ghosts mirror the inner points about the boundary's value.
class VelocityBoundaries {
 public:
  VelocityBoundaries(const Case& c, const Mesh& mesh, const Stencil& stencil, const Immersion& immersion);

  /// Finds the pressure of the still fluid outside the openings. Collective.
  void surround(const Medium& medium);

  /// Evaluates the formulas. Collective.
  void set_time(double time);

  /// Replaces the given normal velocity beside a cell. Sides are in the order of sides_of.
  void give_inflow(std::size_t side, const Index& cell, double speed) {
    const Side& on = sides_[side].side;
    sides_[side].components[on.axis].given[on.line(cell)] = -on.outward * speed;
  }

  /// Sets the normal velocities that are given, on the faces of these cells.
  void impose(State& state, const Box& cells) const;
  /// Sets the changes of those velocities to zero, at these points.
  void hold(State& changes, const Box& points) const;
  /// Fills the ghosts of velocity and pressure. Needs the halo.
  void fill_ghosts(State& state);
  /// The control volume of an open face lies inside, and so has the inner cell's buoyancy. With the face's own, which
  /// jumps as the flow turns, the least inflow from above would feed itself. The ghost pressure takes the difference.
  void weigh_inner_fluid(Field& pressure) const;

  /// By side, in the order of sides_of, and by Side::line: how much the ghost of a component changes for a unit change
  /// of the point inside. A given normal velocity has a huge negative value, which pins it.
  [[nodiscard]] const std::vector<double>& reflections(std::size_t side, int component) const {
    return sides_[side].components[component].reflection;
  }

 private:
  /// A point of a tangential component lies between two elements of the side, and blends their conditions.
  struct Component {
    std::vector<double> given;  ///< times its share
    std::vector<double> given_share;
    std::vector<double> open_share;
    std::vector<double> inlet_share;  ///< of those that let go of what leaves
    std::vector<double> reflection;
  };
  struct Conditions {
    Side side;
    std::array<Component, 3> components;
    std::vector<Outside> outside;
  };

  template <class Visit>
  void for_each_element(const Side& side, int component, const Visit& visit) const;
  void evaluate(Conditions& conditions, double time) const;
  void balance_inlets();
  void fill_tangential(Conditions& conditions, int component, State& state) const;

  const Case& case_;
  const Mesh& mesh_;
  const Stencil& stencil_;
  const Immersion& immersion_;
  double viscosity_;
  std::vector<Conditions> sides_;
};

}  // namespace radconv::inline RADCONV_PRECISION
