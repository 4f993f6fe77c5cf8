#include "radiation/band_transfer.hpp"

namespace radconv {

BandTransfer::BandTransfer(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces)
    : mesh(block),
      bands(spectrum_of(c)),
      absorbed(block),
      settings_(c.radiation),
      emission_(Coefficients(c).emission),
      volume_emission_(volume_emission(bands)),
      iteration_(c, block) {
  for (const Surface& surface : surfaces) element_count_ += surface.side.line.size();
  irradiation_.resize(bands.size() * element_count_);
}

template <class Value>
BandTransfer::OnSides<Value> BandTransfer::on_sides(Value* values, const std::vector<Surface>& surfaces) const {
  OnSides<Value> sides{};
  for (const Surface& surface : surfaces) {
    sides[surface.side.axis][surface.side.end] = values;
    values += surface.side.line.size();
  }
  return sides;
}

void BandTransfer::reflect(std::vector<Surface>& surfaces, FixedPoint::Values& unknowns) const {
  Offset at = -1;
  for (Surface& surface : surfaces) {
    for (SurfaceElement& element : surface.elements) {
      ++at;
      if (element.type == Boundary::Type::symmetry || !settings_.acts_along(surface.side.face().direction)) continue;
      element.irradiation = 0;
      for (Offset b = 0; b < std::ssize(bands); ++b) element.irradiation += irradiation_[b * element_count_ + at];

      SurfaceElement radiating = element;
      if (element.is_opening()) radiating.emissivity = 1;
      radiating.settle(emission_);
      element.radiative_flux = radiating.radiative_flux;
      for (Offset b = 0; b < std::ssize(bands); ++b) {
        unknowns[b * band_size() + at] = radiating.emissivity * bands[b].emission(radiating.temperature) +
                                         (1 - radiating.emissivity) * irradiation_[b * element_count_ + at];
      }
    }
  }
}

void BandTransfer::transfer(const Field& temperature, const std::vector<Surface>& surfaces,
                            const FixedPoint::Values& unknowns, std::vector<double>& irradiation,
                            FixedPoint::Values& anew) {
  irradiation.assign(irradiation_.size(), 0.0);
  for (Offset b = 0; b < std::ssize(bands); ++b) {
    const Offset first = b * band_size();
    carry(b, temperature,
          {on_sides(unknowns.data() + first, surfaces), on_sides(irradiation.data() + b * element_count_, surfaces),
           unknowns.data() + first + element_count_, anew.data() + first + element_count_});
  }
}

void BandTransfer::repeat_transfer(const Field& temperature, const std::vector<Surface>& surfaces) {
  std::vector<double> irradiation;
  FixedPoint::Values anew = unknowns_;
  transfer(temperature, surfaces, unknowns_, irradiation, anew);
}

void BandTransfer::keep(Archive& archive) {
  archive.spread("radiation/absorbed", window_on(absorbed, mesh, at_centres));
  archive.exactly_by_rank("radiation/radiosities", unknowns_);
  archive.exactly_by_rank("radiation/band_irradiation", irradiation_);
}

void BandTransfer::update(const Field& temperature, std::vector<Surface>& surfaces) {
  unknowns_.resize(bands.size() * band_size());
  prepare(temperature);
  reflect(surfaces, unknowns_);
  iteration_.solve(unknowns_, temperature, [&](const FixedPoint::Values& unknowns, FixedPoint::Values& anew) {
    transfer(temperature, surfaces, unknowns, irradiation_, anew);
    reflect(surfaces, anew);
  });
  finish(temperature);

  // A solver's trial state may overflow, and must not spoil the start of the next solve.
  for (std::vector<double>* values : {&unknowns_, &irradiation_}) {
    std::replace_if(
        values->begin(), values->end(), [](double value) { return !std::isfinite(value); }, 0.0);
  }
}

void BandTransfer::add_heating(int j, int k, const double* temperature, double factor, double* heating) const {
  const double* gain = absorbed.row(j, k);
  const Polynomial emission = volume_emission_;
  const int length = mesh.axis(0).count;
  RADCONV_INDEPENDENT
  for (int i = 0; i < length; ++i) heating[i] += factor * (gain[i] - 4 * emission(temperature[i]));
}

}  // namespace radconv
