#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "base/curve.hpp"
#include "base/numbers.hpp"
#include "input/place.hpp"

namespace radconv {

/// A number, a table in t, or a formula in x, y, z and t; or else in one other variable, which takes the place of x.
class Formula {
 public:
  Formula() = default;
  explicit Formula(double constant) : constant_(constant) {}
  /// Refuses text that is neither.
  Formula(const std::string& text, Place place, std::string_view names = "xyzt");
  Formula(Curve in_time, Place place);

  /// Refuses a value that is not finite, perhaps on some ranks only.
  double operator()(const Vector& point, double time = 0) const;

  /// The same, but it returns whatever comes out.
  [[nodiscard]] double unchecked(const Vector& point, double time) const;

  /// The formula may jump only where one of these changes sign.
  [[nodiscard]] const std::vector<Formula>& switches() const { return switches_; }
  /// The arguments of its exponentials, which tell where a narrow peak lies even from afar.
  [[nodiscard]] const std::vector<Formula>& exponents() const { return exponents_; }

  /// Null unless it is one.
  [[nodiscard]] const Curve* table() const { return table_.get(); }

  [[nodiscard]] bool varies_in_space() const { return variables_.find_first_of("xyz") != std::string::npos; }
  [[nodiscard]] bool uses(char variable) const { return variables_.find(variable) != std::string::npos; }
  [[nodiscard]] bool is_constant() const { return variables_.empty(); }
  [[nodiscard]] bool is_zero() const { return is_constant() && constant_ == 0; }
  [[nodiscard]] const Place& place() const { return place_; }

 private:
  struct Compiled;
  /// Returns how many values the text gives, apart by commas.
  int compile(const std::string& text, std::string_view names);

  std::shared_ptr<Compiled> compiled_;
  std::shared_ptr<const Curve> table_;
  std::vector<Formula> switches_;
  std::vector<Formula> exponents_;
  std::string variables_;
  double constant_ = 0;
  Place place_;
};

using VectorFormula = std::array<Formula, 3>;

}  // namespace radconv
