#pragma once

#include "document/document.h"

namespace trama {

/// The window of this length nearest to `window` that lies within the period.
Period keptWithin(const Period& window, const Period& period);

/// Moves the window of time on, while the document plays it. At the end, playing stops.
void playTime(Document& document, float seconds);

}  // namespace trama
