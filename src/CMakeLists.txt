include(refuse_fast_math.cmake)

set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI REQUIRED COMPONENTS CXX)
find_package(PkgConfig REQUIRED)
if(DEFINED ENV{PETSC_DIR})
  list(PREPEND CMAKE_PREFIX_PATH $ENV{PETSC_DIR}/$ENV{PETSC_ARCH} $ENV{PETSC_DIR})
endif()
pkg_search_module(PETSC REQUIRED IMPORTED_TARGET PETSc>=3.18 petsc>=3.18)
if(DEFINED ENV{SLEPC_DIR})
  list(PREPEND CMAKE_PREFIX_PATH $ENV{SLEPC_DIR}/$ENV{PETSC_ARCH} $ENV{SLEPC_DIR})
endif()
pkg_search_module(SLEPC REQUIRED IMPORTED_TARGET SLEPc>=3.18 slepc>=3.18)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3 fftw3f)
pkg_check_modules(DEFLATE REQUIRED IMPORTED_TARGET libdeflate)
pkg_check_modules(ICU REQUIRED IMPORTED_TARGET icu-uc)
pkg_check_modules(MUPARSER REQUIRED IMPORTED_TARGET muparser)
pkg_check_modules(YAML REQUIRED IMPORTED_TARGET yaml-cpp)
set(HDF5_PREFER_PARALLEL ON)
find_package(HDF5 1.10.7 REQUIRED COMPONENTS C)
if(NOT HDF5_IS_PARALLEL)
  message(FATAL_ERROR "The HDF5 in ${HDF5_INCLUDE_DIRS} is built without MPI. Set HDF5_ROOT to one that is built with it.")
endif()
find_library(UDUNITS_LIBRARY udunits2 REQUIRED)
find_path(UDUNITS_INCLUDE_DIR udunits2.h PATH_SUFFIXES udunits2 REQUIRED)
find_package(LAPACK REQUIRED)
find_package(VTK 9.1 REQUIRED COMPONENTS CommonCore CommonDataModel CommonExecutionModel FiltersCore IOCore IOXML)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_path(CLI11_INCLUDE_DIR CLI/CLI.hpp REQUIRED)
find_path(BOOST_MATH_INCLUDE_DIR boost/math/special_functions/expint.hpp REQUIRED)

add_library(radconv_flags INTERFACE)
target_compile_options(radconv_flags INTERFACE -Wall -Wextra -Wpedantic -Wshadow
                                               $<$<BOOL:${RADCONV_WARNINGS_AS_ERRORS}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 sees overlapping and endless copies in ordinary std::string concatenation.
  target_compile_options(radconv_flags INTERFACE -Wno-restrict -Wno-stringop-overflow)
endif()
if(RADCONV_PORTABLE AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # The sweep's vectors are wider than the oldest processors', and are never passed between libraries.
  target_compile_options(radconv_flags INTERFACE -Wno-psabi)
endif()
# These let square roots and selections vectorise. Unlike -ffast-math, they change no result, and NaN stays NaN.
target_compile_options(radconv_flags INTERFACE -fno-math-errno -fno-trapping-math)
# Honours `#pragma omp simd`, without threads.
target_compile_options(radconv_flags INTERFACE -fopenmp-simd)
if(NOT RADCONV_PORTABLE)
  include(CheckCXXCompilerFlag)
  foreach(flag -march=native -mprefer-vector-width=512)
    string(MAKE_C_IDENTIFIER "accepts${flag}" accepted)
    check_cxx_compiler_flag(${flag} ${accepted})
    if(${accepted})
      target_compile_options(radconv_flags INTERFACE ${flag})
    endif()
  endforeach()
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS *.cpp)
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
list(REMOVE_ITEM core_sources ${cli_sources})

# What a time step needs is compiled again in single precision: see mesh/real.hpp. Joined, the files take less time.
foreach(source ${core_sources})
  file(STRINGS ${source} opens_precision REGEX "^namespace .*inline RADCONV_PRECISION" LIMIT_COUNT 1)
  if(opens_precision)
    list(APPEND single_sources ${source})
    get_filename_component(folder ${source} DIRECTORY)
    file(RELATIVE_PATH folder ${CMAKE_CURRENT_SOURCE_DIR} ${folder})
    string(MAKE_C_IDENTIFIER ${folder} folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endif()
endforeach()
add_library(radconv_single OBJECT ${single_sources})
target_compile_definitions(radconv_single PRIVATE RADCONV_SINGLE)
set_target_properties(radconv_single PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)

add_library(radconv_core STATIC ${core_sources} $<TARGET_OBJECTS:radconv_single>)
foreach(library radconv_core radconv_single)
  target_include_directories(${library} PUBLIC .)
  target_include_directories(${library} SYSTEM PRIVATE ${BOOST_MATH_INCLUDE_DIR} ${UDUNITS_INCLUDE_DIR} ${HDF5_INCLUDE_DIRS})
  target_compile_definitions(${library} PUBLIC RADCONV_VERSION="${PROJECT_VERSION}")
  target_link_libraries(
    ${library}
    PUBLIC radconv_flags MPI::MPI_CXX PkgConfig::PETSC fmt::fmt
    PRIVATE PkgConfig::SLEPC PkgConfig::FFTW ${HDF5_LIBRARIES} PkgConfig::MUPARSER PkgConfig::YAML LAPACK::LAPACK nlohmann_json::nlohmann_json
            VTK::CommonCore VTK::CommonDataModel VTK::CommonExecutionModel VTK::FiltersCore VTK::IOCore VTK::IOXML
            PkgConfig::DEFLATE PkgConfig::ICU ${UDUNITS_LIBRARY} ${CMAKE_DL_LIBS})
endforeach()

# The header vtkSMPTools.h of VTK 9.1 is not valid C++20.
set_source_files_properties(base/vtk_threads.cpp PROPERTIES COMPILE_OPTIONS -std=c++17 SKIP_PRECOMPILE_HEADERS ON)

add_executable(radconv ${cli_sources})
target_include_directories(radconv SYSTEM PRIVATE ${CLI11_INCLUDE_DIR})
target_link_libraries(radconv PRIVATE radconv_core)

# Parsing these again for every file would take half of the build's time.
set(common_headers <algorithm> <array> <chrono> <cmath> <filesystem> <functional> <map> <memory> <numeric> <optional>
                   <span> <sstream> <string> <vector> <fmt/format.h>)
set(common_headers ${common_headers} PARENT_SCOPE)
target_precompile_headers(radconv_core PRIVATE ${common_headers} <mpi.h>)
target_precompile_headers(radconv_single PRIVATE ${common_headers} <mpi.h>)
target_precompile_headers(radconv PRIVATE ${common_headers})

if(RADCONV_PORTABLE)
  set(processor "portable: for any ${CMAKE_SYSTEM_PROCESSOR} processor")
else()
  set(processor "tuned for the processor that built it")
endif()
string(JOIN ", " build ${CMAKE_BUILD_TYPE} "${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}" ${processor} ${CMAKE_CXX_FLAGS})
string(JOIN ", " libraries "HDF5 ${HDF5_VERSION}" "VTK ${VTK_VERSION}" "FFTW ${FFTW_VERSION}" "yaml-cpp ${YAML_VERSION}"
            "muParser ${MUPARSER_VERSION}" "fmt ${fmt_VERSION}")
set_source_files_properties(cli/version.cpp PROPERTIES COMPILE_DEFINITIONS
                                                       "RADCONV_BUILD=\"${build}\";RADCONV_LIBRARIES=\"${libraries}\"")
