#include "geometry/stl.hpp"

#include <fmt/format.h>

#include <bit>
#include <cstring>
#include <fstream>
#include <map>

#include "geometry/seams.hpp"
#include "input/text.hpp"

// VTK has a reader, but its module would load a dozen more libraries into every run.
namespace radconv {
namespace {

constexpr std::uintmax_t most_bytes = 300'000'000;
constexpr std::size_t most_triangles = 1'000'000;

/// A binary file is a header of 80 bytes, a count, and for each triangle twelve floats and two spare bytes.
constexpr std::size_t header = 84;
constexpr std::size_t record = 50;
static_assert(std::endian::native == std::endian::little);

template <class Number>
Number number_at(const std::string& bytes, std::size_t position) {
  Number value{};
  std::memcpy(&value, bytes.data() + position, sizeof(value));
  return value;
}

/// The triangles that the header counts, if the file is binary. That may start with "solid" too, so only the length
/// tells: in text, the count's four letters stand for far more triangles than the largest file could hold. Some
/// programs add bytes after the last.
std::optional<std::size_t> binary_count(const std::string& bytes) {
  if (bytes.size() < header) return std::nullopt;
  const std::size_t count = number_at<std::uint32_t>(bytes, header - 4);
  return bytes.size() >= header + record * count ? std::optional(count) : std::nullopt;
}

std::vector<double> binary_coordinates(const std::string& bytes, std::size_t count) {
  std::vector<double> coordinates;
  coordinates.reserve(9 * count);
  for (std::size_t start = header; start < header + record * count; start += record) {
    for (std::size_t n = 3; n < 12; ++n) coordinates.push_back(number_at<float>(bytes, start + 4 * n));
  }
  return coordinates;
}

std::vector<double> ascii_coordinates(std::string bytes, const Place& place) {
  std::vector<double> coordinates;
  std::istringstream lines(std::move(bytes));
  int number = 0;
  for (std::string line; std::getline(lines, line);) {
    ++number;
    std::istringstream words(line);
    std::string word;
    if (!(words >> word) || lower_case(word) != "vertex") continue;
    for (int d = 0; d < 3; ++d) {
      const std::optional<double> value = words >> word ? parse_number(word) : std::nullopt;
      if (!value)
        place.refuse(
            fmt::format("line {} of the STL file is a vertex without three numbers. Export it again.", number));
      coordinates.push_back(value.value_or(0));
    }
  }
  return coordinates;
}

std::vector<Triangle> triangles_in(const std::filesystem::path& file, std::uintmax_t size, const Place& place) {
  const std::string too_large =
      fmt::format("the STL file is larger than the limit of {} triangles or {} MB. Export it with a coarser tolerance.",
                  most_triangles, most_bytes / 1'000'000);
  if (size > most_bytes) place.refuse(too_large);
  std::string bytes(size, '\0');
  if (!std::ifstream(file, std::ios::binary).read(bytes.data(), static_cast<std::streamsize>(size)))
    place.refuse(fmt::format("cannot read {}. Check its permissions.", file.string()));

  const std::optional<std::size_t> count = binary_count(bytes);
  const std::vector<double> coordinates =
      count ? binary_coordinates(bytes, *count) : ascii_coordinates(std::move(bytes), place);
  if (coordinates.size() > 9 * most_triangles) place.refuse(too_large);
  if (coordinates.empty() || coordinates.size() % 9 != 0 ||
      !std::ranges::all_of(coordinates, [](double value) { return std::abs(value) < 1e30; }))
    place.refuse(fmt::format("{} is not an STL file, or is cut short. Export it again.", file.string()));
  std::vector<Triangle> triangles(coordinates.size() / 9);
  for (std::size_t n = 0; n < coordinates.size(); ++n) triangles[n / 9][n / 3 % 3][n % 3] = coordinates[n];
  return triangles;
}

std::string checksum_of(const std::vector<Triangle>& triangles) {
  std::uint64_t sum = 0;
  for (Triangle triangle : triangles) {
    std::ranges::sort(triangle);
    std::uint64_t hash = 0;
    for (const Vector& corner : triangle) {
      for (const double value : corner) hash = scrambled(hash ^ (value == 0 ? 0 : std::bit_cast<std::uint64_t>(value)));
    }
    sum += hash;
  }
  return fmt::format("{:016x}", sum);
}

}  // namespace

StlFile read_stl(const std::filesystem::path& file, double scale, const Place& place) {
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(file, error);
  const auto written = error ? std::filesystem::file_time_type() : std::filesystem::last_write_time(file, error);
  if (error) place.refuse(fmt::format("cannot read {}: {}.", file.string(), error.message()));

  // A case is read several times as it is completed, and again for each point of a study.
  using Version = std::tuple<std::filesystem::path, std::uintmax_t, std::filesystem::file_time_type, double>;
  static std::map<Version, std::pair<std::weak_ptr<const Shape>, std::string>> known;
  auto& [in_use, checksum] = known[{file, size, written, scale}];
  if (auto shape = in_use.lock()) return {std::move(shape), checksum};

  std::vector<Triangle> triangles = triangles_in(file, size, place);
  checksum = checksum_of(triangles);
  for (Triangle& triangle : triangles) {
    for (Vector& corner : triangle) corner = {scale * corner[0], scale * corner[1], scale * corner[2]};
  }
  const bool is_oriented = close_seams(triangles, place);
  StlFile read{make_polyhedron(std::move(triangles), is_oriented), checksum};
  in_use = read.shape;
  return read;
}

}  // namespace radconv
