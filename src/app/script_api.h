#pragma once

#include <string>
#include <string_view>

#include "app/app.h"

namespace trama {

/// Answers one call from the shell. The request is `{"call": name, "value": ...}`, and the reply
/// is `{"value": ...}` or `{"error": message}`, both as JSON.
std::string answer(App& app, std::string_view request);

}  // namespace trama
