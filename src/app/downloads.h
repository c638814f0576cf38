#pragma once

#include "app/graphics.h"
#include "document/session.h"

namespace trama {

/// Makes the file that an Export or Screenshot request asks for, and has the browser save it.
/// `graphics` is null while the browser has taken the card away.
Status download(const Request& request, const Document& document, std::span<const Stage> stages,
                Graphics* graphics);

}  // namespace trama
