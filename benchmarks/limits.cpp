// Prints, as JSON, what one core can do at best on a mesh of 128³ cells: stream memory, and transform its planes.

#include <fftw3.h>
#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "base/stopwatch.hpp"
#include "mesh/field.hpp"

namespace radconv {
namespace {

constexpr int side = 128;

template <class Work>
double best_seconds(const Work& work) {
  double best = infinity;
  for (int trial = 0; trial < 7; ++trial) {
    const Stopwatch watch;
    work();
    best = std::min(best, watch.seconds());
  }
  return best;
}

/// Counts a value that is read and written as two.
double bytes_per_second() {
  constexpr Offset size = Offset{6} * side * side * side;
  const AlignedArray sum(size);
  const AlignedArray term(size);
  const auto add = [&] { std::transform(sum.data(), sum.data() + size, term.data(), sum.data(), std::plus()); };
  return 3 * size * sizeof(double) / best_seconds(add);
}

/// Of a real 2-D transform and its inverse, on a plane that stays in cache, with FFTW's best plan.
double transform_seconds_per_cell() {
  using Plan = std::unique_ptr<fftw_plan_s, decltype(&fftw_destroy_plan)>;
  const AlignedArray values(Offset{side} * side);
  const AlignedArray modes(Offset{side} * (side + 2));
  auto* complex_modes = reinterpret_cast<fftw_complex*>(modes.data());
  const Plan forward(fftw_plan_dft_r2c_2d(side, side, values.data(), complex_modes, FFTW_MEASURE), fftw_destroy_plan);
  const Plan backward(fftw_plan_dft_c2r_2d(side, side, complex_modes, values.data(), FFTW_MEASURE), fftw_destroy_plan);
  if (!forward || !backward) return not_a_number;
  const auto transform = [&] {
    for (int plane = 0; plane < side; ++plane) {
      fftw_execute(forward.get());
      fftw_execute(backward.get());
    }
  };
  return best_seconds(transform) / (side * side * side);
}

}  // namespace
}  // namespace radconv

int main() {
  try {
    fmt::print("{{\"bytes_per_ns\": {}, \"transform_ns\": {}}}\n", radconv::bytes_per_second() / 1e9,
               radconv::transform_seconds_per_cell() * 1e9);
  } catch (const std::exception&) {
    return 1;
  }
}
