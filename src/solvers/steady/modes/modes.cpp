#include "solvers/steady/modes/modes.hpp"

#include <slepceps.h>

#include "base/error.hpp"
#include "flow/heat_flow.hpp"
#include "flow/initial_state.hpp"
#include "solvers/steady/modes/resolvent.hpp"

namespace radconv {
namespace {

using petsc::check;
using petsc::Entries;
using Complex = std::complex<double>;

/// Those in which the state can change at no cost, if the boundaries allow it, as vectors of unknowns.
std::vector<petsc::Vector> neutral_directions(const Equations& equations) {
  const Flow& flow = equations.flow();
  std::vector<petsc::Vector> directions;
  const auto add = [&](const auto& value) {
    const Entries<double> entries(directions.emplace_back(petsc::duplicate(equations.inertia())));
    equations.for_each_unknown([&](int which, const Index& at, Offset n) { entries[n] = value(which, at); });
  };
  for (const int free : flow.variables().evolving()) {
    if (flow.variables()[free].has_free_level) add([&](int which, const Index&) { return which == free ? 1 : 0; });
  }
  for (const int a : flow.mesh().axes()) {
    const Axis& axis = flow.mesh().axis(a);
    if (!axis.periodic || !flow.immersion().is_empty()) continue;
    add([&](int which, const Index&) { return which == a ? 1 : 0; });
    add([&](int which, const Index& at) {
      const Field& field = flow.state()[which];
      return (field[shifted(at, a, 1)] - field[shifted(at, a, -1)]) /
             (axis.width[at[a]] * equations.magnitude_of(which));
    });
  }
  return directions;
}

/// The same on any ranks.
petsc::Vector noise_for(const Equations& equations) {
  petsc::Vector noise = petsc::duplicate(equations.inertia());
  const Entries<double> entries(noise);
  const Mesh& mesh = equations.flow().mesh();
  equations.for_each_unknown([&](int which, const Index& at, Offset n) {
    entries[n] = cell_noise(mesh, at, which < variable::temperature ? mesh.axis(which).direction : which);
  });
  return noise;
}

/// SLEPc's Krylov-Schur method on the resolvent.
class ModeFinder {
 public:
  ModeFinder(const Equations& equations, const ModeSearch& search, const ModeReport& report)
      : equations_(equations),
        search_(search),
        report_(report),
        linear_tolerance_(search.accuracy / 100),
        own_rate_(choose_shift(equations)),
        shift_(search.slow.value_or(own_rate_)),
        resolvent_(equations, shift_, linear_tolerance_),
        neutral_(neutral_directions(equations)) {
    for (const petsc::Vector& direction : neutral_) check(VecPointwiseMult(direction, direction, resolvent_.weights()));
  }

  std::vector<Mode> find() {
    set_up();
    check(EPSSolve(solver_));
    resolvent_.restore_flow();
    if (interruption_) std::rethrow_exception(interruption_);
    std::vector<Mode> modes;
    for (auto [s, number] : settled_rates()) {
      // Dozens more may have settled, whose shapes would only fill the memory.
      if (s.real() < 0 && std::ssize(modes) >= search_.wanted + std::ssize(neutral_)) break;
      std::array<petsc::Vector, 2> z{petsc::duplicate(equations_.inertia()), petsc::duplicate(equations_.inertia())};
      check(EPSGetEigenvector(solver_, number, z[0], z[1]));
      // Errors may join two equal, stationary modes into a pair. Each part of it is then one of them.
      if (std::abs(s.imag()) < std::max(1e-4 * shift_, uncertainty_of(s))) {
        if (s.imag() < 0) std::swap(z[0], z[1]);
        check(VecSet(z[1], 0));
        s.imag(0);
      }
      if (s.imag() >= 0) modes.push_back(mode_of(s, std::move(z)));
    }
    return modes;
  }

 private:
  /// In shifts. Beyond it, θ is lost in the error of the linear solves.
  static constexpr double fastest = 1e4;
  /// Neither shear nor buoyancy can drive a mode so fast. That error can, by turning the sign of a small θ.
  static constexpr double fastest_growth = 100;

  /// By falling rank, each with the number of its eigenvector.
  [[nodiscard]] std::vector<std::pair<Complex, PetscInt>> settled_rates() const {
    PetscInt found = 0;
    check(EPSGetConverged(solver_, &found));
    std::vector<std::pair<Complex, PetscInt>> rates;
    for (PetscInt n = 0; n < found; ++n) {
      double real = 0;
      double imaginary = 0;
      check(EPSGetEigenvalue(solver_, n, &real, &imaginary));
      const Complex s = rate_of(real, imaginary);
      if (std::abs(s) < fastest * shift_ && s.real() < fastest_growth * shift_) rates.emplace_back(s, n);
    }
    std::ranges::stable_sort(rates, std::greater(), [&](const auto& rate) { return rank_of(rate.first); });
    return rates;
  }

