#include "solvers/transient/fire_step.hpp"

#include "flow/sweep.hpp"

namespace radconv {

FireStep::FireStep(Flow& flow) : flow_(flow) {
  for (Field& field : earlier_terms_) field = Field(flow.mesh());
  for (Field& field : contents_) field = Field(flow.mesh());
}

template <int Dimension>
void FireStep::advance_species(int species, const Stage& stage, double time_step) {
  const Fire& fire = *flow_.fire();
  const double* source = (species == Fire::stored_heat ? fire.storing() : fire.burning()).data();
  const double sign = std::array{0.0, -1.0, 1.0}[species];
  Stencil stencil = flow_.stencil();
  stencil.field[variable::temperature] = fire.fraction(species).data();
  stencil.neutral_temperature = 0;
  if (species != Fire::stored_heat)
    stencil.negligible_temperature = 1e-3 * flow_.description().flame.value().scalar_on_sheet();
  for_each_row(flow_.mesh().cells(), [&](int j, int k) {
    along_row(stencil, flow_.mesh().axis(0).count, j, k,
              [now = stage.now * time_step, before = stage.before * time_step, content = contents_[species].data(),
               earlier = earlier_terms_[species].data(), source, sign](const Stencil& s, const Point& at) {
                constexpr Form form{Dimension, Scheme::bounded, Medium::ideal_gas};
                const Offset n = at.offset;
                const double rate = rate_of_content<form>(s, at, sign * source[n]);
                content[n] = s.field[variable::temperature][n] / s.gas.volume(s.temperature[n]) + now * rate +
                             before * earlier[n];
                earlier[n] = rate;
              });
  });
}

void FireStep::advance(const Stage& stage, double time_step) {
  in_dimension_of(flow_.mesh(), [&]<int Dimension>() {
    for (int species = 0; species < Fire::species_count; ++species)
      advance_species<Dimension>(species, stage, time_step);
  });
}

void FireStep::finish() {
  for_each_row(flow_.mesh().cells(), [&](int j, int k) {
    for (int species = 0; species < Fire::species_count; ++species) {
      row_loop(flow_.mesh().axis(0).count, RowsAhead<0>{},
               [gas = flow_.stencil().gas, theta = flow_.state()[variable::temperature].row(j, k),
                content = contents_[species].row(j, k), fraction = flow_.fire()->fraction(species).row(j, k)](int i) {
                 fraction[i] = gas.volume(theta[i]) * content[i];
               });
    }
  });
}

}  // namespace radconv
