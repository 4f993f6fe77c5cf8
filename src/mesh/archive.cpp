#include "mesh/archive.hpp"

namespace radconv {

void Archive::exactly(const std::string& name, std::vector<double>& values) {
  const std::size_t size = values.size();
  shared(name, values);
  require_fit(name, values.size() == size);
}

void Archive::exactly_by_rank(const std::string& name, std::vector<double>& values) {
  const std::size_t size = values.size();
  by_rank(name, values);
  require_fit(name, values.size() == size);
}

}  // namespace radconv
