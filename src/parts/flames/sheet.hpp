#pragma once

#include "parts/flames/measures.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Boussinesq's fluid with a flame sheet. The variable `temperature` is then the scalar of FlameSheet, and the true
/// temperature follows from that.
class SheetMedium : public Medium, public Recorded {
 public:
  explicit SheetMedium(Flow& flow);

  [[nodiscard]] double share_of_outside(const Surface& surface, const Index& cell, double inflow) const override;

  void update(Moment moment, const Change& change) override;
  /// The fuel blows as heat reaches it.
  void hold(const Box& cells) override;
  /// Without the heat that the fuel has yet to release.
  void observe(const Surface& surface, const Index& cell, ElementFlux& flux) const override;
  void report(Report& report) const override { measures_.report(report); }
  void show(Picture& picture) const override { measures_.show(picture); }
  [[nodiscard]] std::unique_ptr<Recorder> recorder(const Field* /*weights*/) const override {
    return measures_.recorder();
  }

 private:
  FlameSheet sheet_;
  const Field& scalar_;
  Field temperature_;
  FlameMeasures measures_;
};

}  // namespace radconv::inline RADCONV_PRECISION
