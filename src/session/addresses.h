// Links that are not the document itself, and the HTML around a link.
#pragma once

#include "document/document.h"

namespace trama {

/// A link to a file on the web, with the views and settings that are not the defaults. A .trama
/// file has its own.
std::string hostedLink(std::string_view page, std::string_view file, const Document& document);

/// A frame that shows a link with little chrome.
std::string embedSnippet(std::string_view link, std::string_view title);

}  // namespace trama
