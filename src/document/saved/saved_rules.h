// Conditions and magnets as JSON, in saved documents and from scripts alike.
#pragma once

#include "document/magnet.h"
#include "document/saved/json_reader.h"

namespace trama {

Json conditionsToJson(std::span<const Condition> conditions, const Network& network);
std::vector<Condition> conditionsFromJson(const Json& object, const char* key, JsonReader& reader);

Json magnetToJson(const Magnet& magnet, const Network& network);

/// What the JSON leaves out stays as it is in `magnet`.
Magnet magnetFromJson(const Json& json, Magnet magnet, JsonReader& reader);

/// With each number in its range.
Magnet clamped(Magnet magnet);

/// A number as a person types it, or a date as seconds since 1970.
std::optional<double> parseNumberOrDate(std::string_view text);

}  // namespace trama
