#include "base/memory.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

#include "base/numbers.hpp"

namespace radconv {

double control_group_memory(const std::filesystem::path& root) {
  double least = infinity;
  std::ifstream groups(root / "proc/self/cgroup");
  // Each line reads "number:controllers:/group". Version 2 names no controllers.
  for (std::string line; std::getline(groups, line);) {
    const std::size_t first = line.find(':');
    const std::size_t second = line.find(":/", first + 1);
    if (second == std::string::npos) continue;
    const std::string controllers = line.substr(first + 1, second - first - 1);
    if (!controllers.empty() && ("," + controllers + ",").find(",memory,") == std::string::npos) continue;
    const char* file = controllers.empty() ? "memory.max" : "memory.limit_in_bytes";
    for (std::filesystem::path group = line.substr(second + 2);; group = group.parent_path()) {
      if (double limit = 0; std::ifstream(root / "sys/fs/cgroup" / controllers / group / file) >> limit)
        least = std::min(least, limit);
      if (!group.has_relative_path()) break;
    }
  }
  return least;
}

double memory_for_each_of(int ranks_on_machine) {
  double machine = static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  if (machine <= 0) machine = infinity;
  rlimit own{};
  if (getrlimit(RLIMIT_AS, &own) != 0) own.rlim_cur = RLIM_INFINITY;
  return std::min(std::min(machine, control_group_memory()) / ranks_on_machine, static_cast<double>(own.rlim_cur));
}

}  // namespace radconv
