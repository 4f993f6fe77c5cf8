#include "output/vtk_encoding.hpp"

#include <fmt/format.h>
#include <libdeflate.h>
#include <vtkBase64OutputStream.h>
#include <vtkBase64Utilities.h>
#include <vtkPolyData.h>
#include <vtkRectilinearGrid.h>
#include <vtkSmartPointer.h>
#include <vtkXMLPolyDataWriter.h>
#include <vtkXMLRectilinearGridWriter.h>
#include <vtkZLibDataCompressor.h>

#include <bit>
#include <sstream>

namespace radconv {
namespace {

template <class Object>
vtkSmartPointer<Object> make_vtk() {
  auto object = vtkSmartPointer<Object>::Take(new Object);
  object->InitializeObjectBase();
  return object;
}

/// zlib's format, written several times as fast as by zlib. It keeps its parent's class name, which readers look for.
class Deflater : public vtkZLibDataCompressor {
 public:
  Deflater() {
    if (!engine_) throw std::bad_alloc();
  }
  std::size_t GetMaximumCompressionSpace(std::size_t size) override {
    return libdeflate_zlib_compress_bound(engine_.get(), size);
  }

 protected:
  std::size_t CompressBuffer(const unsigned char* data, std::size_t size, unsigned char* packed,
                             std::size_t room) override {
    return libdeflate_zlib_compress(engine_.get(), data, size, packed, room);
  }

 private:
  std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> engine_{libdeflate_alloc_compressor(1),
                                                                                        libdeflate_free_compressor};
};

/// Its parent hands the stream four characters at a time, and is left only the bytes that fill no triplet.
class BulkBase64 : public vtkBase64OutputStream {
 public:
  int Write(const void* data, std::size_t size) override {
    const auto* bytes = static_cast<const unsigned char*>(data);
    const std::size_t head = std::min<std::size_t>((3 - BufferLength) % 3, size);
    const std::size_t bulk = (size - head) / 3 * 3;
    if (vtkBase64OutputStream::Write(bytes, head) == 0) return 0;
    text_.resize(bulk / 3 * 4);
    vtkBase64Utilities::Encode(bytes + head, bulk, reinterpret_cast<unsigned char*>(text_.data()));
    *Stream << text_;
    return vtkBase64OutputStream::Write(bytes + head + bulk, size - head - bulk);
  }

 private:
  std::string text_;
};

template <class XmlWriter>
class Encoder : public XmlWriter {
 public:
  std::string piece_of(vtkDataObject* data) {
    this->SetInputData(data);
    this->SetDataModeToBinary();
    this->SetHeaderTypeToUInt64();
    this->SetCompressor(make_vtk<Deflater>());
    this->SetDataStream(make_vtk<BulkBase64>());
    this->Stream = &text_;
    if (this->Write() == 0 || !text_) throw std::runtime_error("VTK could not encode a piece");
    constexpr std::string_view last_tag = "</Piece>\n";
    const std::string_view text = text_.view();
    const std::size_t start = text.find("<Piece");
    return std::string(text.substr(start, text.rfind(last_tag) + last_tag.size() - start));
  }

 private:
  std::ostringstream text_;
};

}  // namespace

std::string vtk_opening(std::string_view type, std::string_view attributes) {
  return fmt::format(R"(<?xml version="1.0"?>
<VTKFile type="{0}" version="1.0" byte_order="{1}" header_type="UInt64" compressor="vtkZLibDataCompressor">
  <{0}{2}>
)",
                     type, std::endian::native == std::endian::big ? "BigEndian" : "LittleEndian", attributes);
}

std::string vtk_closing(std::string_view type) { return fmt::format("  </{}>\n</VTKFile>\n", type); }

std::string encoded_piece(vtkRectilinearGrid* grid) {
  return make_vtk<Encoder<vtkXMLRectilinearGridWriter>>()->piece_of(grid);
}

std::string encoded_piece(vtkPolyData* surface) { return make_vtk<Encoder<vtkXMLPolyDataWriter>>()->piece_of(surface); }

}  // namespace radconv
