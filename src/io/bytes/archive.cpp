#include "io/bytes/archive.h"

#include <unzip.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <optional>

#include "io/limits.h"

namespace trama {
namespace {

constexpr std::string_view kDamagedArchive =
    "The compressed data is damaged or cut short. Download or save the file again.";

/// Bytes that minizip reads as if they were a file.
struct MemoryFile {
  std::string_view bytes;
  uint64_t at = 0;

  static MemoryFile& of(void* file) { return *static_cast<MemoryFile*>(file); }

  unzFile open() {
    zlib_filefunc64_def calls{};
    calls.opaque = this;
    calls.zopen64_file = [](void* file, const void*, int) { return file; };
    calls.zread_file = [](void* file, void*, void* out, uLong size) -> uLong {
      const size_t count = of(file).bytes.copy(static_cast<char*>(out), size, of(file).at);
      of(file).at += count;
      return count;
    };
    calls.ztell64_file = [](void* file, void*) -> ZPOS64_T { return of(file).at; };
    calls.zseek64_file = [](void* file, void*, ZPOS64_T offset, int origin) -> long {
      if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += of(file).at;
      if (origin == ZLIB_FILEFUNC_SEEK_END) offset += of(file).bytes.size();
      if (offset > of(file).bytes.size()) return -1;
      of(file).at = offset;
      return 0;
    };
    calls.zclose_file = calls.zerror_file = [](void*, void*) { return 0; };
    return unzOpen2_64("", &calls);
  }
};

/// The data is left packed, so that `unzip` can unpack it within a job's limits.
std::optional<ZipEntry> currentEntry(unzFile archive, std::string_view bytes) {
  constexpr size_t kLongestName = 256;
  std::array<char, kLongestName + 1> name{};
  unz_file_info64 facts{};
  if (unzGetCurrentFileInfo64(archive, &facts, name.data(), kLongestName, nullptr, 0, nullptr, 0) !=
          UNZ_OK ||
      unzOpenCurrentFile2(archive, nullptr, nullptr, 1) != UNZ_OK)
    return std::nullopt;
  const uint64_t start = unzGetCurrentFileZStreamPos64(archive);
  unzCloseCurrentFile(archive);
  if (start > bytes.size() || facts.compressed_size > bytes.size() - start) return std::nullopt;
  return ZipEntry{name.data(), bytes.substr(start, facts.compressed_size),
                  size_t(std::min<uint64_t>(facts.uncompressed_size, SIZE_MAX)),
                  facts.compression_method != 0};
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

  // The last four bytes are the unpacked size, the lowest first.
  size_t declared = 0;
  for (size_t back = 1; back <= 4 && back <= bytes.size(); ++back)
    declared = declared << 8 | uint8_t(bytes[bytes.size() - back]);
  return inflateAll(bytes, MAX_WBITS + kGzipWrapper, declared, enough, job);
}

std::vector<ZipEntry> listZip(std::string_view bytes, Job& job) {
  MemoryFile file{bytes};
  unzFile archive = file.open();
  std::vector<ZipEntry> entries;
  int status = archive != nullptr ? unzGoToFirstFile(archive) : UNZ_BADZIPFILE;
  for (; status == UNZ_OK; status = unzGoToNextFile(archive)) {
    std::optional<ZipEntry> entry = currentEntry(archive, bytes);
    if (!entry) break;
    entries.push_back(std::move(*entry));
  }
  if (archive != nullptr) unzClose(archive);
  if (status != UNZ_END_OF_LIST_OF_FILE) job.fail(kDamagedArchive);
  return entries;
}

std::string unzip(const ZipEntry& entry, Job& job) {
  if (entry.deflated) return inflateAll(entry.packed, -MAX_WBITS, entry.size, SIZE_MAX, job);
  return job.spend(entry.packed.size()) ? std::string(entry.packed) : std::string();
}

}  // namespace trama
