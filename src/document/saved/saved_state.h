// A Document without its lesson. A lesson's steps are saved in the same way.
#pragma once

#include "document/parameters/parameter.h"
#include "document/saved/json_reader.h"

namespace trama {

/// The graph is left out if it is that of `previous`, which may be null.
Json stateToJson(const Document& document, const Document* previous, const Schema& schema,
                 int gridSteps);

Result<Document> stateFromJson(const Json& json, const Document* previous, const Schema& schema);

}  // namespace trama
