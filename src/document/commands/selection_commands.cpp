#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "document/commands/sections.h"

namespace trama {
namespace {

/// The nodes that a value names. With no value, the selection.
Result<std::vector<NodeId>> nodesOf(const Document& document, const Value& value) {
  if (std::holds_alternative<std::monostate>(value)) return document.selection;
  if (const auto* nodes = std::get_if<std::vector<NodeId>>(&value)) {
    std::vector<NodeId> known;
    std::vector<bool> isListed(document.network->graph.nodeCount());
    for (const NodeId node : *nodes) {
      if (node >= isListed.size() || isListed[node]) continue;
      isListed[node] = true;
      known.push_back(node);
    }
    return known;
  }
  const std::optional<NodeId> node = document.network->find(textOf(value));
  if (!node) return Error{"There is no node " + inQuotes(textOf(value)) + "."};
  return std::vector<NodeId>{*node};
}

Status select(Editor& editor, const Value& value) {
  Result<std::vector<NodeId>> nodes = nodesOf(editor.document, value);
  if (!nodes) return nodes.error();
  editor.document.selection = std::move(*nodes);
  editor.document.oddCycle.clear();
  return {};
}

Status placeNode(Editor& editor, Pin pin) {
  Pane& pane = editor.document.pane;
  constexpr float kFarthest = 1e5F;
  if (pin.node >= pane.positions->size() || !(glm::length(pin.position) < kFarthest)) {
    return Error{"A node cannot be pinned there."};
  }
  if (pane.layout.dimensions == 2) pin.position.z = 0;
  std::erase_if(pane.pins, [&](const Pin& other) { return other.node == pin.node; });
  pane.pins.push_back(pin);
  // A camera that followed the layout would slide away under the pointer.
  pane.camera.followsSize = false;
  pane.camera.followsShape = false;
  editor.layout.setPins(pane.pins);
  return {};
}

/// Pins the nodes where they are, or frees them if all are pinned.
Status pin(Editor& editor, const Value& value) {
  Pane& pane = editor.document.pane;
  if (!pane.isForceView()) return Error{"Nodes can be pinned only in the force view."};
  if (!pane.positions) return Error{"The layout has not begun. Try again in a moment."};
  if (const auto* placed = std::get_if<Pin>(&value)) return placeNode(editor, *placed);
  const Result<std::vector<NodeId>> nodes = nodesOf(editor.document, value);
  if (!nodes) return nodes.error();
  if (nodes->empty()) {
    editor.tell({.headline = "Click a node first, or drag it to pin it."});
    return {};
  }
  std::vector<bool> isNamed(pane.positions->size());
  for (const NodeId node : *nodes) isNamed[node] = true;
  const size_t freed = std::erase_if(pane.pins, [&](const Pin& old) { return isNamed[old.node]; });
  if (freed < nodes->size()) {
    for (const NodeId node : *nodes) pane.pins.push_back({node, (*pane.positions)[node]});
  }
  editor.layout.setPins(pane.pins);
  return {};
}

}  // namespace

std::vector<Command> selectionCommands() {
  constexpr CommandGroup kGroup = CommandGroup::Selection;
  return {
      {"select", "Select", "Select the node with this id or label.", "", kGroup, select},
      {"deselect", "Clear the selection", "Select nothing.", "Escape", kGroup,
       simply([](Editor& editor) {
         editor.document.selection.clear();
         editor.document.oddCycle.clear();
       })},
      {"pin", "Pin or unpin", "Hold the selected nodes in place, or let them go.", "x", kGroup,
       pin},
      {"unpin-all", "Unpin all", "Let every pinned node go.", "X", kGroup,
       simply([](Editor& editor) {
         if (editor.document.pane.pins.empty()) return;
         editor.document.pane.pins.clear();
         editor.layout.setPins({});
       })},
  };
}

}  // namespace trama
