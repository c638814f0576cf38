#pragma once

// A share link keeps the saved form after its #, which browsers never send to a server.

#include <string>
#include <string_view>

#include "base/result.h"
#include "document/parameters/parameter.h"

namespace trama {

/// "doc=" and the saved form, compressed with zlib and written in base64url. Fails for a graph
/// that is too large for a browser's address bar.
Result<std::string> fragmentOf(const Document& document, const Schema& schema);

/// Takes the fragment without its #.
Result<Document> documentFromFragment(std::string_view fragment, const Schema& schema);

}  // namespace trama
