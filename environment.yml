# All that radconv needs to build, run and test, from conda-forge and without root:
#   conda env create -f environment.yml && conda activate radconv && scripts/demo
name: radconv
channels: [conda-forge, nodefaults]
dependencies:
  - openmpi   # or mpich
  - c-compiler
  - cxx-compiler
  - cmake
  - ninja
  - pkg-config
  - petsc=*=real_*
  - slepc=*=real_*
  - hdf5=*=mpi_*
  - vtk-base
  - vtk-io-ffmpeg   # VTK's CMake files insist on this and the next
  - tbb-devel
  - fftw
  - libblas
  - liblapack
  - yaml-cpp
  - muparser
  - udunits2
  - fmt
  - libdeflate
  - icu
  - cli11
  - nlohmann_json
  - libboost-headers
  - gnuplot
  # For the tests.
  - gtest
  - gmock
  - rapidcheck
  - python
  - pandas
  - pyvista
