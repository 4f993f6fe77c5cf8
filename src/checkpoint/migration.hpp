#pragma once

#include "case/case.hpp"

/// All that radconv knows of what earlier releases stored.
namespace radconv::checkpoint {

class Checkpoint;

/// How a file of an earlier format serves the names of the present one.
struct Migration {
  std::map<std::string, std::string> moved;          ///< the stored name of each that had another
  std::map<std::string, std::vector<double>> lists;  ///< those that are worked out from others
  std::vector<std::string> begun_anew;               ///< the starts of the names that keep the values of a new run
};

/// Collective.
Migration migrate_from_format_1(const Checkpoint& stored);

/// As settings of the case `c`: the values that an earlier release filled in for a run that it has begun, where this
/// one would fill in others.
std::vector<std::string> earlier_defaults(const Case& begun, const Case& c);

}  // namespace radconv::checkpoint
