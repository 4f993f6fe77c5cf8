#include "run/marching.hpp"

#include "solvers/transient/step_control.hpp"
#include "solvers/transient/stepper.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

class Resolved : public Marching {
 public:
  explicit Resolved(Flow& flow) : flow_(flow), control_(flow) {}

  void start() override { stepper_ = std::make_unique<Stepper>(flow_); }
  double next_step(double time) override { return control_.next_step(time); }
  void advance(double time, double step) override { stepper_->advance(time, step); }
  void keep(Archive& archive) override {
    control_.keep(archive);
    if (archive.is_restoring()) {
      stepper_ = std::make_unique<Stepper>(flow_, archive);
    } else {
      stepper_->keep(archive);
    }
  }

  [[nodiscard]] std::string limited_by() const override { return control_.limited_by(); }
  [[nodiscard]] bool misses_forcing() const override { return control_.misses_forcing(); }
  [[nodiscard]] double energy_imbalance() const override { return stepper_ ? stepper_->energy_imbalance() : 0; }

 private:
  Flow& flow_;
  StepControl control_;
  std::unique_ptr<Stepper> stepper_;
};

}  // namespace

std::unique_ptr<Marching> make_marching(Flow& flow) {
  if constexpr (is_double) {
    if (flow.description().solver.is_quasi_steady()) return make_quasi_steady(flow);
  }
  return std::make_unique<Resolved>(flow);
}

}  // namespace radconv::inline RADCONV_PRECISION