  [[nodiscard]] double rank_of(const Complex& s) const {
    return search_.near ? -std::abs(Complex(s.real(), std::abs(s.imag())) - *search_.near) : s.real();
  }

  /// An early guess near θ = 0 may stand for any large s, also a growing one, so its rank is lowered by this.
  [[nodiscard]] double doubt_about(const Complex& s) const {
    constexpr double fastest_wave = 4;  // in shifts; those that grow are rarely faster
    return 0.02 * square(std::max(std::abs(s) - fastest_wave * shift_, 0.0)) / shift_;
  }

  /// The solves miss θ by about their tolerance at most, and twice that is safe.
  [[nodiscard]] double uncertainty_of(const Complex& s) const { return 2 * linear_tolerance_ * std::abs(shift_ - s); }

  [[nodiscard]] Complex rate_of(double real, double imaginary) const {
    const Complex theta(real, imaginary);
    return std::abs(theta) * fastest * shift_ > 0.5 ? shift_ - 1.0 / theta : -2 * fastest * shift_;
  }

  void apply(Vec z, Vec result) {
    resolvent_.apply(z, result);
    report_(++solves_);
  }

  static PetscErrorCode multiply(Mat matrix, Vec z, Vec result) {
    return petsc::callback([&] {
      void* self = nullptr;
      check(MatShellGetContext(matrix, static_cast<void*>(&self)));
      auto& finder = *static_cast<ModeFinder*>(self);
      // SLEPc cannot be unwound from the middle of a search, so it is fed zeros until it next asks whether to stop.
      try {
        if (!finder.interruption_) return finder.apply(z, result);
      } catch (const Error&) {
        finder.interruption_ = std::current_exception();
      }
      check(VecSet(result, 0));
    });
  }

  static PetscErrorCode decide_to_stop(EPS solver, PetscInt iterations, PetscInt most, PetscInt converged,
                                       PetscInt wanted, EPSConvergedReason* reason, void* self) {
    const bool is_interrupted = static_cast<const ModeFinder*>(self)->interruption_ != nullptr;
    return EPSStoppingBasic(solver, iterations, is_interrupted ? 0 : most, converged, wanted, reason, nullptr);
  }

  static PetscErrorCode compare(double real, double imaginary, double other_real, double other_imaginary,
                                PetscInt* order, void* self) {
    const auto& finder = *static_cast<const ModeFinder*>(self);
    const auto rank = [&](const Complex& s) { return finder.rank_of(s) - finder.doubt_about(s); };
    const double lead = rank(finder.rate_of(real, imaginary)) - rank(finder.rate_of(other_real, other_imaginary));
    *order = lead > 0 ? -1 : (lead < 0 ? 1 : 0);
    return petsc::success;
  }

  /// That of s, relative to its distance from the threshold.
  static PetscErrorCode estimate_error(EPS /*solver*/, double real, double imaginary, double residual, double* error,
                                       void* self) {
    const auto& finder = *static_cast<const ModeFinder*>(self);
    const Complex s = finder.rate_of(real, imaginary);
    const double distance = std::abs(s.real() - finder.doubt_about(s)) + 0.01 * finder.shift_;
    *error = residual * std::norm(finder.shift_ - s) / distance;
    return petsc::success;
  }

  void set_up() {
    MPI_Comm ranks = equations_.flow().mesh().ranks().handle();
    const PetscInt size = equations_.local_size();
    check(MatCreateShell(ranks, size, size, PETSC_DETERMINE, PETSC_DETERMINE, this, operator_.out()));
    check(petsc::set_product(operator_, multiply));
    check(EPSCreate(ranks, solver_.out()));
    check(EPSSetOperators(solver_, operator_, nullptr));
    check(EPSSetProblemType(solver_, EPS_NHEP));
    check(EPSSetEigenvalueComparison(solver_, compare, this));
    check(EPSSetWhichEigenpairs(solver_, EPS_WHICH_USER));
    check(EPSSetConvergenceTestFunction(solver_, estimate_error, this, nullptr));
    check(EPSSetStoppingTestFunction(solver_, decide_to_stop, this, nullptr));

    PetscInt unknowns = 0;
    check(VecGetSize(equations_.inertia(), &unknowns));
    // An oscillating mode is a pair of eigenvalues. It stands out from the slow, stationary ones only in a large basis.
    const auto wanted = static_cast<PetscInt>(2 * search_.wanted - 1 + std::ssize(neutral_));
    const PetscInt basis = std::min<PetscInt>((search_.slow ? 8 : 70) + 2 * wanted, unknowns);
    check(EPSSetDimensions(solver_, std::min<PetscInt>(wanted, basis - 2), basis, PETSC_DEFAULT));
    check(EPSSetTolerances(solver_, search_.accuracy, 150));

    share_out_work(size, basis + 1);

    const petsc::Vector start = noise_for(equations_);
    if (search_.start != nullptr) check(VecPointwiseMult(start, search_.start, resolvent_.weights()));
    Vec first = start;
    check(EPSSetInitialSpace(solver_, 1, &first));
    check(EPSSetFromOptions(solver_));
  }

