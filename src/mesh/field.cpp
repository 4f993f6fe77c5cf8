#include "mesh/field.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <new>

namespace radconv {

AlignedArray::AlignedArray(Offset size) {
  // Arrays that start alike within a page would evict each other in every loop that reads several.
  constexpr Offset lines_per_page = 64;
  static Offset created = 0;
  const Offset stagger = (5 * created++ % lines_per_page) * doubles_per_line;

  constexpr std::size_t huge_page = 2 << 20;
  const std::size_t bytes = (size + stagger + 1) * sizeof(double);
  const std::size_t alignment = bytes >= huge_page ? huge_page : doubles_per_line * sizeof(double);
  memory_.reset(static_cast<double*>(std::aligned_alloc(alignment, (bytes / alignment + 1) * alignment)));
  if (!memory_) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
  // Only advice: where the system declines, ordinary pages serve.
  if (alignment == huge_page) static_cast<void>(madvise(memory_.get(), bytes / huge_page * huge_page, MADV_HUGEPAGE));
#endif
  data_ = memory_.get() + stagger;
  std::fill_n(data_, size, 0.0);
}

Field::Field(const Mesh& mesh, int planes) : mesh_(&mesh) {
  const int rows_before = mesh.axis(1).exists ? ghost_layers : 0;
  const Offset before = doubles_per_line + mesh.offset({0, rows_before, ghost_layers});
  // One spare plane: the stencil of a high boundary face reaches it, with zero weight.
  values_ = AlignedArray(before + (planes + ghost_layers + 1) * mesh.stride(2));
  origin_ = values_.data() + before;
}

}  // namespace radconv
