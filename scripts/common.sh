# shellcheck shell=bash
# What the other scripts share. They source it, and then stand in the top folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

build_packages=(g++ cmake ninja-build pkg-config libopenmpi-dev openmpi-bin libpetsc-real-dev libvtk9-dev
  libyaml-cpp-dev libmuparser-dev libcli11-dev libfmt-dev nlohmann-json3-dev libfftw3-dev libopenblas-serial-dev
  libboost-dev libhdf5-openmpi-dev libdeflate-dev)

export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1

fail() {
  echo "error: $*" >&2
  exit 1
}

# Installs those of the named Debian packages that are missing. It never removes one.
install_packages() {
  command -v apt-get >/dev/null || fail "this script is for Debian 12. Elsewhere, see docs/building.md."
  local missing=() as_root=() package
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    command -v sudo >/dev/null || fail "these packages are missing; install them as root: ${missing[*]}"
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
  local generator=()
  [[ -f build/CMakeCache.txt ]] || generator=(-G Ninja)
  cmake -S . -B build "${generator[@]}" --log-level=WARNING "$@"
  cmake --build build --parallel "$(nproc)"
}
