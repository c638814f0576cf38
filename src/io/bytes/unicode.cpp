#include "io/bytes/unicode.h"

#include <cstdint>

namespace trama {
namespace {

/// Each mark, and each accented letter, takes two bytes in UTF-8.
struct Accent {
  std::string_view mark;
  std::string_view plain;
  std::string_view accented;
};

constexpr char kMarkLead = '\xcc';

constexpr Accent kAccents[] = {
    {"\u0300", "AEIOUaeiou", "ÀÈÌÒÙàèìòù"},
    {"\u0301", "ACEILNORSUYZaceilnorsuyz", "ÁĆÉÍĹŃÓŔŚÚÝŹáćéíĺńóŕśúýź"},
    {"\u0302", "ACEGHIJOSUWYaceghijosuwy", "ÂĈÊĜĤÎĴÔŜÛŴŶâĉêĝĥîĵôŝûŵŷ"},
    {"\u0303", "AINOUainou", "ÃĨÑÕŨãĩñõũ"},
    {"\u0304", "AEIOUaeiou", "ĀĒĪŌŪāēīōū"},
    {"\u0306", "AEGIOUaegiou", "ĂĔĞĬŎŬăĕğĭŏŭ"},
    {"\u0307", "CEGIZcegz", "ĊĖĠİŻċėġż"},
    {"\u0308", "AEIOUYaeiouy", "ÄËÏÖÜŸäëïöüÿ"},
    {"\u030a", "AUau", "ÅŮåů"},
    {"\u030b", "OUou", "ŐŰőű"},
    {"\u030c", "CDELNRSTZcdelnrstz", "ČĎĚĽŇŘŠŤŽčďěľňřšťž"},
    {"\u0327", "CGKLNRSTcgklnrst", "ÇĢĶĻŅŖŞŢçģķļņŗşţ"},
    {"\u0328", "AEIUaeiu", "ĄĘĮŲąęįų"},
};

std::string_view composed(char letter, std::string_view mark) {
  for (const Accent& accent : kAccents) {
    const size_t index = accent.mark == mark ? accent.plain.find(letter) : std::string_view::npos;
    if (index != std::string_view::npos) return accent.accented.substr(2 * index, 2);
  }
  return {};
}

char plainLetter(std::string_view character) {
  for (const Accent& accent : kAccents) {
    const size_t at = accent.accented.find(character);
    if (at != std::string_view::npos) return accent.plain[at / 2];
  }
  return 0;
}

}  // namespace

void appendUtf8(std::string& text, char32_t character) {
  if (character > 0x10ffff || (character >= 0xd800 && character < 0xe000)) character = 0xfffd;
  const int tails = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
  constexpr uint8_t kLeads[] = {0, 0xc0, 0xe0, 0xf0};
  text += char(kLeads[tails] | character >> 6 * tails);
  for (int tail = tails - 1; tail >= 0; --tail) text += char(0x80 | (character >> 6 * tail & 0x3f));
}

size_t utf8Length(std::string_view bytes) {
  const uint8_t lead = bytes[0];
  if (lead < 0x80) return 1;
  const size_t length = 2 + (lead >= 0xe0) + (lead >= 0xf0);
  if (lead < 0xc2 || lead > 0xf4 || bytes.size() < length) return 0;
  char32_t character = lead & (0x7f >> length);
  for (size_t at = 1; at < length; ++at) {
    if ((bytes[at] & 0xc0) != 0x80) return 0;
    character = character << 6 | (bytes[at] & 0x3f);
  }
  constexpr char32_t kSmallest[] = {0, 0, 0x80, 0x800, 0x10000};
  const bool isSurrogate = character >= 0xd800 && character < 0xe000;
  return character < kSmallest[length] || character > 0x10ffff || isSurrogate ? 0 : length;
}

bool hasCombiningAccents(std::string_view text) {
  return text.find(kMarkLead) != std::string_view::npos;
}

void composeAccents(std::string& text) {
  size_t kept = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    std::string_view letter;
    if (text[at] == kMarkLead && kept > 0) {
      letter = composed(text[kept - 1], std::string_view(text).substr(at, 2));
    }
    if (letter.empty()) {
      text[kept++] = text[at];
    } else {
      text[kept - 1] = letter[0];
      text[kept++] = letter[1];
      ++at;
    }
  }
  text.resize(kept);
}

std::string withoutAccents(std::string_view text) {
  std::string plain;
  for (size_t at = 0; at < text.size(); ++at) {
    const char letter = utf8Length(text.substr(at)) == 2 ? plainLetter(text.substr(at, 2)) : '\0';
    plain += letter != 0 ? letter : text[at];
    at += letter != 0;
  }
  return plain;
}

}  // namespace trama
