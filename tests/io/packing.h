#pragma once

// Makes the gzip files and Zip archives that the tests read.

#include <zlib.h>

#include <string>
#include <vector>

#include "base/file.h"

namespace trama {

/// As gzip, or as the bare stream that Zip holds.
inline std::string deflated(const std::string& text, bool asGzip) {
  z_stream stream{};
  deflateInit2(&stream, 1, Z_DEFLATED, asGzip ? MAX_WBITS + 16 : -MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
  std::string out(deflateBound(&stream, text.size()), '\0');
  stream.next_in = reinterpret_cast<const Bytef*>(text.data());
  stream.avail_in = text.size();
  stream.next_out = reinterpret_cast<Bytef*>(out.data());
  stream.avail_out = out.size();
  deflate(&stream, Z_FINISH);
  out.resize(stream.total_out);
  deflateEnd(&stream);
  return out;
}

/// Has only the fields that a reader needs; the others are zeros.
inline std::string zipped(const std::vector<File>& files) {
  const auto put = [](std::string& bytes, size_t at, size_t value, int width) {
    for (int byte = 0; byte < width; ++byte) bytes[at + byte] = char(value >> 8 * byte);
  };
  std::string body;
  std::string directory;
  for (const File& file : files) {
    const std::string packed = deflated(file.bytes, false);
    std::string entry = "PK\1\2" + std::string(42, '\0') + file.name;
    put(entry, 10, Z_DEFLATED, 2);
    put(entry, 20, packed.size(), 4);
    put(entry, 24, file.bytes.size(), 4);
    put(entry, 28, file.name.size(), 2);
    put(entry, 42, body.size(), 4);
    directory += entry;
    body.append("PK\3\4").append(26, '\0').append(packed);
  }
  std::string end = "PK\5\6" + std::string(18, '\0');
  put(end, 10, files.size(), 2);
  put(end, 16, body.size(), 4);
  return body + directory + end;
}

}  // namespace trama
