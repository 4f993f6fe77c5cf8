#include "base/phase.hpp"

#include <utility>

#include "base/petsc.hpp"
#include "base/stopwatch.hpp"

namespace radconv {
namespace {

struct Clock {
  Stopwatch since_change;
  Phase current = Phase::other;
  PhaseSeconds seconds{};
  std::array<PetscLogStage, phase_names.size()> stages{};

  Phase change_to(Phase next) {
    seconds[static_cast<std::size_t>(current)] += std::exchange(since_change, {}).seconds();
    return std::exchange(current, next);
  }
} phases;

}  // namespace

void register_phases() {
  // PETSc's main stage, which is 0, stands for `other`.
  for (std::size_t n = 1; n < phase_names.size(); ++n)
    petsc::check(PetscLogStageRegister(phase_names[n], &phases.stages[n]));
}

PhaseSeconds seconds_by_phase(const PhaseSeconds& earlier) {
  phases.change_to(phases.current);
  PhaseSeconds seconds = phases.seconds;
  for (std::size_t n = 0; n < seconds.size(); ++n) seconds[n] -= earlier[n];
  return seconds;
}

InPhase::InPhase(Phase phase)
    : outer_(phases.change_to(phases.current == Phase::stability ? Phase::stability : phase)) {
  petsc::check(PetscLogStagePush(phases.stages[static_cast<std::size_t>(phases.current)]));
}

InPhase::~InPhase() {
  phases.change_to(outer_);
  if (PetscLogStagePop() != 0) std::terminate();
}

}  // namespace radconv
