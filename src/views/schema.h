// The Document's own settings together with those that the views declare.
#pragma once

#include "views/view.h"

namespace trama {

const Schema& schema();
std::span<const ViewCommand> viewCommands();

inline std::span<const Parameter> parameters() {
  return schema().parameters;
}

/// Null if there is none.
const Parameter* findParameter(std::string_view name);

}  // namespace trama
