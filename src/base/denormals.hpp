#pragma once

#ifdef __SSE__
#include <xmmintrin.h>
#endif

namespace radconv {

/// Rounds results below 1e-308 to zero while it lives. Implicit diffusion into still fluid makes many of them, and
/// x86 processors take up to a hundred times longer over each.
class FlushDenormals {
 public:
  FlushDenormals& operator=(FlushDenormals&&) = delete;
#ifdef __SSE__
  FlushDenormals() { _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON); }
  ~FlushDenormals() { _MM_SET_FLUSH_ZERO_MODE(before_); }

 private:
  unsigned before_ = _MM_GET_FLUSH_ZERO_MODE();
#else
  FlushDenormals() {}
  ~FlushDenormals() {}
#endif
};

}  // namespace radconv
