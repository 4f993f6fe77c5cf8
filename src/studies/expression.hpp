#pragma once

#include <map>
#include <memory>

#include "input/keys.hpp"
#include "studies/run_values.hpp"
#include "theory/fit.hpp"

namespace radconv {

struct Scope;

/// A formula whose names, with or without arguments, get their meaning only when it is evaluated.
class Expression {
 public:
  Expression() = default;
  Expression(std::string text, Place place);

  /// Refuses a name that means nothing there.
  double operator()(const Scope& scope) const;
  /// As a condition. One that is not given always holds.
  [[nodiscard]] bool holds(const Scope& scope) const { return !is_given() || (*this)(scope) != 0; }
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const Place& place() const { return place_; }
  [[nodiscard]] bool is_given() const { return compiled_ != nullptr; }

 private:
  struct Compiled;
  std::string text_;
  Place place_;
  std::shared_ptr<Compiled> compiled_;
};

using Named = std::vector<std::pair<std::string, Expression>>;

/// What names mean, in the order in which they are looked for. After these come the correlations.
struct Scope {
  std::map<std::string, std::string> words;  ///< cells of tables, and constants
  std::map<std::string, Expression> definitions;
  std::shared_ptr<const RunValues> run;
  std::shared_ptr<std::string> outside_range;  ///< told of a correlation that is used where it is not claimed

  /// With each $(name or formula) in its text filled in.
  [[nodiscard]] Entry fill_in(Entry entry) const;
  void assign(const Named& constants, const std::vector<double>& values);
};

/// Fits the constants in `law`, from their guesses, to the logarithm of `value` in the rows where `condition` holds.
theory::Fit fit_law(const Expression& law, const Named& constants, const Expression& value, std::vector<Scope> rows,
                    const Expression& condition = {});

/// The items of a list; anything else stands for itself.
std::vector<Entry> one_or_all(const Entry& entry);
/// Whether a word or a number is the one wanted, or in their list.
bool is_among(const std::string& cell, const Entry& wanted);

namespace values {
Value expression(Expression& target);
/// A map from names to formulas.
Value definitions(Named& target);

/// One value or a list of them, each read into one more element.
template <class Element>
Value list_of(std::vector<Element>& target, Value (*schema)(Element&)) {
  const auto example = std::make_shared<Element>();
  return one_or_more(then(schema(*example), [example](const Entry&) {}),
                     [&target, schema] { return schema(target.emplace_back()); });
}
}  // namespace values

}  // namespace radconv
