#include "base/petsc.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <slepcsys.h>

#include <algorithm>
#include <limits>

#include "base/error.hpp"
#include "base/open_mpi.hpp"
#include "base/phase.hpp"
#include "base/vtk_threads.hpp"

namespace radconv::petsc {
namespace {

struct Failure {
  std::string message;
  std::exception_ptr exception;
};

Failure& pending_failure() {
  static Failure failure;
  return failure;
}

/// Replaces PETSc's traceback on every rank by a message that `check` throws.
PetscErrorCode keep_message(MPI_Comm /*ranks*/, int /*line*/, const char* function, const char* /*file*/,
                            PetscErrorCode code, PetscErrorType type, const char* message, void* /*context*/) {
  if (type == PETSC_ERROR_INITIAL) {
    pending_failure().message =
        fmt::format("{} ({})", message != nullptr ? message : "", function != nullptr ? function : "");
  }
  return code;
}

/// The ranks already fill the cores, so threads in BLAS, MUMPS or VTK would only fight them. They would also make the
/// last digits differ from run to run.
void keep_libraries_serial() {
  for (const char* setter : {"openblas_set_num_threads", "omp_set_num_threads"}) {
    if (void* symbol = dlsym(RTLD_DEFAULT, setter)) reinterpret_cast<void (*)(int)>(symbol)(1);
  }
  keep_vtk_serial();
}

void set_default_option(PC preconditioner, const char* option, const char* value) {
  const char* prefix = nullptr;
  check(PCGetOptionsPrefix(preconditioner, &prefix));
  const std::string name = fmt::format("-{}{}", prefix != nullptr ? prefix : "", option);
  if (!has_option(name)) check(PetscOptionsSetValue(nullptr, name.c_str(), value));
}

}  // namespace

PetscErrorCode defer(std::exception_ptr exception) {
  pending_failure().exception = std::move(exception);
  return PETSC_ERR_USER;
}

void check(PetscErrorCode code) {
  if (code == success) return;
  const Failure failure = std::exchange(pending_failure(), {});
  if (failure.exception) std::rethrow_exception(failure.exception);
  // Every rank reads the same options, so these faults strike them all.
  if (code == PETSC_ERR_ARG_UNKNOWN_TYPE || code == PETSC_ERR_SUP) {
    throw Error(ExitCode::bad_input, fmt::format("PETSc: {}. Check the options after '--'.", failure.message));
  }
  throw std::runtime_error("PETSc: " + failure.message);
}

void SparseRows::end_row() {
  std::sort(row_.begin(), row_.end());
  PetscInt previous = -1;
  for (const auto& [column, value] : row_) {
    if (column == previous) {
      values_.back() += value;
    } else {
      columns_.push_back(column);
      values_.push_back(value);
    }
    previous = column;
  }
  row_.clear();
  starts_.push_back(static_cast<PetscInt>(columns_.size()));
}

Matrix SparseRows::assemble(MPI_Comm ranks, PetscInt local_columns) const {
  Matrix matrix;
  check(MatCreate(ranks, matrix.out()));
  check(
      MatSetSizes(matrix, static_cast<PetscInt>(starts_.size()) - 1, local_columns, PETSC_DETERMINE, PETSC_DETERMINE));
  check(MatSetType(matrix, MATAIJ));
  // PETSc acts on whichever of the two fits the number of ranks.
  check(MatSeqAIJSetPreallocationCSR(matrix, starts_.data(), columns_.data(), values_.data()));
  check(MatMPIAIJSetPreallocationCSR(matrix, starts_.data(), columns_.data(), values_.data()));
  return matrix;
}

Vector duplicate(Vec vector) {
  Vector result;
  check(VecDuplicate(vector, result.out()));
  return result;
}

Vector copy_of(Vec vector) {
  Vector result = duplicate(vector);
  check(VecCopy(vector, result));
  return result;
}

double norm(Vec vector, NormType type) {
  double value = 0;
  check(VecNorm(vector, type, &value));
  return value;
}

bool has_option(const std::string& name) {
  PetscBool given = PETSC_FALSE;
  check(PetscOptionsHasName(nullptr, nullptr, name.c_str(), &given));
  return given == PETSC_TRUE;
}

void require_countable(std::int64_t unknowns) {
  if (unknowns <= std::numeric_limits<PetscInt>::max()) return;
  throw Error(ExitCode::bad_input, fmt::format("{} unknowns are more than this PETSc can index. Build radconv on a "
                                               "PETSc configured with --with-64-bit-indices, or use fewer cells.",
                                               unknowns));
}

void use_direct_solver(PC preconditioner) {
  check(PCSetType(preconditioner, PCLU));
  if (!has_mumps) return;
  check(PCFactorSetMatSolverType(preconditioner, MATSOLVERMUMPS));
  // Pivoting around the zero pressure diagonal needs more room than MUMPS foresees, and on these matrices its
  // approximate minimum fill ordering is much quicker than its default.
  set_default_option(preconditioner, "mat_mumps_icntl_14", "200");
  set_default_option(preconditioner, "mat_mumps_icntl_7", "2");
}

void use_algebraic_multigrid(PC preconditioner) {
#ifdef PETSC_HAVE_HYPRE
  check(PCSetType(preconditioner, PCHYPRE));
  // The defaults make dense coarse levels in 3-D, and smooth twice as much as a symmetric cycle needs.
  for (const auto& [option, value] : {std::pair{"coarsen_type", "HMIS"},
                                      {"interp_type", "ext+i"},
                                      {"P_max", "4"},
                                      {"no_CF", "true"},
                                      {"relax_type_down", "SOR/Jacobi"},
                                      {"relax_type_up", "backward-SOR/Jacobi"}})
    set_default_option(preconditioner, fmt::format("pc_hypre_boomeramg_{}", option).c_str(), value);
#else
  check(PCSetType(preconditioner, PCGAMG));
#endif
}

std::string failure_of(KSP solver) {
  KSPConvergedReason reason = KSP_CONVERGED_ITERATING;
  check(KSPGetConvergedReason(solver, &reason));
  if (reason > 0) return {};
  KSPType type = nullptr;
  PetscInt iterations = 0;
  check(KSPGetType(solver, &type));
  check(KSPGetIterationNumber(solver, &iterations));
  return fmt::format("KSP {} stopped with {} after {} iterations", type, KSPConvergedReasons[reason], iterations);
}

Session::Session(std::vector<std::string> options) : options_(std::move(options)) {
  // A .petscrc that was meant for another program would change the solvers unseen.
  options_.insert(options_.begin(), {"radconv", "-no_signal_handler", "-skip_petscrc"});
  for (std::string& option : options_) arguments_.push_back(option.data());
  int count = static_cast<int>(arguments_.size());
  arguments_.push_back(nullptr);
  char** values = arguments_.data();
  prefer_romio();
  check(SlepcInitialize(&count, &values, nullptr, nullptr));
  check(PetscPushErrorHandler(keep_message, nullptr));
  keep_libraries_serial();
  register_phases();
}

Session::~Session() {
  if (PetscPopErrorHandler() != success || SlepcFinalize() != success) std::terminate();
}

}  // namespace radconv::petsc
