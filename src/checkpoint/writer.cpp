#include "checkpoint/writer.hpp"

#include "base/error.hpp"
#include "base/files.hpp"
#include "checkpoint/format.hpp"
#include "checkpoint/reader.hpp"

namespace radconv::checkpoint {
namespace {

using hdf5::File;

/// Without a file, it only adds up the room that one would take.
class Writer : public Archive {
 public:
  Writer(const Mesh& mesh, File* file) : mesh_(mesh), ranks_(mesh.ranks()), file_(file) {}

  [[nodiscard]] bool is_restoring() const override { return false; }
  [[nodiscard]] bool keeps_layout() const override { return true; }
  [[nodiscard]] std::uint64_t bytes() const { return bytes_; }
  [[nodiscard]] std::uint64_t arrays() const { return arrays_; }

  void shared(const std::string& name, std::vector<double>& values) override {
    list(name, values, File::Stored::doubles);
  }

  void by_rank(const std::string& name, std::vector<double>& values) override {
    std::vector<double> counts(ranks_.size());
    counts[ranks_.rank()] = static_cast<double>(values.size());
    ranks_.sum_each(counts);
    shared(name + "/counts", counts);
    put(name + "/values", {count_of(counts, ranks_.size())}, {{count_of(counts, ranks_.rank())}, {values.size()}},
        values);
  }

  void spread(const std::string& name, const Window& window) override {
    std::vector<double> values;
    if (file_ != nullptr) {
      values.reserve(window.owned.size());
      for_each_value(mesh_, window, window.owned, [&](double value) { values.push_back(value); });
    }
    put(name, in_file_order(mesh_, window.whole), block_of(mesh_, window, window.owned), values);
  }

  void describe(const Case& c) {
    std::vector<double> text;
    for (const unsigned char byte : c.resolved_yaml) text.push_back(byte);
    list("case", text, File::Stored::bytes);
    for (int d = 0; d < 3; ++d) list(std::string("mesh/") + direction_names[d], c.grid.nodes[d], File::Stored::doubles);
    list("layout", layout_of(mesh_), File::Stored::doubles);
  }

 private:
  void require_fit(const std::string& /*name*/, bool /*fits*/) const override {}

  void list(const std::string& name, const std::vector<double>& values, File::Stored stored) {
    put(name, {values.size()}, {{0}, {ranks_.is_root() ? values.size() : 0}}, values, stored);
  }

  void put(const std::string& name, const hdf5::Shape& whole, const hdf5::Block& block,
           const std::vector<double>& values, File::Stored stored = File::Stored::doubles) {
    constexpr std::uint64_t room_for_headers = 1024;
    bytes_ += sizeof(double) * hdf5::size_of(whole) + room_for_headers;
    ++arrays_;
    if (file_ == nullptr) return;

    std::uint64_t checksum = 0;
    const std::uint64_t length = block.count.back();
    for (std::uint64_t row = 0; row * length < hdf5::size_of(block.count); ++row) {
      std::uint64_t first = block.start.back();
      if (whole.size() == 3)
        first +=
            whole[2] * (block.start[1] + row % block.count[1] + whole[1] * (block.start[0] + row / block.count[1]));
      for (std::uint64_t i = 0; i < length; ++i) checksum += checksum_term(first + i, values[row * length + i]);
    }
    file_->write(name, whole, block, values.data(), stored);
    file_->set_attribute(name, "checksum", ranks_.sum(checksum));
  }

  const Mesh& mesh_;
  const Communicator& ranks_;
  File* file_;
  std::uint64_t bytes_ = 0;
  std::uint64_t arrays_ = 0;
};

}  // namespace

void save(const std::filesystem::path& path, const std::filesystem::path& previous, const Case& c, const Mesh& mesh,
          const std::function<void(Archive&)>& keep) {
  const Communicator& ranks = mesh.ranks();
  const UnfinishedFile unfinished(path, ranks.is_root());
  Writer tally(mesh, nullptr);
  tally.describe(c);
  keep(tally);
  // MPI-IO tells of a full disk late, and not always on every rank.
  ranks.on_root([&] { require_room(unfinished.path(), tally.bytes()); });

  File file(unfinished.path(), ranks);
  file.set_attribute("/", "format_version", format_version);
  file.set_attribute("/", "arrays", tally.arrays());
  Writer writer(mesh, &file);
  writer.describe(c);
  keep(writer);
  file.close();
  ranks.on_root([&] { sync_file(unfinished.path()); });
  const Checkpoint read_back(unfinished.path(), ranks);

  ranks.on_root([&] {
    if (is_there(path)) move_file(path, previous);
    move_file(unfinished.path(), path);
    sync_file(std::filesystem::absolute(path).parent_path());
  });
}

}  // namespace radconv::checkpoint
