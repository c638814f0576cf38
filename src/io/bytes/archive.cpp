#include "io/bytes/archive.h"

#include <zlib.h>

#include <algorithm>

#include "io/limits.h"

namespace trama {
namespace {

constexpr std::string_view kDamagedArchive =
    "The compressed data is damaged or cut short. Download or save the file again.";

/// The little-endian number at `offset`; bytes past the end count as zeros.
uint32_t littleEndian(std::string_view bytes, uint64_t offset, int width) {
  uint32_t value = 0;
  for (int byte = 0; byte < width && offset + byte < bytes.size(); ++byte) {
    value |= uint32_t(uint8_t(bytes[offset + byte])) << 8 * byte;
  }
  return value;
}

bool fitsUnpacked(size_t size, Job& job) {
  return size <= kMostFileBytes || job.failOverLimit(kMostFileBytes >> 20, "MB once unpacked");
}

/// `expected` comes from the file, so it only says how much room to make at first.
std::string inflateAll(std::string_view packed, int windowBits, size_t expected, size_t enough,
                       Job& job) {
  constexpr size_t kChunk = 1 << 14;
  constexpr uint64_t kBestRatio = 1032;  // No deflate stream shrinks its data more.
  if (expected > kBestRatio * packed.size()) expected = 0;
  std::string out;
  z_stream stream{};
  if (!fitsUnpacked(expected, job) || inflateInit2(&stream, windowBits) != Z_OK) return out;
  stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
  stream.avail_in = packed.size();
  size_t room = 0;
  while (out.size() < enough && job.advance(0, 1)) {
    const size_t filled = out.size();
    if (filled + kChunk > room) {
      const size_t wanted = std::max(std::min(expected, enough), 2 * filled) + kChunk;
      if (!job.spend(wanted)) break;
      out.reserve(wanted);
      job.refund(room);
      room = wanted;
    }
    out.resize(filled + kChunk);
    stream.next_out = reinterpret_cast<Bytef*>(&out[filled]);
    stream.avail_out = kChunk;
    const int status = inflate(&stream, Z_NO_FLUSH);
    out.resize(out.size() - stream.avail_out);
    if (!fitsUnpacked(out.size(), job)) break;
    if (status == Z_STREAM_END) {
      // Gzip files may be joined end to end, as bgzip writes them.
      if (!isGzip(packed.substr(packed.size() - stream.avail_in))) break;
      inflateReset(&stream);
    } else if (status != Z_OK) {
      job.fail(kDamagedArchive);
    }
  }
  inflateEnd(&stream);
  return out;
}

}  // namespace

bool isGzip(std::string_view bytes) {
  return bytes.starts_with("\x1f\x8b");
}

bool isZip(std::string_view bytes) {
  return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6");
}

std::string gunzip(std::string_view bytes, size_t enough, Job& job) {
  constexpr int kGzipWrapper = 16;
  const size_t declared = bytes.size() < 4 ? 0 : littleEndian(bytes, bytes.size() - 4, 4);
  return inflateAll(bytes, MAX_WBITS + kGzipWrapper, declared, enough, job);
}

std::vector<ZipEntry> listZip(std::string_view bytes, Job& job) {
  constexpr uint32_t kEntrySignature = 0x02014b50;
  constexpr size_t kEntryBytes = 46;
  constexpr size_t kLocalHeaderBytes = 30;
  std::vector<ZipEntry> entries;
  const size_t directoryEnd = bytes.rfind("PK\5\6");
  if (directoryEnd == std::string_view::npos) {
    job.fail(kDamagedArchive);
    return entries;
  }
  uint64_t at = littleEndian(bytes, directoryEnd + 16, 4);
  for (uint32_t left = littleEndian(bytes, directoryEnd + 10, 2); left > 0; --left) {
    const auto field = [&](int offset, int width) {
      return littleEndian(bytes, at + offset, width);
    };
    const uint64_t local = field(42, 4);
    const uint64_t data = local + kLocalHeaderBytes + littleEndian(bytes, local + 26, 2) +
                          littleEndian(bytes, local + 28, 2);
    if (field(0, 4) != kEntrySignature || std::max(data, at + kEntryBytes) > bytes.size()) {
      job.fail(kDamagedArchive);
      break;
    }
    entries.push_back({bytes.substr(at + kEntryBytes, field(28, 2)),
                       bytes.substr(data, field(20, 4)), field(24, 4), field(10, 2) != 0});
    at += kEntryBytes + field(28, 2) + field(30, 2) + field(32, 2);
  }
  return entries;
}

std::string unzip(const ZipEntry& entry, Job& job) {
  if (entry.deflated) return inflateAll(entry.packed, -MAX_WBITS, entry.size, SIZE_MAX, job);
  return job.spend(entry.packed.size()) ? std::string(entry.packed) : std::string();
}

}  // namespace trama
