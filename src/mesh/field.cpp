#include "mesh/field.hpp"

namespace radconv::inline RADCONV_PRECISION {

Field::Field(const Mesh& mesh, int planes) : mesh_(&mesh) {
  const int rows_before = mesh.axis(1).exists ? ghost_layers : 0;
  const Offset before = numbers_per_line + mesh.offset({0, rows_before, ghost_layers});
  // One spare plane: the stencil of a high boundary face reaches it, with zero weight.
  values_ = AlignedArray(before + (planes + ghost_layers + 1) * mesh.stride(2));
  origin_ = values_.data() + before;
}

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

}  // namespace radconv::inline RADCONV_PRECISION
