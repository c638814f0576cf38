// What commands make of the values that they are given.
#pragma once

#include "document/command.h"
#include "document/document.h"
#include "document/saved/json_reader.h"

namespace trama {

/// Text, a number or JSON, as JSON. Null for any other value.
Json jsonOf(const Value& value);

/// Text as it is, and anything else as JSON writes it.
std::string textIn(const Json& json);

/// The distinct nodes that a value names by number, id or label. With no value, the selection.
Result<std::vector<NodeId>> nodesOf(const Document& document, const Value& value);

/// The last of those. It is an error if there is none.
Result<NodeId> nodeOf(const Document& document, const Value& value);

/// The node column that a value names.
Result<const Column*> columnOf(const Document& document, const Value& value);

/// A whole number from 1 to `count`, as an index from 0. `what` is its name in the message.
Result<size_t> ordinalOf(const Value& value, size_t count, std::string_view what);

}  // namespace trama
