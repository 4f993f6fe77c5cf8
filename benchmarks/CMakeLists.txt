find_package(PkgConfig REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3)
add_executable(machine_limits limits.cpp)
target_link_libraries(machine_limits PRIVATE radconv_core PkgConfig::FFTW)
