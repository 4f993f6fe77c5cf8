#pragma once

#include <stdexcept>
#include <string>

namespace radconv {

enum class ExitCode { done = 0, validation_failed = 1, bad_input = 2, not_solved = 3, file = 4 };

/// A failure to tell the user about. Every rank must throw it, or none: code that can fail on some ranks only runs
/// inside Communicator::together.
class Error : public std::runtime_error {
 public:
  Error(ExitCode code, const std::string& message) : std::runtime_error(message), code_(code) {}
  [[nodiscard]] ExitCode code() const { return code_; }

 private:
  ExitCode code_;
};

}  // namespace radconv
