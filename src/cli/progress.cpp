#include "cli/progress.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <utility>

namespace radconv {
namespace {

std::string output_of(int process) {
  std::error_code unknown;
  return std::filesystem::read_symlink(fmt::format("/proc/{}/fd/1", process), unknown).string();
}

int parent_of(int process) {
  std::ifstream status(fmt::format("/proc/{}/status", process));
  int parent = 0;
  for (std::string word; status >> word;) {
    if (word == "PPid:") status >> parent;
  }
  return parent;
}

std::string clock_time(double seconds) {
  const auto whole = std::llround(std::min(seconds, 1e9));
  return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

}  // namespace

bool output_is_a_terminal() {
  if (isatty(STDOUT_FILENO) == 0) return false;
  if (std::getenv("OMPI_COMM_WORLD_SIZE") == nullptr) return true;
  // Open MPI gives each rank a terminal of its own even in a batch job, so it is the launcher's output that counts.
  int process = getpid();
  const std::string own = output_of(process);
  while (process > 1 && output_of(process) == own) process = parent_of(process);
  return output_of(process).starts_with("/dev/pts/") || output_of(process).starts_with("/dev/tty");
}

void Progress::end() {
  if (std::exchange(bar_is_showing_, false)) std::cout << "\r\033[K" << std::flush;
  last_fraction_ = 2;
}

void Progress::show(double fraction, const std::string& text) {
  // A steady run can fall back a little, but only a new run by half.
  if (std::exchange(last_fraction_, fraction) > fraction + 0.5) {
    elapsed_ = {};
    next_showing_ = quiet_seconds_;
    first_fraction_ = fraction;
  }
  const double now = elapsed_.seconds();
  if (now < quiet_seconds_ || (now < next_showing_ && fraction < 1)) return;
  const std::string left =
      fraction > first_fraction_ ? clock_time(now * (1 - fraction) / (fraction - first_fraction_)) : "?";
  const std::string line = fmt::format("{:3.0f}%, {} left: {}", 100 * fraction, left, text);
  if (on_terminal_) {
    constexpr std::size_t bar_width = 14;
    const std::string bar(static_cast<std::size_t>(fraction * bar_width), '#');
    // Wrapping is off while the line is drawn, so that a narrow terminal cuts it short.
    std::cout << fmt::format("\r\033[?7l[{:<{}}] {}\033[K\033[?7h", bar, bar_width, line) << std::flush;
    bar_is_showing_ = true;
    next_showing_ = now + 0.1;
  } else {
    std::cout << line << std::endl;
    next_showing_ = now + std::min(now / 5, 300.0) + std::max(quiet_seconds_, 0.5);
  }
}

}  // namespace radconv
