#include "flow/source_term.hpp"

#include "input/formula_mean.hpp"

namespace radconv::inline RADCONV_PRECISION {

SourceTerm::SourceTerm(const Formula& formula, double factor, const Mesh& mesh, int location,
                       const Immersion* immersion)
    : formula_(formula),
      factor_(factor),
      mesh_(mesh),
      location_(location),
      immersion_(immersion),
      uniform_(!formula.varies_in_space() && (immersion == nullptr || immersion->is_empty() || formula.is_zero())),
      row_(mesh.stride(1)),
      field_(uniform_ ? Field() : Field(mesh)) {}

void SourceTerm::evaluate(double time) {
  if (uniform_) {
    std::fill_n(row_.data(), mesh_.stride(1), factor_ * formula_({}, time));
    range_.include(*row_.data());
    integral_ = *row_.data();
    Region block;
    for (int a = 0; a < 3; ++a)
      block[mesh_.axis(a).direction] = {mesh_.axis(a).node[0], mesh_.axis(a).node[mesh_.axis(a).count]};
    integral_ *= mesh_.grid().measure(block);
    absolute_integral_ = std::abs(integral_);
    return;
  }
  integral_ = absolute_integral_ = 0;
  for_each(mesh_.points(location_), [&](const Index& at) {
    if (immersion_ != nullptr && !immersion_->is_fluid(location_, at)) return;
    // Heat must add up to the formula's total. A smooth force is taken where the pressure gradient is, to balance it.
    const Region region = mesh_.region(at, location_);
    field_[at] = factor_ * (location_ == at_centres ? mean_over(formula_, region, time)
                                                    : value_for(formula_, mesh_.position(at, location_), region, time));
    range_.include(field_[at]);
    integral_ += field_[at] * mesh_.volume(at, location_);
    absolute_integral_ += std::abs(field_[at]) * mesh_.volume(at, location_);
  });
}

}  // namespace radconv::inline RADCONV_PRECISION
