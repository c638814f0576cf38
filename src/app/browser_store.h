#pragma once

#include "session/keeping/autosave.h"
#include "ui/shell.h"

namespace trama {

/// The browser's own database, by way of web/storage/autosave.js.
WorkStore browserStore();

/// From an entry of the list, as that file sends it.
KeptWork keptWorkFromJson(const Json& json);

}  // namespace trama
