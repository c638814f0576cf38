#pragma once

#include "app/app.h"
#include "document/saved/json_reader.h"

namespace trama {

/// Something that web/ can ask of the core, by name.
struct Call {
  const char* name;
  Result<Json> (*answer)(App&, const Json&);
};

/// Those by which the shell passes on what only it can know: files, keys, touches, the address.
std::span<const Call> shellCalls();

}  // namespace trama
