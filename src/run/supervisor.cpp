#include "run/supervisor.hpp"

#include <atomic>
#include <csignal>
#include <utility>

namespace radconv {
namespace {

std::atomic<bool> signalled{false};

const Stopwatch& since_start() {
  static const Stopwatch clock;
  return clock;
}

void on_signal(int number, void (*handler)(int), int flags) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART | flags;
  if (sigaction(number, &action, nullptr) != 0) throw std::runtime_error("cannot catch signals");
}

}  // namespace

void start_supervision() {
  since_start();
  const auto ask_to_stop = [](int) { signalled = true; };
  on_signal(SIGTERM, ask_to_stop, 0);
  on_signal(SIGUSR1, ask_to_stop, 0);
  on_signal(SIGINT, ask_to_stop, static_cast<int>(SA_RESETHAND));
  // A file past the user's size limit then fails like one on a full disk, and a closed pipe ends no run.
  on_signal(SIGXFSZ, SIG_IGN, 0);
  on_signal(SIGPIPE, SIG_IGN, 0);
}

Supervisor::Supervisor(const Case& c, double wall_time, const ResultFiles& folder, Communicator ranks)
    : wall_time_(wall_time),
      checkpoint_seconds_(c.output.checkpoint_seconds),
      stop_file_(folder.stop_request()),
      ranks_(std::move(ranks)) {
  // About twice what the last checkpoint, fields and tables take, and a margin for a busy file system.
  constexpr double seconds_per_cell = 5e-6;
  seconds_to_finish_ =
      0.2 + seconds_per_cell * static_cast<double>(c.grid.cell_count()) / ranks_.size() + 0.02 * wall_time;
}

Supervisor::Orders Supervisor::orders() {
  longest_step_ = std::max(longest_step_, std::exchange(since_step_, {}).seconds());
  const bool is_late =
      since_start().seconds() + 1.5 * longest_step_ + seconds_to_finish_ > wall_time_ && wall_time_ < infinity;
  bool has_stop_file = false;
  if (constexpr double seconds_between_looks = 0.1; ranks_.is_root() && since_look_.seconds() > seconds_between_looks) {
    since_look_ = {};
    has_stop_file = is_there(stop_file_);
  }
  const auto vote = [](bool yes) { return yes ? 1.0 : 0.0; };
  std::array votes{vote(has_stop_file), vote(signalled), vote(is_late),
                   vote(since_checkpoint_.seconds() > checkpoint_seconds_)};
  ranks_.max_each(votes);

  // Left in place, it would stop the resumed run too.
  if (votes[0] > 0) ranks_.on_root([&] { remove_file(stop_file_); });
  const auto first = std::max_element(votes.begin(), votes.begin() + 3);
  return {votes[3] > 0, *first > 0 ? std::array{"stop_file", "signal", "wall_time"}[first - votes.begin()] : ""};
}

}  // namespace radconv
