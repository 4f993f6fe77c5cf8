#pragma once

#include <array>
#include <memory>
#include <string>

#include "base/numbers.hpp"
#include "input/place.hpp"

namespace radconv {

/// A number, or a formula in x, y, z and t.
class Formula {
 public:
  Formula() = default;
  explicit Formula(double constant) : constant_(constant) {}
  /// Refuses text that is neither.
  Formula(const std::string& text, Place place);

  /// Refuses a value that is not finite, perhaps on some ranks only.
  double operator()(const Vector& point, double time = 0) const;

  [[nodiscard]] bool uses(char variable) const { return variables_.find(variable) != std::string::npos; }
  [[nodiscard]] bool is_constant() const { return variables_.empty(); }
  [[nodiscard]] bool is_zero() const { return is_constant() && constant_ == 0; }
  [[nodiscard]] const Place& place() const { return place_; }

 private:
  struct Compiled;
  std::shared_ptr<Compiled> compiled_;
  std::string variables_;
  double constant_ = 0;
  Place place_;
};

using VectorFormula = std::array<Formula, 3>;

}  // namespace radconv
