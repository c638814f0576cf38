#include "document/saved/link.h"

#include <zlib.h>

#include "document/saved/saved_form.h"

namespace trama {
namespace {

constexpr std::string_view kPrefix = "doc=";
constexpr std::string_view kBase64Url =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

// Firefox takes addresses of up to a megabyte. A link unpacks to a few times its length.
constexpr size_t kLongestFragment = 1'000'000;
constexpr size_t kMostUnpackedBytes = size_t{32} << 20;

std::string toBase64Url(std::string_view bytes) {
  std::string text;
  uint32_t bits = 0;
  int count = 0;
  for (const char byte : bytes) {
    bits = bits << 8 | uint8_t(byte);
    for (count += 8; count >= 6; count -= 6) text += kBase64Url[bits >> (count - 6) & 63];
  }
  if (count > 0) text += kBase64Url[bits << (6 - count) & 63];
  return text;
}

/// Stops at the first character that does not belong, such as the full stop after a pasted link.
std::string fromBase64Url(std::string_view text) {
  std::string bytes;
  uint32_t bits = 0;
  int count = 0;
  for (const char character : text) {
    const size_t digit = kBase64Url.find(character);
    if (digit == std::string_view::npos) break;
    bits = bits << 6 | digit;
    count += 6;
    if (count >= 8) bytes += char(bits >> (count -= 8));
  }
  return bytes;
}

std::string deflated(std::string_view bytes) {
  uLongf size = compressBound(bytes.size());
  std::string packed(size, 0);
  compress2(reinterpret_cast<Bytef*>(packed.data()), &size,
            reinterpret_cast<const Bytef*>(bytes.data()), bytes.size(), Z_BEST_COMPRESSION);
  packed.resize(size);
  return packed;
}

Result<std::string> inflated(std::string_view packed) {
  z_stream stream{};
  stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
  stream.avail_in = packed.size();
  int status = inflateInit(&stream);
  std::string bytes;
  while (status == Z_OK && bytes.size() < kMostUnpackedBytes) {
    bytes.resize(std::max<size_t>(2 * bytes.size(), 1 << 16));
    stream.next_out = reinterpret_cast<Bytef*>(bytes.data()) + stream.total_out;
    stream.avail_out = bytes.size() - stream.total_out;
    status = inflate(&stream, Z_NO_FLUSH);
    if (status == Z_OK && stream.avail_out > 0) status = Z_BUF_ERROR;
  }
  bytes.resize(stream.total_out);
  inflateEnd(&stream);
  if (status == Z_STREAM_END) return bytes;
  if (status == Z_OK) return Error{"This link unpacks to more than 32 MB, so it was not opened."};
  if (status == Z_BUF_ERROR) {
    return Error{"This link is cut off. Ask for it again, and copy all of it."};
  }
  return Error{"This link is damaged. Ask for it again, and copy all of it."};
}

}  // namespace

Result<std::string> fragmentOf(const Document& document, const Schema& schema) {
  const Error tooLarge{"This graph is too large for a link. Save it, and share the file."};
  // No graph takes less than a character or two for each node and edge.
  const Graph& graph = document.network->graph;
  const size_t edges = document.example.empty() ? graph.edgeCount() : 0;
  const size_t nodes = document.example.empty() || document.pane().hasShape ? graph.nodeCount() : 0;
  if (4 * nodes + edges > kLongestFragment) return tooLarge;
  const std::string saved = savedForm(document, schema);
  if (saved.size() >= kMostUnpackedBytes) return tooLarge;
  std::string fragment = std::string(kPrefix) + toBase64Url(deflated(saved));
  if (fragment.size() > kLongestFragment) return tooLarge;
  return fragment;
}

Result<Document> documentFromFragment(std::string_view fragment, const Schema& schema) {
  if (!fragment.starts_with(kPrefix)) return Error{"This is not a link that Trama made."};
  if (fragment.size() > kLongestFragment)
    return Error{"This link is longer than any that Trama makes, so it was not opened."};
  const Result<std::string> saved = inflated(fromBase64Url(fragment.substr(kPrefix.size())));
  if (!saved) return saved.error();
  return documentFromSavedForm(*saved, schema);
}

}  // namespace trama
