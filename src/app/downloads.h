#pragma once

#include "document/session.h"
#include "render/renderer.h"

namespace trama {

/// Makes the file that an Export or Screenshot request asks for, and has the browser save it.
Status download(const Request& request, const Document& document, const Stage& stage,
                Renderer& renderer);

}  // namespace trama
