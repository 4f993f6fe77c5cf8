#include "output/mode_fields.hpp"

#include "output/frame_files.hpp"
#include "output/series_file.hpp"

namespace radconv {

void write_mode_fields(const Equations& equations, const std::vector<Mode>& modes, const ResultFiles& folder) {
  const Mesh& mesh = equations.flow().mesh();
  if (!equations.flow().description().output.fields) return;
  mesh.ranks().on_root([&] { make_folder(folder.modes()); });
  std::string entries;
  for (std::size_t number = 1; number <= modes.size(); ++number) {
    const std::array<State, 2> parts{equations.fields_of(modes[number - 1].shape[0]),
                                     equations.fields_of(modes[number - 1].shape[1])};
    std::vector<CellArray> arrays;
    for (const int part : {0, 1}) {
      const std::string suffix = part == 0 ? "" : "_imaginary";
      arrays.push_back(scalar_array("temperature" + suffix, mesh, parts[part][variable::temperature], 1, 0));
      arrays.push_back(velocity_array("velocity" + suffix, mesh, parts[part]));
    }
    write_cell_frame(folder.modes() / mode_name(number), mesh, arrays, static_cast<double>(number));
    entries += series_entry(mode_name(number) + cell_index_extension, static_cast<double>(number), "modes");
  }
  mesh.ranks().on_root([&] { write_series(folder.mode_series(), entries); });
}

}  // namespace radconv
