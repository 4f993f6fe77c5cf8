#include "base/vtk_threads.hpp"

#include <vtkSMPTools.h>

#include <stdexcept>

namespace radconv {

void keep_vtk_serial() {
  if (!vtkSMPTools::SetBackend("Sequential")) throw std::runtime_error("VTK cannot run without threads");
}

}  // namespace radconv
