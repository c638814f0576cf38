#pragma once

#include "app/app.h"
#include "document/saved/json_reader.h"

namespace trama {

/// What `window.trama.state()` gives. docs/scripting.md lists its keys.
Json stateOf(const App& app);

}  // namespace trama
