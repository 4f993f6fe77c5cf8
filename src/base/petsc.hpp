#pragma once

#include <petscksp.h>

#include <cstdint>
#include <exception>
#include <span>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

/// RAII over PETSc, and the one place that knows how its versions differ.
namespace radconv::petsc {

static_assert(std::is_same_v<PetscScalar, double>, "radconv needs PETSc with real, double-precision scalars");

/// PETSC_SUCCESS exists only from 3.19 on.
inline constexpr auto success = static_cast<PetscErrorCode>(0);

#ifdef PETSC_HAVE_MUMPS
inline constexpr bool has_mumps = true;
#else
inline constexpr bool has_mumps = false;
#endif

/// Throws unless a PETSc call succeeded.
void check(PetscErrorCode code);

/// Runs C++ from a PETSc callback: an exception waits until PETSc has unwound, and `check` throws it again.
PetscErrorCode defer(std::exception_ptr exception);
template <class Work>
PetscErrorCode callback(const Work& work) {
  try {
    work();
    return success;
  } catch (...) {
    return defer(std::current_exception());
  }
}

template <class Object, PetscErrorCode (*Destroy)(Object*)>
class Handle {
 public:
  Handle() = default;
  Handle(Handle&& other) noexcept : object_(std::exchange(other.object_, nullptr)) {}
  Handle& operator=(Handle&& other) noexcept {
    std::swap(object_, other.object_);
    return *this;
  }
  ~Handle() {
    if (object_ != nullptr && Destroy(&object_) != success) std::terminate();
  }

  operator Object() const { return object_; }
  /// Where a PETSc constructor puts the new object.
  Object* out() {
    *this = Handle();
    return &object_;
  }

 private:
  Object object_ = nullptr;
};

using Vector = Handle<Vec, VecDestroy>;
using Matrix = Handle<Mat, MatDestroy>;
using Krylov = Handle<KSP, KSPDestroy>;
using Preconditioner = Handle<PC, PCDestroy>;
using NullSpace = Handle<MatNullSpace, MatNullSpaceDestroy>;

/// This rank's entries of a vector, for the lifetime of the object; `const double` gives read access.
template <class Value>
class Entries : public std::span<Value> {
 public:
  explicit Entries(Vec vector) : vector_(vector) {
    PetscInt size = 0;
    check(VecGetLocalSize(vector, &size));
    if constexpr (std::is_const_v<Value>) {
      check(VecGetArrayRead(vector, &data_));
    } else {
      check(VecGetArray(vector, &data_));
    }
    std::span<Value>::operator=(std::span<Value>(data_, size));
  }
  Entries& operator=(Entries&&) = delete;
  ~Entries() {
    if constexpr (std::is_const_v<Value>) {
      if (VecRestoreArrayRead(vector_, &data_) != success) std::terminate();
    } else {
      if (VecRestoreArray(vector_, &data_) != success) std::terminate();
    }
  }

 private:
  Vec vector_;
  Value* data_ = nullptr;
};

/// This rank's rows of a sparse matrix, built one after the other.
class SparseRows {
 public:
  /// Entries of one row may come in any order; those in the same column add up.
  void add(PetscInt column, double value) { row_.emplace_back(column, value); }
  void end_row();
  [[nodiscard]] Matrix assemble(MPI_Comm ranks, PetscInt local_columns) const;

 private:
  std::vector<std::pair<PetscInt, double>> row_;
  std::vector<PetscInt> starts_{0};
  std::vector<PetscInt> columns_;
  std::vector<double> values_;
};

/// Gives a shell matrix its product with a vector.
inline PetscErrorCode set_product(Mat shell, PetscErrorCode (*multiply)(Mat, Vec, Vec)) {
#if PETSC_VERSION_GE(3, 24, 0)
  return MatShellSetOperation(shell, MATOP_MULT,
                              reinterpret_cast<PetscErrorCodeFn*>(reinterpret_cast<void (*)()>(multiply)));
#else
  return MatShellSetOperation(shell, MATOP_MULT, reinterpret_cast<void (*)()>(multiply));
#endif
}

Vector duplicate(Vec vector);
Vector copy_of(Vec vector);
double norm(Vec vector, NormType type = NORM_2);

/// Whether the user has given an option, such as "-pc_type".
bool has_option(const std::string& name);

/// Refuses a problem with more unknowns than this PETSc's indices can count.
void require_countable(std::int64_t unknowns);

/// Makes `preconditioner` an exact factorisation by MUMPS. The others in PETSc do not pivot enough, or not in parallel.
void use_direct_solver(PC preconditioner);
/// Makes it algebraic multigrid for a symmetric matrix. The choices take effect with the solver's other options.
void use_algebraic_multigrid(PC preconditioner);

/// Why the last solve failed, or nothing if it converged.
std::string failure_of(KSP solver);

/// Starts MPI, PETSc and SLEPc, and ends them.
class Session {
 public:
  explicit Session(std::vector<std::string> options);
  Session& operator=(Session&&) = delete;
  ~Session();

 private:
  std::vector<std::string> options_;  // PETSc keeps pointers into both
  std::vector<char*> arguments_;
};

}  // namespace radconv::petsc
