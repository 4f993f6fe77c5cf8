# shellcheck shell=bash
# What the other scripts share. They source it, and then stand in the top folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

build_packages=(g++ cmake ninja-build pkg-config libopenmpi-dev openmpi-bin libpetsc-real-dev libvtk9-dev
  libyaml-cpp-dev libmuparser-dev libcli11-dev libfmt-dev nlohmann-json3-dev libfftw3-dev libopenblas-serial-dev
  libslepc-real-dev libboost-dev libhdf5-openmpi-dev libdeflate-dev libicu-dev libudunits2-dev gnuplot-nox)

export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1
export PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe

# Whether the active conda environment is one made from environment.yml, and not merely someone's base environment.
in_conda_environment() { [[ -n ${CONDA_PREFIX:-} && -f $CONDA_PREFIX/include/petsc.h ]]; }

fail() {
  echo "error: $*" >&2
  exit 1
}

# Installs those of the named Debian packages that are missing. It never removes one.
install_packages() {
  in_conda_environment && return 0
  command -v apt-get >/dev/null ||
    fail "this is not Debian. Make the conda environment of environment.yml, and activate it: see docs/building.md."
  local missing=() as_root=() package
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    command -v sudo >/dev/null ||
      fail "these packages are missing: ${missing[*]}. Install them as root, or use environment.yml: see docs/building.md."
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}"
  "${as_root[@]}" apt-get update -q || echo "warning: could not refresh all package lists; trying with those at hand" >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-remove --no-install-recommends "${missing[@]}" ||
    fail "could not install the packages, and removed none. If apt wanted to remove python3-paraview: Debian cannot" \
      "hold it beside libvtk9-dev. See docs/building.md for ways to keep both."
}

# Configures and builds in build/, with any further CMake arguments.
build() {
  local options=() libraries=system
  if in_conda_environment; then
    libraries=$CONDA_PREFIX
    options+=("-DCMAKE_PREFIX_PATH=$CONDA_PREFIX")
  fi
  # CMake remembers the compiler and the libraries that it found, which must not be mixed with another set.
  if [[ -f build/libraries && $(<build/libraries) != "$libraries" ]] || [[ ! -f build/libraries && $libraries != system ]]; then
    rm -rf build/CMakeCache.txt build/CMakeFiles
  fi
  [[ -f build/CMakeCache.txt ]] || options+=(-G Ninja)
  cmake -S . -B build "${options[@]}" --log-level=WARNING "$@"
  echo "$libraries" >build/libraries
  cmake --build build --parallel "$(nproc)"
}
