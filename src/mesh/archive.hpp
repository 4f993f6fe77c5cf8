#pragma once

#include <string>
#include <variant>
#include <vector>

#include "mesh/mesh.hpp"

namespace radconv {

/// One rank's view of an array that is spread over the mesh. All its indices are along the mesh's axes.
struct Window {
  std::variant<double*, float*> origin;  ///< the value at this rank's index (0, 0, 0)
  std::array<Offset, 3> strides;
  Box owned;    ///< what this rank saves; it may be empty
  Box held;     ///< what it gets back
  Index first;  ///< where its index (0, 0, 0) lies in the whole array
  Index whole;  ///< the size of that
};

/// Where the parts of a run keep what they need to go on. Each names its values once, in a member `keep`, which serves
/// both to save and to restore them. Names speak of the user's directions, as the axes change with the number of
/// ranks. All members are collective.
class Archive {
 public:
  Archive& operator=(Archive&&) = delete;
  virtual ~Archive() = default;

  [[nodiscard]] virtual bool is_restoring() const = 0;
  /// Whether each rank gets back just what it saved.
  [[nodiscard]] virtual bool keeps_layout() const = 0;
  /// Whether there is something to restore under a name. One that saves takes any.
  [[nodiscard]] virtual bool holds(const std::string& /*name*/) const { return true; }

  /// A list that is the same on all ranks.
  virtual void shared(const std::string& name, std::vector<double>& values) = 0;
  /// A list that differs from rank to rank. If the layout has changed, the root gets them all, end to end.
  virtual void by_rank(const std::string& name, std::vector<double>& values) = 0;
  virtual void spread(const std::string& name, const Window& window) = 0;

  template <class Number>
  void number(const std::string& name, Number& value) {
    std::vector<double> list{static_cast<double>(value)};
    exactly(name, list);
    value = static_cast<Number>(list[0]);
  }
  /// Lists whose length the case fixes: `shared`, and `by_rank` in an unchanged layout.
  void exactly(const std::string& name, std::vector<double>& values);
  void exactly_by_rank(const std::string& name, std::vector<double>& values);

 protected:
  /// Throws an Error if an entry does not fit on some rank.
  virtual void require_fit(const std::string& name, bool fits) const = 0;
};

}  // namespace radconv
