#include "base/open_mpi.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <string>

namespace radconv {
namespace {

/// Open MPI puts the environment above this file.
bool is_in_users_file(const std::string& parameter) {
  const char* home = std::getenv("HOME");
  if (home == nullptr) return false;
  std::ifstream file(std::string(home) + "/.openmpi/mca-params.conf");
  for (std::string line; std::getline(file, line);) {
    std::string name;
    if (std::istringstream(line.substr(0, line.find('='))) >> name && name == parameter) return true;
  }
  return false;
}

void set_default(const std::string& parameter, const char* value) {
  if (!is_in_users_file(parameter) && setenv(("OMPI_MCA_" + parameter).c_str(), value, 0) != 0) throw std::bad_alloc();
}

}  // namespace

/// Each of these saves more time than a small case takes.
void spare_network_start() {
  set_default("ess_singleton_isolated", "1");  // no daemon, which serves only to spawn processes
  set_default("pml", "ob1");                   // no probe for fabrics that match messages themselves
  set_default("btl", "self");                  // nor for any other network
}

/// HDF5 never uses shared file pointers, but Open MPI's own I/O layer sets them up for every file: with a named lock
/// that a killed job can leave shut. Its other layer, ROMIO, does not.
void prefer_romio() { set_default("io_ompio_priority", "1"); }

}  // namespace radconv
