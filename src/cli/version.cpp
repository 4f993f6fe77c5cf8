#include <fmt/format.h>

#include "base/petsc.hpp"
#include "cli/texts.hpp"

namespace radconv {

std::string version_text() {
  std::array<char, MPI_MAX_LIBRARY_VERSION_STRING> library{};
  int length = 0;
  if (MPI_Get_library_version(library.data(), &length) != MPI_SUCCESS) library[0] = '\0';
  const std::string mpi = library.data();
  return fmt::format(
      "radconv {}\nbuild: {}\nMPI: {}\nPETSc: {}.{}.{}, with {}-bit indices\nlibraries: {}\n"
      "licence: BSD-3-Clause; linked with FFTW, this program falls under the GNU GPL\n",
      RADCONV_VERSION, RADCONV_BUILD, mpi.substr(0, mpi.find_first_of(",\n")), PETSC_VERSION_MAJOR, PETSC_VERSION_MINOR,
      PETSC_VERSION_SUBMINOR, 8 * sizeof(PetscInt), RADCONV_LIBRARIES);
}

}  // namespace radconv
