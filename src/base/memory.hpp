#pragma once

#include <filesystem>

namespace radconv {

/// The bytes that this process's control group may use, as a scheduler or a container limits them; infinity without a
/// limit. It knows both versions of Linux's control groups. `root` is that of the file system.
double control_group_memory(const std::filesystem::path& root = "/");

/// The share of one rank in the machine's memory, or less under any limit.
double memory_for_each_of(int ranks_on_machine);

}  // namespace radconv
