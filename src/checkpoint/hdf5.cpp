#include "checkpoint/hdf5.hpp"

#include <fmt/format.h>
#include <hdf5.h>

#include <numeric>
#include <thread>
#include <utility>

#include "base/error.hpp"

#ifndef H5_HAVE_PARALLEL
#error "radconv needs an HDF5 that is built with MPI"
#endif

namespace radconv::hdf5 {
namespace {

std::vector<hsize_t> native(const Shape& shape) { return {shape.begin(), shape.end()}; }

/// The deepest message on HDF5's stack, which names the cause.
std::string last_failure() {
  std::string cause = "HDF5 failed";
  const auto take = [](unsigned depth, const H5E_error2_t* error, void* text) {
    if (depth == 0 && error->desc != nullptr) *static_cast<std::string*>(text) = error->desc;
    return 0;
  };
  if (H5Ewalk2(H5E_DEFAULT, H5E_WALK_UPWARD, take, &cause) < 0) return cause;
  const std::string marker = "error message = '";
  if (const auto at = cause.find(marker); at != std::string::npos) {
    cause.erase(0, at + marker.size());
    return cause.substr(0, cause.find('\''));
  }
  return cause.substr(0, cause.find_first_of(":\n"));
}

/// ROMIO would fill the gaps between a rank's pieces by reading and writing them again, under a lock that many cluster
/// file systems refuse.
struct Hints {
  MPI_Info handle = MPI_INFO_NULL;

  Hints() {
    check_mpi(MPI_Info_create(&handle));
    check_mpi(MPI_Info_set(handle, "romio_ds_write", "disable"));
  }
  Hints(const Hints&) = delete;
  Hints& operator=(const Hints&) = delete;
  ~Hints() {
    if (MPI_Info_free(&handle) != MPI_SUCCESS) std::terminate();
  }
};

}  // namespace

std::uint64_t size_of(const Shape& shape) {
  return std::accumulate(shape.begin(), shape.end(), std::uint64_t{1}, std::multiplies());
}

Handle::Handle(Handle&& other) noexcept : id_(std::exchange(other.id_, -1)), close_(other.close_) {}

int Handle::close() { return id_ < 0 ? 0 : close_(std::exchange(id_, -1)); }

File::File(std::filesystem::path path)
    : path_(std::move(path)), ranks_(Communicator::self()), writes_(false), file_(opened()) {}

File::File(std::filesystem::path path, Communicator ranks)
    : path_(std::move(path)), ranks_(std::move(ranks)), writes_(true), file_(opened()) {}

std::int64_t File::check(std::int64_t result) const {
  if (result >= 0) return result;
  const std::string message =
      fmt::format("cannot {} {}: {}.", writes_ ? "write" : "read", path_.string(), last_failure());
  if (ranks_.size() == 1) throw Error(ExitCode::file, message);

  // After a failure, parallel HDF5 leaves the ranks in different collective calls, even if they only close the file.
  // The one that removes it speaks for all.
  std::error_code ignored;
  if (!std::filesystem::remove(path_, ignored)) std::this_thread::sleep_for(std::chrono::seconds(5));
  ranks_.abort(Error(ExitCode::file, message));
}

Handle File::opened() {
  check(H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr));
  const Handle access(check(H5Pcreate(H5P_FILE_ACCESS)), H5Pclose);
#if !H5_VERSION_GE(1, 12, 0) || H5_VERSION_GE(1, 12, 1)
  // The results folder has its own lock, and many cluster file systems refuse HDF5's. Version 1.12.0 lacks this call.
  check(H5Pset_file_locking(access, false, true));
#endif
  if (!writes_) return {check(H5Fopen(path_.c_str(), H5F_ACC_RDONLY, access)), H5Fclose};

  // From 1.8 on, HDF5 guards its own structures with checksums.
  check(H5Pset_libver_bounds(access, H5F_LIBVER_V18, H5F_LIBVER_V18));
  if (ranks_.size() > 1) check(H5Pset_fapl_mpio(access, ranks_.handle(), Hints().handle));
  // The MPI-IO of MPICH and its kin takes whatever stands before a colon for the name of a file system.
  if (ranks_.size() > 1 && path_.string().find(':') != std::string::npos) {
    path_ = std::filesystem::absolute(path_);
    ranks_.together([&] { in_its_folder_.emplace(path_.parent_path()); });
  }
  const std::filesystem::path name = in_its_folder_ ? path_.filename() : path_;
  return {check(H5Fcreate(name.c_str(), H5F_ACC_TRUNC, H5P_DEFAULT, access)), H5Fclose};
}

