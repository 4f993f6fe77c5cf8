#include "checkpoint/reader.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/files.hpp"
#include "case/reader.hpp"
#include "checkpoint/format.hpp"

namespace radconv::checkpoint {
namespace {

Error damage(const std::filesystem::path& path, const std::string& what) {
  return {ExitCode::file, fmt::format("cannot read {}: {}.", path.string(), what)};
}

class Restorer : public Archive {
 public:
  Restorer(const Checkpoint& saved, const Mesh& mesh)
      : saved_(saved), mesh_(mesh), keeps_layout_(saved.list("layout") == layout_of(mesh)) {}

  [[nodiscard]] bool is_restoring() const override { return true; }
  [[nodiscard]] bool keeps_layout() const override { return keeps_layout_; }
  [[nodiscard]] bool holds(const std::string& name) const override { return saved_.has(name); }

  void shared(const std::string& name, std::vector<double>& values) override {
    if (!saved_.leaves_out(name)) values = saved_.list(name);
  }

  void by_rank(const std::string& name, std::vector<double>& values) override {
    if (saved_.leaves_out(name)) return;
    const std::vector<double> counts = saved_.list(name + "/counts");
    const int rank = mesh_.ranks().rank();
    require_fit(name, !keeps_layout_ || std::ssize(counts) == mesh_.ranks().size());
    const std::uint64_t total = count_of(counts, static_cast<int>(counts.size()));
    const std::uint64_t start = keeps_layout_ ? count_of(counts, rank) : 0;
    const std::uint64_t all_or_none = rank == 0 ? total : 0;
    values = saved_.read(name + "/values", {total},
                         {{start}, {keeps_layout_ ? count_of(counts, rank + 1) - start : all_or_none}});
  }

  void spread(const std::string& name, const Window& window) override {
    const std::vector<double> values =
        saved_.read(name, in_file_order(mesh_, window.whole), block_of(mesh_, window, window.held));
    auto next = values.begin();
    for_each_value(mesh_, window, window.held, [&](auto& value) { value = *next++; });
  }

 private:
  void require_fit(const std::string& name, bool fits) const override { saved_.require_fit(name, fits); }

