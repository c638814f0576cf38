#pragma once

#include <string>
#include <string_view>

namespace trama {

/// Surrogates and numbers beyond Unicode become the replacement character.
void appendUtf8(std::string& text, char32_t character);

/// The length of the well-formed UTF-8 character that `bytes` begins with, or 0.
size_t utf8Length(std::string_view bytes);

/// Joins Latin letters with the combining accents that follow them, as macOS leaves them apart.
/// Otherwise two ids that look the same would be two nodes.
void composeAccents(std::string& text);

/// Whether `composeAccents` could change anything.
bool hasCombiningAccents(std::string_view text);

/// With Latin letters stripped of their accents.
std::string withoutAccents(std::string_view text);

}  // namespace trama
