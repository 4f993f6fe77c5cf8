#include "flow/source_term.hpp"

namespace radconv {

SourceTerm::SourceTerm(const Formula& formula, double factor, const Mesh& mesh, int location)
    : formula_(formula),
      factor_(factor),
      mesh_(mesh),
      location_(location),
      uniform_(!formula.uses('x') && !formula.uses('y') && !formula.uses('z')),
      row_(mesh.stride(1)),
      field_(uniform_ ? Field() : Field(mesh)) {}

void SourceTerm::evaluate(double time) {
  if (uniform_) {
    std::fill_n(row_.data(), mesh_.stride(1), factor_ * formula_({}, time));
    integral_ = *row_.data();
    for (int a = 0; a < 3; ++a) integral_ *= mesh_.axis(a).node[mesh_.axis(a).count] - mesh_.axis(a).node[0];
    absolute_integral_ = std::abs(integral_);
    return;
  }
  integral_ = absolute_integral_ = 0;
  for_each(mesh_.points(location_), [&](const Index& at) {
    field_[at] = factor_ * formula_(mesh_.position(at, location_), time);
    integral_ += field_[at] * mesh_.volume(at, location_);
    absolute_integral_ += std::abs(field_[at]) * mesh_.volume(at, location_);
  });
}

}  // namespace radconv
