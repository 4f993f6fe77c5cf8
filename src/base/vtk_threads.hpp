#pragma once

namespace radconv {

/// Keeps VTK's filters and writers from starting threads.
void keep_vtk_serial();

}  // namespace radconv
