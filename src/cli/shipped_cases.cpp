#include <fmt/format.h>

#include <sstream>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/installation.hpp"
#include "cli/texts.hpp"
#include "input/document.hpp"
#include "input/names.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

/// Works on the text, so that the comments stay.
std::string with_mesh_inline(const std::filesystem::path& file) {
  const Entry root = load_yaml(file);
  const Entry* mesh = root.find("mesh");
  std::string text;
  std::istringstream lines(read_text(file));
  int number = 0;
  for (std::string line; std::getline(lines, line);) {
    if (mesh == nullptr || mesh->kind != Entry::Kind::scalar || ++number != mesh->place.line) {
      text += line + "\n";
      continue;
    }
    text += "mesh:\n";
    std::istringstream mesh_lines(read_text(mesh->place.resolve(mesh->text)));
    while (std::getline(mesh_lines, line)) text += "  " + line + "\n";
  }
  return text;
}

std::vector<std::filesystem::path> case_files() {
  std::vector<std::filesystem::path> files = files_in(shipped("cases"));
  std::erase_if(files, [](const std::filesystem::path& file) { return file.extension() != ".yaml"; });
  return files;
}

/// Those that a case names. A user's own of the same name stay.
void write_tables(const std::string& text) {
  for (const std::filesystem::path& file : files_in(shipped("cases"))) {
    if (text.find("table: " + file.filename().string()) != std::string::npos && !is_there(file.filename()))
      write_file(file.filename(), read_text(file));
  }
}

}  // namespace

std::string list_of_shipped_cases() {
  std::string text = "radconv new NAME writes one of these cases as NAME.yaml:\n\n";
  for (const std::filesystem::path& file : case_files()) {
    const Entry root = load_yaml(file);
    const Entry* description = root.find("description");
    text += fmt::format("  {:<22}{}\n", file.stem().string(), description != nullptr ? description->text : "");
  }
  return text;
}

std::string write_shipped_case(const std::string& name) {
  std::vector<std::string> names;
  for (const std::filesystem::path& file : case_files()) {
    names.push_back(file.stem().string());
    if (name != names.back() && name != file.filename()) continue;
    const std::string written = file.filename().string();
    if (is_there(written)) throw Error(ExitCode::bad_input, written + " is already here. Rename or remove it first.");
    write_file(written, with_mesh_inline(file));
    write_tables(read_text(file));
    return fmt::format("Wrote {0}. Next: radconv check {0}, and radconv run {0}.\n", written);
  }
  throw Error(ExitCode::bad_input, fmt::format("no shipped case is named {}.{} The cases are: {}.", in_quotes(name),
                                               did_you_mean(name, names), join(names)));
}

}  // namespace radconv
