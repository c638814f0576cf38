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
    std::string header = "PK\3\4" + std::string(26, '\0');
    put(header, 8, Z_DEFLATED, 2);
    put(header, 18, packed.size(), 4);
    put(header, 22, file.bytes.size(), 4);
    put(header, 26, file.name.size(), 2);

    // The directory repeats the header, two bytes further on.
    std::string entry = "PK\1\2" + std::string(2, '\0') + header.substr(4) + std::string(14, '\0');
    put(entry, 42, body.size(), 4);
    directory += entry + file.name;
    body.append(header).append(file.name).append(packed);
  }
  std::string end = "PK\5\6" + std::string(18, '\0');
  put(end, 8, files.size(), 2);
  put(end, 10, files.size(), 2);
  put(end, 12, directory.size(), 4);
  put(end, 16, body.size(), 4);
  return body + directory + end;
}

}  // namespace trama