  void share_out_work(PetscInt local_size, PetscInt vectors) {
    // Ranks on unlike processors would round the small dense problem differently, and could then part ways.
    DS dense = nullptr;
    check(EPSGetDS(solver_, &dense));
    check(DSSetParallel(dense, DS_PARALLEL_SYNCHRONIZED));
    // Before 3.20 the basis is by default one vector, whose length overflows. As a matrix, only a rank's share counts.
    const bool overflows = local_size > std::numeric_limits<PetscInt>::max() / vectors;
    BV basis = nullptr;
    check(EPSGetBV(solver_, &basis));
    check(BVSetType(basis, equations_.flow().mesh().ranks().any(overflows) ? BVVECS : BVMAT));
  }

  [[nodiscard]] bool is_neutral(const Complex& s, const std::array<petsc::Vector, 2>& z) const {
    double share = 0;
    for (const petsc::Vector& direction : neutral_) {
      const double length = petsc::norm(direction);
      for (const petsc::Vector& part : z) {
        double product = 0;
        check(VecDot(direction, part, &product));
        // A state without a pattern has only the errors of its solve along the axis.
        if (length * equations_.typical().length > 1e-4 * petsc::norm(resolvent_.weights()))
          share += square(product / length);
      }
    }
    return std::abs(s) < 2e-3 * own_rate_ && share > 0.8 * (square(petsc::norm(z[0])) + square(petsc::norm(z[1])));
  }

  [[nodiscard]] Mode mode_of(const Complex& s, std::array<petsc::Vector, 2> z) const {
    const bool neutral = is_neutral(s, z);
    const Communicator& ranks = equations_.flow().mesh().ranks();
    {
      const Entries<const double> weights(resolvent_.weights());
      const Entries<double> real(z[0]);
      const Entries<double> imaginary(z[1]);
      const auto entry = [&](std::size_t n) {
        return weights[n] > 0 ? Complex(real[n], imaginary[n]) / weights[n] : 0;
      };
      Complex largest;
      for (std::size_t n = 0; n < real.size(); ++n)
        largest = std::norm(entry(n)) > std::norm(largest) ? entry(n) : largest;
      const bool holds_it = std::norm(largest) == ranks.max(std::norm(largest));
      if (ranks.min(holds_it ? ranks.rank() : ranks.size()) != ranks.rank()) largest = 0;
      largest = {ranks.sum(largest.real()), ranks.sum(largest.imag())};
      for (std::size_t n = 0; n < real.size(); ++n) {
        const Complex value = entry(n) / largest;
        real[n] = value.real();
        imaginary[n] = value.imag();
      }
    }
    return {s.real(), s.imag(), uncertainty_of(s), neutral, std::move(z)};
  }

  const Equations& equations_;
  ModeSearch search_;
  const ModeReport& report_;
  double linear_tolerance_;
  double own_rate_;  // of the flow
  double shift_;
  Resolvent resolvent_;
  std::vector<petsc::Vector> neutral_;
  petsc::Matrix operator_;
  petsc::Handle<EPS, EPSDestroy> solver_;
  int solves_ = 0;
  std::exception_ptr interruption_;
};

}  // namespace

std::vector<Mode> find_modes(const Equations& equations, const ModeSearch& search, const ModeReport& report) {
  std::vector<Mode> modes = ModeFinder(equations, search, report).find();
  if (leading_of(modes) != nullptr) return modes;
  throw Error(ExitCode::not_solved,
              "the search for modes did not settle. Refine the mesh, or let it go on for longer with `-- -eps_max_it "
              "1000`.");
}

std::vector<Mode> try_to_find_modes(const Equations& equations, const ModeSearch& search, const ModeReport& report) {
  try {
    return find_modes(equations, search, report);
  } catch (const Error& error) {
    if (error.code() != ExitCode::not_solved) throw;
    return {};
  }
}

const Mode* leading_of(const std::vector<Mode>& modes) {
  const auto found = std::ranges::find(modes, false, &Mode::is_neutral);
  return found == modes.end() ? nullptr : &*found;
}

Equations equations_of(Flow& solved) {
  const Case& c = solved.description();
  const bool is_known = solved.variables()[variable::temperature].is_bounded();
  Equations equations(
      solved, estimate_magnitudes(c, is_known ? std::nullopt : temperature_magnitude(solved, estimate_magnitudes(c))));
  equations.use_true_inertia();
  return equations;
}

}  // namespace radconv
