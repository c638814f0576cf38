// Layout, drawing and the JSON library allocate without asking, so their needs are checked first.
#pragma once

#include "document/document.h"

namespace trama {

Status checkRoomToShow(const Graph& graph);
Status checkRoomToSave(const Document& document);
Status checkRoomToParse(std::string_view json);

/// About how many numbers and names its saved form has.
uint64_t valuesIn(const Document& document);

}  // namespace trama
