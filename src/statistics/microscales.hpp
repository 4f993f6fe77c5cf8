#pragma once

#include "case/coefficients.hpp"
#include "results/budgets.hpp"

namespace radconv {

/// Not finite where the terms behind them vanish.
struct Microscales {
  double kolmogorov;
  double batchelor;
  double corrsin;
  double taylor;
  double thermal_taylor;
  double arpaci;
};

/// `radiation_ratio` is R, a wall's radiative over its conductive flux.
Microscales microscales(const Budgets& budgets, const Coefficients& fluid, double radiation_ratio);

NamedValues named_scales(const Microscales& s);

}  // namespace radconv
