// All of a pane but its settings, which the table of parameters saves.
#pragma once

#include "document/pane.h"
#include "document/saved/json_reader.h"

namespace trama {

Json paneToJson(const Pane& pane, int gridSteps);

/// The pane's settings must have been read.
void readPane(const Json& json, uint32_t nodes, JsonReader& reader, Pane& pane);

}  // namespace trama