File::Selection File::select(const Handle& array, const Block& block) const {
  const std::vector<hsize_t> count = native(block.count);
  Handle in_file(check(H5Dget_space(array)), H5Sclose);
  Handle in_memory(check(H5Screate_simple(static_cast<int>(count.size()), count.data(), nullptr)), H5Sclose);
  check(size_of(block.count) == 0
            ? H5Sselect_none(in_file)
            : H5Sselect_hyperslab(in_file, H5S_SELECT_SET, native(block.start).data(), nullptr, count.data(), nullptr));
  return {std::move(in_file), std::move(in_memory)};
}

void File::write(const std::string& name, const Shape& whole, const Block& block, const double* values, Stored stored) {
  const Handle space(check(H5Screate_simple(static_cast<int>(whole.size()), native(whole).data(), nullptr)), H5Sclose);
  const Handle link(check(H5Pcreate(H5P_LINK_CREATE)), H5Pclose);
  check(H5Pset_create_intermediate_group(link, 1));
  const Handle creation(check(H5Pcreate(H5P_DATASET_CREATE)), H5Pclose);
  check(H5Pset_fill_time(creation, H5D_FILL_TIME_NEVER));
  const hid_t type = stored == Stored::bytes ? H5T_STD_U8LE : H5T_IEEE_F64LE;
  Handle array(check(H5Dcreate2(file_, name.c_str(), type, space, link, creation, H5P_DEFAULT)), H5Dclose);

  const Handle transfer(check(H5Pcreate(H5P_DATASET_XFER)), H5Pclose);
  if (ranks_.size() > 1 && whole.size() > 1) check(H5Pset_dxpl_mpio(transfer, H5FD_MPIO_COLLECTIVE));
  const Selection spaces = select(array, block);
  const double nothing = 0;
  if (size_of(whole) > 0)
    check(H5Dwrite(array, H5T_NATIVE_DOUBLE, spaces.in_memory, spaces.in_file, transfer,
                   values != nullptr ? values : &nothing));
  check(array.close());
}

void File::set_attribute(const std::string& owner, const char* name, std::uint64_t value) {
  const Handle space(check(H5Screate(H5S_SCALAR)), H5Sclose);
  const Handle object(check(H5Oopen(file_, owner.c_str(), H5P_DEFAULT)), H5Oclose);
  const Handle attribute(check(H5Acreate2(object, name, H5T_STD_U64LE, space, H5P_DEFAULT, H5P_DEFAULT)), H5Aclose);
  check(H5Awrite(attribute, H5T_NATIVE_UINT64, &value));
}

void File::close() {
  check(H5Fflush(file_, H5F_SCOPE_GLOBAL));
  check(file_.close());
  in_its_folder_.reset();
}

std::vector<std::string> File::arrays() const {
  std::vector<std::string> links;
  const auto take = [](hid_t, const char* name, const H5L_info_t*, void* list) {
    static_cast<std::vector<std::string>*>(list)->emplace_back(name);
    return 0;
  };
  // Asked for any other order, HDF5 1.10 crashes on a damaged group.
  check(H5Lvisit(file_, H5_INDEX_NAME, H5_ITER_NATIVE, take, &links));
  std::erase_if(links, [&](const std::string& name) {
    return H5Iget_type(Handle(check(H5Oopen(file_, name.c_str(), H5P_DEFAULT)), H5Oclose)) != H5I_DATASET;
  });
  return links;
}

Shape File::shape(const std::string& name) const {
  const Handle array(check(H5Dopen2(file_, name.c_str(), H5P_DEFAULT)), H5Dclose);
  const Handle space(check(H5Dget_space(array)), H5Sclose);
  std::vector<hsize_t> sizes(check(H5Sget_simple_extent_ndims(space)));
  check(H5Sget_simple_extent_dims(space, sizes.data(), nullptr));
  return {sizes.begin(), sizes.end()};
}

std::vector<double> File::read(const std::string& name, const Block& block) const {
  std::vector<double> values(size_of(block.count));
  if (values.empty()) return values;
  const Handle array(check(H5Dopen2(file_, name.c_str(), H5P_DEFAULT)), H5Dclose);
  const Selection spaces = select(array, block);
  check(H5Dread(array, H5T_NATIVE_DOUBLE, spaces.in_memory, spaces.in_file, H5P_DEFAULT, values.data()));
  return values;
}

std::uint64_t File::attribute(const std::string& owner, const char* name) const {
  const Handle attribute(check(H5Aopen_by_name(file_, owner.c_str(), name, H5P_DEFAULT, H5P_DEFAULT)), H5Aclose);
  check(H5Sget_simple_extent_npoints(Handle(check(H5Aget_space(attribute)), H5Sclose)) == 1 ? 0 : -1);
  std::uint64_t value = 0;
  check(H5Aread(attribute, H5T_NATIVE_UINT64, &value));
  return value;
}

}  // namespace radconv::hdf5
