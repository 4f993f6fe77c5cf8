#pragma once

#include <array>

namespace radconv {

/// Near room temperature, in SI units.
struct NamedMaterial {
  const char* name;
  double conductivity;
  double density;
  double specific_heat;
};

inline constexpr std::array named_materials{
    // The design values of EN 12524 (2000). Aluminium stands for its alloys.
    NamedMaterial{"aluminium", 160, 2800, 880}, NamedMaterial{"copper", 380, 8900, 380},
    NamedMaterial{"brass", 120, 8400, 380}, NamedMaterial{"steel", 50, 7800, 450},
    NamedMaterial{"stainless_steel", 17, 7900, 460}, NamedMaterial{"cast_iron", 50, 7500, 450},
    NamedMaterial{"glass", 1.0, 2500, 750}, NamedMaterial{"acrylic", 0.2, 1050, 1500},
    NamedMaterial{"polycarbonate", 0.2, 1200, 1200}, NamedMaterial{"ptfe", 0.25, 2200, 1000},
    NamedMaterial{"epoxy", 0.2, 1200, 1400},
    // The table of NIST's fire model CFAST.
    NamedMaterial{"concrete", 1.75, 2200, 1000}, NamedMaterial{"brick", 0.72, 1920, 835},
    NamedMaterial{"gypsum", 0.16, 790, 900}, NamedMaterial{"plywood", 0.12, 545, 1215},
    NamedMaterial{"softwood", 0.12, 510, 1380}, NamedMaterial{"hardwood", 0.16, 720, 1255},
    NamedMaterial{"glass_wool", 0.04, 105, 720}, NamedMaterial{"polyurethane_foam", 0.026, 70, 1045},
    // Typical of makers' data sheets for the bare laminate, across its plane.
    NamedMaterial{"fr4", 0.3, 1850, 1100}};

}  // namespace radconv
