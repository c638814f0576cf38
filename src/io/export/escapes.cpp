#include "io/export/escapes.h"

#include "io/bytes/lines.h"
#include "io/table/row_scanner.h"

namespace trama {

std::string escapedXml(std::string_view text) {
  std::string out;
  for (size_t at = 0; at < text.size(); ++at) {
    const uint8_t c = text[at];
    if (c == '&') {
      out += "&amp;";
    } else if (c == '<' || c == '>') {
      out += c == '<' ? "&lt;" : "&gt;";
    } else if (c == '"') {
      out += "&quot;";
    } else if (c == '\t' || isLineEnd(c)) {
      out += "&#" + std::to_string(c) + ";";  // In an attribute, a parser would make it a space.
    } else if (c == 0xef && (text.substr(at, 3) == "\ufffe" || text.substr(at, 3) == "\uffff")) {
      at += 2;
    } else if (c >= ' ') {
      out += char(c);
    }
  }
  return out;
}

std::string jsonString(std::string_view text) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string out = "\"";
  for (const uint8_t c : text) {
    if (c < ' ' || c == '<') {
      out += {'\\', 'u', '0', '0', kDigits[c >> 4], kDigits[c & 0xf]};
    } else {
      if (c == '"' || c == '\\') out += '\\';
      out += char(c);
    }
  }
  return out + '"';
}

std::string csvCell(std::string_view text) {
  std::string cell = looksLikeFormula(text) ? "'" : "";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  // Unquoted, these could pass for a comment, a Python dictionary or the start of another format.
  const bool startsOddly = !text.empty() && contains("#%/`{[<* ", text.substr(0, 1));
  const bool needsQuotes =
      startsOddly || text.find_first_of(",;|\"\t\r\n") != std::string_view::npos;
  return needsQuotes ? '"' + cell + '"' : cell;
}

}  // namespace trama
