#pragma once

#include "document/saved/json_reader.h"
#include "graph/network.h"

namespace trama {

Json networkToJson(const Network& network);
Network networkFromJson(const Json& json, JsonReader& reader);

/// What analyses have added to an example, which is otherwise saved by its name alone.
Json computedColumnsToJson(const Network& network);
void readComputedColumns(const Json& json, JsonReader& reader, Network& network);

/// As one flat list: source, target, source, target.
Json edgesToJson(std::span<const Edge> edges);
std::vector<Edge> edgesFromJson(const Json& json, const char* key, uint32_t nodeCount,
                                JsonReader& reader);

/// The shortest decimal that reads back as the same float.
double shortDecimal(float value);
Json decimals(std::initializer_list<float> values);

}  // namespace trama
