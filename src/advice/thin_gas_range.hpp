#pragma once

#include "case/case.hpp"

namespace radconv {

/// The flows on which `validation/studies/thin-gas-range` measures thin_gas against exact transfer.
enum class MappedFlow { layer, heated_layer, plate };

/// The optical thickness from which a wall's conductive or radiative flux is over 2 % off, in that study. It and the
/// strength, 4 σ T³ ℓ/k, are taken on a layer's depth, or on the scale (Ra Pr)^(-1/4) of a plate's boundary layer.
double thin_gas_limit(MappedFlow flow, RadiationSettings::Kernel kernel, double strength);

}  // namespace radconv
