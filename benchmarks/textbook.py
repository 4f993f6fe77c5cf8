"""The laws that an engineer would look up. They are written apart from radconv's own, so as to judge it."""

import math
from dataclasses import dataclass


@dataclass
class Properties:
    conductivity: float
    viscosity: float  # kinematic
    prandtl: float
    expansion: float

    def rayleigh(self, difference: float, length: float) -> float:
        return 9.81 * self.expansion * difference * length**3 * self.prandtl / self.viscosity**2


def properties(fluid: str, kelvin: float) -> Properties:
    """Fits that hold to about 1 % from 20 to 50 °C."""
    if fluid == "air":
        ratio = kelvin / 300
        return Properties(0.02638 * ratio**0.84, 1.575e-5 * ratio**1.78, 0.707, 1 / kelvin)
    t = kelvin - 273.15
    conductivity = 0.5615 + 1.99e-3 * t - 8e-6 * t**2
    dynamic = 2.414e-5 * 10**(247.8 / (kelvin - 140))
    return Properties(conductivity, dynamic / 996, dynamic * 4180 / conductivity, 1e-6 * (-22 + 12.6 * t - 0.06 * t**2))


def upright_plate(rayleigh: float, prandtl: float) -> float:
    """Churchill & Chu (1975)."""
    fluid = 1 + math.pow(0.492 / prandtl, 9 / 16)
    if rayleigh < 1e9:
        return 0.68 + 0.67 * math.pow(rayleigh, 1 / 4) / math.pow(fluid, 4 / 9)
    return (0.825 + 0.387 * math.pow(rayleigh, 1 / 6) / math.pow(fluid, 8 / 27))**2


def level_plate(rayleigh: float) -> float:
    """Lloyd & Moran (1974), on the area over the perimeter."""
    return 0.54 * math.pow(rayleigh, 1 / 4) if rayleigh < 1e7 else 0.15 * math.pow(rayleigh, 1 / 3)


def cylinder(rayleigh: float, prandtl: float) -> float:
    """Churchill & Chu (1975)."""
    return (0.6 + 0.387 * math.pow(rayleigh, 1 / 6) / math.pow(1 + math.pow(0.559 / prandtl, 9 / 16), 8 / 27))**2


def square_cavity(rayleigh: float, prandtl: float) -> float:
    """Catton (1978). Beyond Ra 1e7 it leaves the direct simulations behind, which follow the fit of Trias et al. (2010)."""
    scaled = rayleigh * prandtl / (0.2 + prandtl)
    return 0.18 * math.pow(scaled, 0.29) if rayleigh < 1e7 else 0.182 * math.pow(scaled / 0.78, 0.275)


def tall_cavity(rayleigh: float, prandtl: float, aspect: float) -> float:
    """ISO 15099 for a gas, and MacGregor & Emery (1969) for a liquid."""
    if prandtl > 1:
        return max(0.42 * math.pow(rayleigh, 0.25) * math.pow(prandtl, 0.012) * math.pow(aspect, -0.3), 0.046 * math.pow(rayleigh, 1 / 3))
    if rayleigh > 5e4:
        slot = 0.0673838 * math.pow(rayleigh, 1 / 3)
    else:
        slot = 0.028154 * math.pow(rayleigh, 0.4134) if rayleigh > 1e4 else 1 + 1.7596678e-10 * math.pow(rayleigh, 2.2984755)
    return max(slot, 0.242 * math.pow(rayleigh / aspect, 0.272))


def layer(rayleigh: float, tilt: float, fluid: str) -> float:
    """Hollands, Raithby & Konicek (1975), and with a tilt in degrees, Hollands, Unny, Raithby & Konicek (1976)."""
    across = rayleigh * math.cos(math.radians(tilt))
    rolls = 1.44 * max(1 - 1708 / across, 0) * (1 - 1708 * math.pow(math.sin(math.radians(1.8 * tilt)), 1.6) / across)
    scale = math.pow(across, 1 / 3) / 140
    in_water = 2 * math.pow(scale, 1 - math.log(scale)) if fluid == "water" else 0
    return 1 + rolls + max(math.pow(across / 5830, 1 / 3) - 1, 0) + in_water


def heated_layer(rayleigh: float) -> float:
    """Kulacki & Emara (1977), whose Ra is half of this one. Conduction gives 2."""
    return max(2, 0.396 * math.pow(rayleigh / 2, 0.227))


def channel(elenbaas: float) -> float:
    """Bar-Cohen & Rohsenow (1984)."""
    return 1 / math.sqrt(576 / elenbaas**2 + 2.873 / math.sqrt(elenbaas))
