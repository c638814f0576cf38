// The bipartite views, and the two sets that they draw.

#include "base/text.h"
#include "document/commands/sections.h"
#include "document/views.h"

namespace trama {
namespace {

Status chooseSetsColumn(Editor& editor, const Value& value) {
  DrawingSettings settings = editor.document.pane().drawing;
  settings.setsFrom = SetsFrom::Attribute;
  settings.setsColumn = textOf(value);
  if (const Result<TwoSets> sets = setsFor(*editor.document.network, settings); !sets)
    return sets.error();
  editor.document.pane().drawing = settings;
  return {};
}

/// Reading the file again is better than splitting the graph, which has lost the rows that joined
/// an id to itself, and those that repeated a pair backwards.
std::optional<ImportSource> sourceWithSeparateSets(const Session& session) {
  ImportSource source = session.importSource();
  if (source.result.lock() != session.document().network || source.readings.size() != 1)
    return std::nullopt;
  if (!source.readings[0].isTable || source.readings[0].chosen.kind != TableKind::Edges)
    return std::nullopt;
  source.options.files.resize(1);
  source.options.files[0].idSets = IdSets::Separate;
  return source;
}

Status separateSets(Editor& editor, const Value& value) {
  const int view = findView(textOf(value)).value_or(*findView("sierra"));
  editor.open([view, source = sourceWithSeparateSets(editor.session())](const Document& before,
                                                                        Progress& progress) {
    Opening opening;
    if (source) {
      opening = openSource(*source, before, progress);
    } else {
      opening.graph = {.network = std::make_shared<Network>(withSeparateSets(*before.network)),
                       .title = before.title,
                       .basis = before.network,
                       .revises = before.asRead};
      opening.message.headline = "Sources and targets are now separate nodes: " +
                                 describeSize(opening.graph->network->graph) + ".";
    }
    if (opening.graph) opening.graph->view = view;
    opening.message.offer.reset();
    return opening;
  });
  return {};
}

}  // namespace

bool offerSeparateSets(Editor& editor, int view) {
  Document& document = editor.document;
  std::vector<NodeId> cycle = findOddCycle(document.network->graph);
  if (cycle.empty()) return false;
  editor.tell(
      {.tone = Message::Tone::Warning,
       .headline = explainOddCycle(*document.network, cycle),
       .details =
           {"If the two columns list different kinds of thing, treat them as separate sets."},
       .offer = Offer{"Separate the columns", "separate-sets", std::string(views()[view].name)}});
  document.clearSelection();
  document.trail = std::move(cycle);
  document.trail.push_back(NodeId(document.trail[0]));
  return true;
}

std::vector<Command> drawingCommands() {
  return {
      forAddresses(withValue({"sets-column", "Sets by a column",
                              "Take U and V from the two values of the column of this name.", "",
                              CommandGroup::Views, chooseSetsColumn})),
      {"separate-sets", "Separate the columns",
       "Make the graph bipartite: an id in the first column is another node than the same id in "
       "the second.",
       "", CommandGroup::Views, separateSets},
  };
}

}  // namespace trama
