# Asks the compiler rather than reading the flags, as some compilers and wrappers take these liberties by default.
function(refuse_fast_math)
  set(probe ${PROJECT_BINARY_DIR}/CMakeFiles/fast_math.cpp)
  file(WRITE ${probe} [[
#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__)
#error
#endif
int main() {}
]])
  set(CMAKE_TRY_COMPILE_CONFIGURATION ${CMAKE_BUILD_TYPE})
  try_compile(keeps_arithmetic ${PROJECT_BINARY_DIR} ${probe})
  if(NOT keeps_arithmetic)
    message(FATAL_ERROR "The compiler's flags let it reorder arithmetic or assume that nothing is NaN, so a run that "
                        "diverges could pass as solved. Remove -ffast-math, -Ofast, -ffinite-math-only, "
                        "-funsafe-math-optimizations and their like from CXXFLAGS and CMAKE_CXX_FLAGS. With Intel's "
                        "compiler, add -fp-model=precise.")
  endif()
endfunction()
refuse_fast_math()
