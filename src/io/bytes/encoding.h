#pragma once

#include <string>
#include <string_view>

#include "io/import_options.h"
#include "io/job.h"

namespace trama {

/// The encoding that the first bytes give away, or else Automatic.
Encoding markedEncoding(std::string_view bytes);

/// The bytes as well-formed UTF-8, without a byte-order mark or NULs. Clean UTF-8 is not copied;
/// anything else is converted into `storage`, which may be where `bytes` lie. An automatic
/// `encoding` is set to the one that was used.
std::string_view decodeText(std::string_view bytes, Encoding& encoding, std::string& storage,
                            Job& job);

}  // namespace trama
