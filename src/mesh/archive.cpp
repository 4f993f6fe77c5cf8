#include "mesh/archive.hpp"

namespace radconv {

Window window_on(Field& field, const Mesh& mesh, int location) {
  Window window{field.data(), {}, mesh.points(location), mesh.points(location), {}, {}};
  for (int a = 0; a < 3; ++a) {
    const Axis& axis = mesh.axis(a);
    window.strides[a] = mesh.stride(a);
    window.first[a] = axis.start;
    window.whole[a] = axis.points(a == location);
  }
  return window;
}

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
