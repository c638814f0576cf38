#include "io/bytes/signatures.h"

#include <algorithm>

#include "base/text.h"
#include "io/bytes/lines.h"

namespace trama {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view start;
  std::string_view what;
  std::string_view advice;
};

constexpr std::string_view kOpenData = "Open a table of edges, or a graph file such as GraphML.";
constexpr std::string_view kUnpack = "Unpack it, and open the files in it.";
constexpr std::string_view kSaveAsTable = "Save the edges as CSV or .xlsx.";
constexpr std::string_view kConvert = "Save it as GraphML, GEXF, GML, Pajek or CSV.";

constexpr Signature kSignatures[] = {
    {"%PDF-", "a PDF document", kOpenData},
    {"%!PS", "a PostScript document", kOpenData},
    {"{\\rtf", "a rich-text document", "Save it as plain text."},
    {"\x89PNG", "a PNG picture", kOpenData},
    {"\xff\xd8\xff", "a JPEG picture", kOpenData},
    {"GIF87a", "a GIF picture", kOpenData},
    {"GIF89a", "a GIF picture", kOpenData},
    {"II*\0"sv, "a TIFF picture", kOpenData},
    {"\xd0\xcf\x11\xe0", "an old (.xls) or password-protected Office file", kSaveAsTable},
    {"SQLite format", "an SQLite database", kSaveAsTable},
    {"PAR1\x15", "a Parquet file", kSaveAsTable},
    {"X\n\0\0"sv, "an R data file", kSaveAsTable},
    {"RDX3\n", "an R data file", kSaveAsTable},
    {"\x80\x04\x95", "a Python pickle", kConvert},
    {"\x80\x05\x95", "a Python pickle", kConvert},
    {"\x93NUMPY", "a NumPy array", kSaveAsTable},
    {"MATLAB 5.0", "a MATLAB file", kSaveAsTable},
    {"BZh91AY", "a bzip2 archive", kUnpack},
    {"\xfd\x37zXZ", "an xz archive", kUnpack},
    {"\x28\xb5\x2f\xfd", "a Zstandard archive", kUnpack},
    {"7z\xbc\xaf", "a 7-Zip archive", kUnpack},
    {"Rar!\x1a", "a RAR archive", kUnpack},
    {"\xff\xfe\0\0"sv, "text in UTF-32", "Save it as UTF-8."},
    {"\0\0\xfe\xff"sv, "text in UTF-32", "Save it as UTF-8."},
    {"version https://git-lfs", "a Git LFS pointer", "Download the file that it stands for."},
    {"nodedef>", "a GDF file", kConvert},
    {"LEDA.GRAPH", "a LEDA file", kConvert},
    {"(tlp ", "a Tulip file", kConvert},
    {"*node data", "a NetDraw file", kConvert},
};

bool isUcinet(std::string_view bytes) {
  std::string head = lowercase(bytes.substr(0, 16));
  std::erase_if(head, [](char c) { return c == ' ' || c == '\r' || c == '\n' || c == ','; });
  return head.starts_with("dln=") || head.starts_with("dlnr=") || head.starts_with("dlformat");
}

bool isDimacs(std::string_view bytes) {
  std::string_view line = takeLine(bytes);
  while (line == "c" || line.starts_with("c ")) line = takeLine(bytes);
  return takeWord(line) == "p" && takeWord(line).size() > 1 && parseCount(takeWord(line)) &&
         parseCount(takeWord(line));
}

bool isTar(std::string_view bytes) {
  constexpr size_t kMagicOffset = 257;
  return bytes.size() > kMagicOffset && bytes[kMagicOffset - 1] == 0 &&
         bytes.substr(kMagicOffset).starts_with("ustar");
}

std::string refusal(std::string_view what, std::string_view advice) {
  return "This is " + std::string(what) + ", which Trama does not read. " + std::string(advice);
}

}  // namespace

std::string whyUnreadable(std::string_view bytes, std::string_view extension) {
  for (const Signature& signature : kSignatures) {
    if (bytes.starts_with(signature.start)) return refusal(signature.what, signature.advice);
  }
  if (isTar(bytes)) return refusal("a tar archive", kUnpack);
  if (isUcinet(bytes)) return refusal("a UCINET DL file", kConvert);
  if (isDimacs(bytes)) return refusal("a DIMACS file", kConvert);
  if (extension == "lgl" && bytes.starts_with('#')) return refusal("an LGL file", kConvert);
  return {};
}

bool looksBinary(std::string_view text) {
  // One random byte in ten is a control character. Escapes are left out, for terminal colours.
  const std::string_view head = text.substr(0, 4096);
  const size_t controls = std::count_if(head.begin(), head.end(), [](uint8_t c) {
    return c < ' ' && c != '\x1b' && (c < '\t' || c > '\r');
  });
  return controls > 1 && controls * 32 > head.size();
}

}  // namespace trama
