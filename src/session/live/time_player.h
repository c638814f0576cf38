#pragma once

#include "document/document.h"

namespace trama {

/// Moves the window of time on, while the document plays it. At the end, playing stops.
void playTime(Document& document, const Period& period, float seconds);

}  // namespace trama
