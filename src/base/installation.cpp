#include "base/installation.hpp"

#include <cstdlib>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/numbers.hpp"

namespace radconv {

std::filesystem::path shipped(std::string_view folder) {
  std::error_code status;
  const std::filesystem::path beside = std::filesystem::read_symlink("/proc/self/exe", status).parent_path();
  check_file(status, "read", "/proc/self/exe");
  std::vector<std::filesystem::path> roots{beside / "share/radconv", beside.parent_path() / "share/radconv"};
  if (const char* chosen = std::getenv("RADCONV_DATA")) roots = {chosen};
  for (const std::filesystem::path& root : roots) {
    if (std::filesystem::path found = std::filesystem::canonical(root / folder, status); !status) return found;
  }
  throw Error(ExitCode::file, "cannot find " + (roots.back() / folder).string() +
                                  ". Set RADCONV_DATA to the folder share/radconv of the installation.");
}

std::uint64_t fingerprint(std::string_view bytes) {
  std::uint64_t hash = 0;
  for (const unsigned char byte : bytes) hash = scrambled(hash ^ byte);
  return hash;
}

std::uint64_t program_fingerprint() { return fingerprint(read_file("/proc/self/exe", std::size_t{1} << 30)); }

}  // namespace radconv
