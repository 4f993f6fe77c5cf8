#include "output/vtk_encoding.hpp"

#include <libdeflate.h>
#include <vtkBase64OutputStream.h>
#include <vtkBase64Utilities.h>
#include <vtkPolyData.h>
#include <vtkRectilinearGrid.h>
#include <vtkSmartPointer.h>
#include <vtkXMLPolyDataWriter.h>
#include <vtkXMLRectilinearGridWriter.h>
#include <vtkZLibDataCompressor.h>

#include <sstream>

#include "base/files.hpp"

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
  void write(vtkDataObject* data, const std::filesystem::path& path) {
    this->SetInputData(data);
    this->SetDataModeToBinary();
    this->SetHeaderTypeToUInt64();
    this->SetCompressor(make_vtk<Deflater>());
    this->SetDataStream(make_vtk<BulkBase64>());
    // Through memory, because VTK reports a full disk without its cause, and sometimes not at all.
    this->Stream = &text_;
    if (this->Write() == 0 || !text_) throw std::runtime_error("VTK could not encode " + path.string());
    write_file(path, text_.view());
  }

 private:
  std::ostringstream text_;
};

}  // namespace

void write_vtk_file(const std::filesystem::path& path, vtkRectilinearGrid* grid) {
  make_vtk<Encoder<vtkXMLRectilinearGridWriter>>()->write(grid, path);
}

void write_vtk_file(const std::filesystem::path& path, vtkPolyData* surface) {
  make_vtk<Encoder<vtkXMLPolyDataWriter>>()->write(surface, path);
}

}  // namespace radconv
