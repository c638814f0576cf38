#pragma once

// A person's text as each syntax needs it, so that it stays text wherever it is opened.

#include <string>
#include <string_view>

namespace trama {

/// For the content of an element or an attribute. Characters that XML forbids are left out.
std::string escapedXml(std::string_view text);

/// With its quotes. Safe inside an HTML <script> too.
std::string jsonString(std::string_view text);

/// Quoted where needed, and with an apostrophe before what a spreadsheet would run as a formula.
std::string csvCell(std::string_view text);

}  // namespace trama
