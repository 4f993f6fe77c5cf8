#include "materials/fuel.hpp"

namespace radconv {

FlameSheet::FlameSheet(const Flame& flame, double ambient_temperature)
    : transfer_number(flame.transfer_number),
      peak(flame.flame_temperature - ambient_temperature),
      on_fuel(peak / flame.scalar_on_sheet()),
      rich_slope((flame.surface_temperature - flame.flame_temperature) / (on_fuel - peak)) {}

}  // namespace radconv
