#include "geometry/stl.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <bit>
#include <cstring>
#include <fstream>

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

/// Its header may start with "solid" too, so only the length tells.
bool is_binary(const std::string& bytes) {
  return bytes.size() >= header && bytes.size() == header + record * number_at<std::uint32_t>(bytes, header - 4);
}

std::vector<double> binary_coordinates(const std::string& bytes) {
  std::vector<double> coordinates;
  for (std::size_t start = header; start < bytes.size(); start += record) {
    for (std::size_t n = 3; n < 12; ++n) coordinates.push_back(number_at<float>(bytes, start + 4 * n));
  }
  return coordinates;
}

std::vector<double> ascii_coordinates(const std::string& bytes, const Place& place) {
  std::vector<double> coordinates;
  std::istringstream lines(bytes);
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

/// On a closed surface, each edge belongs to an even number of triangles.
void require_closed(const std::vector<Triangle>& triangles, const Place& place) {
  std::vector<std::pair<Vector, Vector>> edges;
  for (const Triangle& t : triangles) {
    for (int n = 0; n < 3; ++n) {
      if (t[n] != t[(n + 1) % 3]) edges.emplace_back(std::minmax(t[n], t[(n + 1) % 3]));
    }
  }
  std::ranges::sort(edges);
  for (std::size_t n = 0; n < edges.size(); n += 2) {
    if (n + 1 < edges.size() && edges[n] == edges[n + 1]) continue;
    place.refuse(
        fmt::format("the surface is not closed: the edge from ({:g}) to ({:g}) has a triangle on one side only. "
                    "Repair it, or export the part as a watertight solid.",
                    fmt::join(edges[n].first, ", "), fmt::join(edges[n].second, ", ")));
  }
}

}  // namespace

std::vector<Triangle> read_stl(const std::filesystem::path& file, double scale, const Place& place) {
  const std::string too_large =
      fmt::format("the STL file is larger than the limit of {} triangles or {} MB. Export it with a coarser tolerance.",
                  most_triangles, most_bytes / 1'000'000);
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(file, error);
  if (error) place.refuse(fmt::format("cannot read {}: {}.", file.string(), error.message()));
  if (size > most_bytes) place.refuse(too_large);
  std::string bytes(size, '\0');
  if (!std::ifstream(file, std::ios::binary).read(bytes.data(), static_cast<std::streamsize>(size)))
    place.refuse(fmt::format("cannot read {}. Check its permissions.", file.string()));

  const std::vector<double> coordinates =
      is_binary(bytes) ? binary_coordinates(bytes) : ascii_coordinates(bytes, place);
  if (coordinates.size() > 9 * most_triangles) place.refuse(too_large);
  if (coordinates.empty() || coordinates.size() % 9 != 0 ||
      !std::ranges::all_of(coordinates, [](double value) { return std::abs(value) < 1e30; }))
    place.refuse(fmt::format("{} is not an STL file, or is cut short. Export it again.", file.string()));
  std::vector<Triangle> triangles(coordinates.size() / 9);
  for (std::size_t n = 0; n < coordinates.size(); ++n) triangles[n / 9][n / 3 % 3][n % 3] = scale * coordinates[n];
  require_closed(triangles, place);
  return triangles;
}

}  // namespace radconv
