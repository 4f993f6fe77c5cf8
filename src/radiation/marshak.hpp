#pragma once

namespace radconv {

/// P1's condition on a wall, qR = 2 ε/(2 - ε) (E_w - g), as it looks from the g at some distance. Fluxes are into the
/// fluid. For a tilted surface, they and ε are for a unit area of the cell's face.
struct Marshak {
  double distance;
  double diffusivity;
  double cosine = 1;

  /// That g exceeds the wall's irradiation by this times the flux.
  [[nodiscard]] double lead() const { return 1 / (2 * cosine) - distance / (4 * diffusivity); }
  /// The flux is this times (E_w - g).
  [[nodiscard]] double transfer(double emissivity) const { return emissivity / (1 - emissivity * lead()); }
  /// The g, as far beyond the wall, whose gradient gives this flux.
  [[nodiscard]] double ghost(double g, double flux) const { return g + flux * distance / (2 * diffusivity); }
};

}  // namespace radconv
