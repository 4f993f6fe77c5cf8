#pragma once

#include "radiation/wall_exchange.hpp"
#include "radiation/wall_link.hpp"

/// A sweep of ordinates meets a curved surface as the steps of its cells. Those exchange more with the gas than the
/// true surface does, in two ways.
namespace radconv {

/// The steps shine on each other through the gas between them. This share of a facet's view is of that gas.
double gas_between_steps(const WallLink& link, double extinction, int dimension);

/// And their corners stand out. This is the resistance, by facet, that takes back from each solid what it then still
/// has too much: 1/a - 1/e, where a share a of its steps' area truly sees the gas, and a share e does in a sweep.
/// `transmitted` is the irradiation that a sweep finds in cold gas when every radiosity is 1. Collective.
std::vector<double> resistances_of_steps(const Case& c, const Mesh& mesh, std::span<const Facet> facets,
                                         const WallExchange& view_factors, const OnSides<const double>& transmitted,
                                         double extinction);

}  // namespace radconv
