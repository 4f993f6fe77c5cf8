#include "output/vtk_encoding.hpp"

#include <fmt/format.h>
#include <libdeflate.h>
#include <vtkBase64Utilities.h>

#include <algorithm>
#include <bit>
#include <memory>

namespace radconv {
namespace {

using Bytes = std::span<const std::byte>;

/// The header has the number of blocks, the size of each and of a shorter last one, and then their packed sizes.
std::string data_array(std::string_view type, std::string_view name, int components, Bytes bytes) {
  // A reader unpacks a whole block for each row that it wants.
  constexpr std::size_t block = 1 << 15;
  std::vector<std::uint64_t> header{(bytes.size() + block - 1) / block, block, bytes.size() % block};
  // It writes zlib's format several times as fast as zlib.
  const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> engine(
      libdeflate_alloc_compressor(1), libdeflate_free_compressor);
  if (!engine) throw std::bad_alloc();
  std::vector<std::byte> packed(header[0] * libdeflate_zlib_compress_bound(engine.get(), block));
  std::size_t used = 0;
  for (std::size_t start = 0; start < bytes.size(); start += block) {
    used += header.emplace_back(libdeflate_zlib_compress(
        engine.get(), &bytes[start], std::min(block, bytes.size() - start), &packed[used], packed.size() - used));
  }
  return fmt::format(
      "<DataArray type=\"{}\" Name=\"{}\" NumberOfComponents=\"{}\" format=\"binary\">\n{}{}\n</DataArray>\n", type,
      name, components, base64(std::as_bytes(std::span(header))), base64({packed.data(), used}));
}

}  // namespace

std::string base64(Bytes bytes) {
  std::string text((bytes.size() + 2) / 3 * 4, ' ');
  vtkBase64Utilities::Encode(reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size(),
                             reinterpret_cast<unsigned char*>(text.data()));
  return text;
}

std::string vtk_opening(std::string_view type, std::string_view attributes) {
  return fmt::format(R"(<?xml version="1.0"?>
<VTKFile type="{0}" version="1.0" byte_order="{1}" header_type="UInt64" compressor="vtkZLibDataCompressor">
  <{0}{2}>
)",
                     type, std::endian::native == std::endian::big ? "BigEndian" : "LittleEndian", attributes);
}

std::string vtk_closing(std::string_view type) { return fmt::format("  </{}>\n</VTKFile>\n", type); }

std::string vtk_array(std::string_view name, int components, const std::vector<double>& values) {
  return data_array("Float64", name, components, std::as_bytes(std::span(values)));
}

std::string vtk_array(std::string_view name, int components, const std::vector<float>& values) {
  return data_array("Float32", name, components, std::as_bytes(std::span(values)));
}

std::string vtk_array(std::string_view name, int components, const std::vector<std::int64_t>& values) {
  return data_array("Int64", name, components, std::as_bytes(std::span(values)));
}

}  // namespace radconv
