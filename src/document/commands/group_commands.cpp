// Meta-nodes: which nodes they stand for, and which are open.
#include <algorithm>

#include "base/text.h"
#include "document/commands/sections.h"
#include "document/commands/values.h"
#include "document/framing.h"

namespace trama {
namespace {

constexpr const char* kNoGroupsHere =
    "Meta-nodes are shown in the force view and the meta-node view.";

bool showsGroups(const Pane& pane) {
  return pane.isForceView() || pane.view == kMetaView;
}

void setGrouping(Document& document, Pane& pane, GroupBy by, std::string column) {
  pane.grouping.by = by;
  pane.grouping.column = std::move(column);
  pane.grouping.open.clear();
  refit(document, pane);
}

Status groupBy(Editor& editor, const Value& value) {
  Document& document = editor.document;
  const std::string name = textOf(value);
  if (!showsGroups(document.pane())) return Error{kNoGroupsHere};
  if (document.network->nodeColumn(name) != nullptr) {
    setGrouping(document, document.pane(), GroupBy::Column, name);
  } else if (name == "none" || name == "component") {
    setGrouping(document, document.pane(), name == "none" ? GroupBy::Nothing : GroupBy::Component,
                "");
  } else if (name == "community") {
    analyse(editor, "community",
            [index = document.activePane](Editor& later, const std::string& column) {
              if (index < later.document.panes.size())
                setGrouping(later.document, later.document.panes[index], GroupBy::Column, column);
            });
  } else {
    return Error{"Group by none, component, community or the name of a column, not " +
                 inQuotes(name) + "."};
  }
  return {};
}

Status foldNodes(Editor& editor, const Value& value) {
  Document& document = editor.document;
  Pane& pane = document.pane();
  if (!showsGroups(pane)) return Error{kNoGroupsHere};
  const Result<std::vector<NodeId>> nodes = nodesOf(document, value);
  if (!nodes) return nodes.error();
  if (nodes->size() < 2)
    return Error{"Select two nodes or more to fold. Drag a box around them with Ctrl."};
  std::vector<uint8_t> isFolded(document.network->graph.nodeCount());
  for (const NodeId node : *nodes) isFolded[node] = 1;

  // An open group that loses its focus stays open, about a node that it keeps.
  for (OpenGroup& open : pane.grouping.open) {
    if (isFolded[open.focus] == 0) continue;
    std::vector<NodeId> rest =
        pane.folding ? pane.folding->groups.members(pane.folding->groups.of[open.focus])
                     : std::vector<NodeId>();
    std::erase_if(rest, [&](NodeId node) { return isFolded[node] != 0; });
    open.focus = rest.empty() ? kNoNode : rest[0];
  }
  std::erase_if(pane.grouping.open, [](const OpenGroup& open) { return open.focus == kNoNode; });
  pane.grouping.folds.push_back(share(*nodes));

  // The new meta-node is selected, or it would be lost in a crowd.
  document.clearSelection();
  document.selection = *nodes;
  return {};
}

/// The node of a value, if the active pane has groups.
Result<NodeId> memberOf(const Document& document, const Value& value) {
  const Pane& pane = document.pane();
  if (!showsGroups(pane)) return Error{kNoGroupsHere};
  if (!pane.folding || (pane.folding->groups.list.size() < 2 && pane.grouping.folds.empty()))
    return Error{"There are no meta-nodes. Group the nodes, or fold a selection."};
  return nodeOf(document, value);
}

/// Takes the group's entry out of the open ones, and returns it as it is shown.
OpenGroup takeOpenGroup(Pane& pane, NodeId member) {
  const auto isThis = [&](const OpenGroup& open) {
    return pane.folding->groups.of[open.focus] == pane.folding->groups.of[member];
  };
  std::erase_if(pane.grouping.open, isThis);
  const auto shown = std::find_if(pane.folding->open.begin(), pane.folding->open.end(), isThis);
  return shown != pane.folding->open.end() ? *shown : OpenGroup{member};
}

void dissolveFold(Pane& pane, NodeId member) {
  auto& folds = pane.grouping.folds;
  const auto last = std::find_if(folds.rbegin(), folds.rend(), [&](const Shared<NodeId>& members) {
    return std::find(members->begin(), members->end(), member) != members->end();
  });
  takeOpenGroup(pane, member);
  folds.erase(std::next(last).base());
}

auto expanding(bool keepsOthers) {
  return [keepsOthers](Editor& editor, const Value& value) -> Status {
    const Result<NodeId> node = memberOf(editor.document, value);
    if (!node) return node.error();
    Pane& pane = editor.document.pane();
    if (pane.isForceView() && pane.folding->groupOf(*node).isFold) {
      dissolveFold(pane, *node);
    } else {
      openGroup(pane, *node, keepsOthers || pane.isForceView() || pane.grouping.keepsOpen);
    }
    editor.document.clearSelection();
    return {};
  };
}

Status collapse(Editor& editor, const Value& value) {
  const Result<NodeId> node = memberOf(editor.document, value);
  if (!node) return node.error();
  takeOpenGroup(editor.document.pane(), *node);
  editor.document.clearSelection();
  return {};
}

Status switchGroupLayout(Editor& editor, const Value& value) {
  Pane& pane = editor.document.pane();
  if (pane.view != kMetaView) return Error{"That is for an open group of the meta-node view."};
  const bool takesLatest = std::holds_alternative<std::monostate>(value) &&
                           editor.document.selection.empty() && !pane.folding->open.empty();
  const Result<NodeId> node =
      takesLatest ? pane.folding->open[0].focus : nodeOf(editor.document, value);
  if (!node) return node.error();
  OpenGroup open = takeOpenGroup(pane, *node);
  open.byForces = !open.byForces;
  pane.grouping.open.push_back(open);
  return {};
}

void unfoldAll(Editor& editor) {
  Pane& pane = editor.document.pane();
  pane.grouping.folds.clear();
  if (pane.isForceView()) setGrouping(editor.document, pane, GroupBy::Automatic, "");
}

}  // namespace

void openGroup(Pane& pane, NodeId focus, bool keepsOthers) {
  const OpenGroup open{focus, takeOpenGroup(pane, focus).byForces};
  if (!keepsOthers) pane.grouping.open.clear();
  pane.grouping.open.push_back(open);
}

std::vector<Command> groupCommands() {
  constexpr CommandGroup kGroup = CommandGroup::Groups;
  return {
      forAddresses(withValue({"group-by", "Group by",
                              "Show a meta-node for each component, community or value.", "",
                              kGroup, groupBy})),
      {"fold", "Fold the selection", "Show the selected nodes as one meta-node.", "G", kGroup,
       foldNodes},
      {"expand", "Open the meta-node", "Show the members of the selected node’s group.", "O",
       kGroup, expanding(false)},
      {"expand-too", "Open the meta-node too", "Open a group, and leave the others open.", "",
       kGroup, expanding(true)},
      {"collapse", "Fold the group", "Show the selected node’s group as a meta-node again.", "",
       kGroup, collapse},
      {"collapse-all", "Fold all groups", "Show every group as a meta-node.", "", kGroup,
       simply([](Editor& editor) { editor.document.pane().grouping.open.clear(); })},
      {"group-layout", "Rings or forces", "Draw an open group on rings, or by forces.", "", kGroup,
       switchGroupLayout},
      {"unfold-all", "Unfold all", "Undo every fold.", "", kGroup, simply(unfoldAll)},
  };
}

}  // namespace trama
