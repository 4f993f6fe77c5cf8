#include "mesh/field.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <cstdlib>
#include <new>

namespace radconv {

AlignedArray::AlignedArray(Offset size) {
  // Arrays that start alike within a page would evict each other in every loop that reads several.
  constexpr Offset lines_per_page = 64;
  static Offset created = 0;
  const Offset stagger = (5 * created++ % lines_per_page) * doubles_per_line;

  constexpr std::size_t line = doubles_per_line * sizeof(double);
  const std::size_t bytes = (size + stagger + 1) * sizeof(double);
  // Large arrays come straight from the system, which zeroes only the pages that are used, and takes them back whole.
  constexpr std::size_t large = 1 << 19;
  if (bytes < large) {
    memory_ = {std::aligned_alloc(line, (bytes / line + 1) * line), Release{0}};
    if (!memory_) throw std::bad_alloc();
    data_ = static_cast<double*>(memory_.get()) + stagger;
    std::fill_n(data_, size, 0.0);
    return;
  }
  constexpr std::size_t huge_page = 2 << 20;
  std::size_t room = bytes + huge_page;
  void* start = mmap(nullptr, room, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED) throw std::bad_alloc();
  memory_ = {start, Release{room}};
  std::align(huge_page, bytes, start, room);
#ifdef MADV_HUGEPAGE
  // Only advice: where the system declines, ordinary pages serve.
  static_cast<void>(madvise(start, bytes / huge_page * huge_page, MADV_HUGEPAGE));
#endif
  data_ = static_cast<double*>(start) + stagger;
}

void AlignedArray::Release::operator()(void* memory) const {
  if (mapped_bytes == 0) return std::free(memory);
  if (munmap(memory, mapped_bytes) != 0) std::terminate();
}

Field::Field(const Mesh& mesh, int planes) : mesh_(&mesh) {
  const int rows_before = mesh.axis(1).exists ? ghost_layers : 0;
  const Offset before = doubles_per_line + mesh.offset({0, rows_before, ghost_layers});
  // One spare plane: the stencil of a high boundary face reaches it, with zero weight.
  values_ = AlignedArray(before + (planes + ghost_layers + 1) * mesh.stride(2));
  origin_ = values_.data() + before;
}

}  // namespace radconv