  const Checkpoint& saved_;
  const Mesh& mesh_;
  bool keeps_layout_;
};

}  // namespace

Checkpoint::Checkpoint(std::filesystem::path path, Communicator ranks, Trust trust)
    : path_(std::move(path)), ranks_(std::move(ranks)) {
  std::uint64_t version = 0;
  ranks_.together([&] {
    file_.emplace(path_);
    version = file_->attribute("/", "format_version");
    if (version > format_version) {
      throw Error(ExitCode::bad_input,
                  fmt::format("{} has format {}, and this radconv knows those up to {}. Use a newer one.",
                              path_.string(), version, format_version));
    }
    names_ = file_->arrays();
    if (names_.size() != file_->attribute("/", "arrays")) throw damage(path_, "some of its arrays are missing");
  });
  if (trust == Trust::unchecked) return;
  verify();
  if (version == 1) migration_ = migrate_from_format_1(*this);
}

void Checkpoint::verify() const {
  for (const std::string& name : names_) {
    std::uint64_t checksum = 0;
    ranks_.together([&] { checksum = own_part_of_checksum(name); });
    checksum = ranks_.sum(checksum);
    ranks_.on_root([&] {
      if (checksum != file_->attribute(name, "checksum")) throw damage(path_, in_quotes(name) + " fails its checksum");
    });
  }
}

/// The ranks share out the slowest index that has several values.
std::uint64_t Checkpoint::own_part_of_checksum(const std::string& name) const {
  const hdf5::Shape whole = file_->shape(name);
  std::error_code unknown;
  if (whole.empty() || hdf5::size_of(whole) > std::filesystem::file_size(path_, unknown))
    throw damage(path_, in_quotes(name) + " has an impossible size");
  if (hdf5::size_of(whole) == 0) return 0;
  std::size_t split = 0;
  while (split + 1 < whole.size() && whole[split] == 1) ++split;
  const std::uint64_t layer = hdf5::size_of(whole) / whole[split];
  const std::uint64_t end = whole[split] * (ranks_.rank() + 1) / ranks_.size();
  constexpr std::uint64_t values_at_once = 1 << 16;

  hdf5::Block block{hdf5::Shape(whole.size()), whole};
  std::uint64_t checksum = 0;
  for (std::uint64_t first = whole[split] * ranks_.rank() / ranks_.size(); first < end; first += block.count[split]) {
    block.start[split] = first;
    block.count[split] = std::min(values_at_once / layer + 1, end - first);
    std::uint64_t position = first * layer;
    for (const double value : file_->read(name, block)) checksum += checksum_term(position++, value);
  }
  return checksum;
}

const std::string& Checkpoint::stored_name(const std::string& name) const {
  const auto moved = migration_.moved.find(name);
  return moved != migration_.moved.end() ? moved->second : name;
}

bool Checkpoint::has(const std::string& name) const {
  return migration_.lists.contains(name) || std::ranges::count(names_, stored_name(name)) > 0;
}

bool Checkpoint::leaves_out(const std::string& name) const {
  return std::ranges::any_of(migration_.begun_anew, [&](const std::string& start) { return name.starts_with(start); });
}

void Checkpoint::require_fit(const std::string& name, bool fits) const {
  if (ranks_.any(!fits)) throw damage(path_, in_quotes(name) + " is missing, or does not fit the case");
}

std::vector<double> Checkpoint::read(const std::string& name, const hdf5::Shape& whole,
                                     const hdf5::Block& block) const {
  require_fit(name, has(name));
  if (const auto made = migration_.lists.find(name); made != migration_.lists.end()) {
    require_fit(name, whole == hdf5::Shape{made->second.size()});
    const auto part = std::span(made->second).subspan(block.start[0], block.count[0]);
    return {part.begin(), part.end()};
  }
  bool fits = false;
  std::vector<double> values;
  ranks_.together([&] {
    fits = file_->shape(stored_name(name)) == whole;
    if (fits) values = file_->read(stored_name(name), block);
  });
  require_fit(name, fits);
  return values;
}

std::vector<double> Checkpoint::list(const std::string& name) const {
  if (migration_.lists.contains(name)) return migration_.lists.at(name);
  require_fit(name, has(name));
  std::uint64_t size = 0;
  ranks_.together([&] { size = hdf5::size_of(file_->shape(stored_name(name))); });
  return read(name, {size}, {{0}, {size}});
}

Case Checkpoint::description() const {
  std::string yaml;
  for (const double byte : list("case")) yaml += static_cast<char>(static_cast<int>(byte));
  return parse_record(yaml, path_);
}

std::string Checkpoint::checksum_of_state() const {
  // The saved temperature is the excess over this one.
  std::uint64_t sum = checksum_term(0, description().fluid.reference_temperature);
  ranks_.together([&] {
    for (const std::string& name : names_) {
      if (name.starts_with("state/") || name.starts_with("mesh/"))
        sum = scrambled(sum ^ file_->attribute(name, "checksum"));
    }
  });
  return fmt::format("{:016x}", sum);
}

std::unique_ptr<Archive> Checkpoint::archive_for(const Mesh& mesh) const {
  return std::make_unique<Restorer>(*this, mesh);
}

std::unique_ptr<Checkpoint> newest_sound(const std::filesystem::path& latest, const std::filesystem::path& previous,
                                         const Communicator& ranks, std::vector<std::string>& warnings, Trust trust) {
  std::string failures;
  for (const std::filesystem::path& path : {latest, previous}) {
    if (!ranks.any(ranks.is_root() && is_there(path))) continue;
    try {
      auto found = std::make_unique<Checkpoint>(path, ranks, trust);
      if (!failures.empty()) warnings.push_back(failures + "The checkpoint is damaged, so the previous one is used.");
      return found;
    } catch (const Error& error) {
      if (error.code() != ExitCode::file) throw;
      failures += std::string(error.what()) + " ";
    }
  }
  if (failures.empty()) return nullptr;
  throw Error(ExitCode::file,
              failures + "No sound checkpoint is left. Restore one, or start again with --overwrite alone.");
}

}  // namespace radconv::checkpoint
