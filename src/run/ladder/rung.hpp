#pragma once

#include "advice/fluid_choice.hpp"
#include "output/json.hpp"

namespace radconv {

/// One attempt at a case: what radconv has chosen for it, and what it remembers of the attempts before.
struct Rung {
  enum class Way { as_read, laminar, averaged, in_time };

  Way way = Way::as_read;
  std::string reason = "The case names its method.";
  std::string closure = "none";  ///< if the user left that open
  FluidChoice fluid{};
  double fineness = 1;
  bool is_trial = false;  ///< whether its mesh is too coarse for an answer, and serves to decide the rest cheaply
  bool is_last = false;   ///< whether its result stands, whatever it is
  int repeats = 0;        ///< with other properties
  int refinements = 0;
  bool has_tried_laminar = false;
  bool starts_afresh = true;  ///< or else from the state of the attempt before

  // Of a mean over time.
  double difference = 0;  ///< of temperature, as found so far
  double turnover_time = 0;
  double mean_from = 0;
  double end_time = 0;
  int extensions = 0;

  /// Of the last mesh that gave an answer; 0 if none has.
  double coarser_fineness = 0;
  std::vector<double> coarser_means{};
};

NLOHMANN_JSON_SERIALIZE_ENUM(Rung::Way, {{Rung::Way::as_read, "as_read"},
                                         {Rung::Way::laminar, "laminar"},
                                         {Rung::Way::averaged, "averaged"},
                                         {Rung::Way::in_time, "in_time"}})
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(FluidChoice, model, reference_temperature)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Rung, way, reason, closure, fluid, fineness, is_trial, is_last, repeats, refinements,
                                   has_tried_laminar, starts_afresh, difference, turnover_time, mean_from, end_time,
                                   extensions, coarser_fineness, coarser_means)

/// The settings that put a case on a rung. They replace no key that the user gave, but for a solid's heat capacity.
Choices choices_for(const Rung& rung, const Case& asked);

/// The case, read again with those.
Case case_on(const Rung& rung, const Case& asked);

}  // namespace radconv
