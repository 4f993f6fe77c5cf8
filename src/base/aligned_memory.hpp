#pragma once

#include <cstddef>
#include <memory>

namespace radconv {

inline constexpr std::size_t cache_line = 64;  // bytes

/// Zeroed bytes that start on a cache line.
class AlignedMemory {
 public:
  AlignedMemory() = default;
  explicit AlignedMemory(std::size_t size);
  [[nodiscard]] void* data() const { return data_; }

 private:
  struct Release {
    std::size_t mapped_bytes;  ///< 0 for memory from the heap
    void operator()(void* memory) const;
  };

  std::unique_ptr<void, Release> memory_;
  std::byte* data_ = nullptr;
};

}  // namespace radconv
