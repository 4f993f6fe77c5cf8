#include "base/aligned_memory.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <cstdlib>
#include <new>

namespace radconv {

AlignedMemory::AlignedMemory(std::size_t size) {
  // Arrays that start alike within a page would evict each other in every loop that reads several.
  constexpr std::size_t lines_per_page = 64;
  static std::size_t created = 0;
  const std::size_t stagger = (5 * created++ % lines_per_page) * cache_line;

  const std::size_t bytes = size + stagger + sizeof(double);
  // Large arrays come straight from the system, which zeroes only the pages that are used, and takes them back whole.
  constexpr std::size_t large = 1 << 19;
  if (bytes < large) {
    memory_ = {std::aligned_alloc(cache_line, (bytes / cache_line + 1) * cache_line), Release{0}};
    if (!memory_) throw std::bad_alloc();
    data_ = static_cast<std::byte*>(memory_.get()) + stagger;
    std::fill_n(data_, size, std::byte{});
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
  data_ = static_cast<std::byte*>(start) + stagger;
}

void AlignedMemory::Release::operator()(void* memory) const {
  if (mapped_bytes == 0) return std::free(memory);
  if (munmap(memory, mapped_bytes) != 0) std::terminate();
}

}  // namespace radconv
