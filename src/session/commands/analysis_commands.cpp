#include "analysis/measures/measures.h"
#include "base/text.h"
#include "document/edits.h"
#include "session/commands.h"
#include "session/commands/sections.h"

namespace trama {
namespace {

/// A result is shown as soon as it is there: groups by colour, and amounts by size as well.
void showFindings(Document& document, const Findings& findings) {
  const Column& first = findings.nodeColumns[0];
  Appearance& look = document.appearance;
  look.colourBy = ColourBy::Column;
  look.colourColumn = first.name;
  if (first.isNumeric()) {
    look.sizeBy = SizeBy::Column;
    look.sizeColumn = first.name;
  }
  look.accentColumn = findings.edgeColumns.empty() ? "" : findings.edgeColumns[0].name;
}

Status analyseNamed(Editor& editor, const Value& value) {
  if (findStructureMeasure(textOf(value)) == nullptr)
    return Error{explainUnknownMeasure(textOf(value))};
  analyse(editor, textOf(value), nullptr);
  return {};
}

void compareModels(Editor& editor) {
  editor.startComparison();
  editor.request(Panel::Comparison);
}

}  // namespace

std::string explainUnknownMeasure(std::string_view name) {
  std::string names;
  for (const StructureMeasure& measure : structureMeasures())
    names += (names.empty() ? "" : ", ") + std::string(measure.name);
  return "There is no measure " + inQuotes(name) + ". There are: " + names + ".";
}

void analyse(Editor& editor, std::string_view measure,
             std::function<void(Editor&, const std::string&)> then) {
  const auto work = [find = findStructureMeasure(measure)->find, network = editor.document.network,
                     resolution = editor.document.analysis.resolution, &pool = editor.pool(),
                     then = std::move(then)](Progress& progress) {
    const auto findings =
        std::make_shared<Findings>(find({network->graph, resolution, pool, progress}));
    return [findings, then, fingerprint = network->graph.fingerprint()](Editor& later) {
      Document& document = later.document;
      if (document.network->graph.fingerprint() != fingerprint) {
        return later.tell(
            {Message::Tone::Warning,
             "The graph changed meanwhile, so the result was dropped. Run it again."});
      }
      addColumns(document, findings->nodeColumns, findings->edgeColumns);
      showFindings(document, *findings);
      later.tell({.headline = findings->summary});
      if (then) then(later, findings->nodeColumns[0].name);
    };
  };
  editor.inBackground("Analysing…", work);
}

std::vector<Command> analysisCommands() {
  constexpr CommandGroup kGroup = CommandGroup::Analysis;
  std::vector<Command> table{
      forAddresses(withValue({"analyse", "Analyse", "Add the columns of the measure of this name.",
                              "", kGroup, analyseNamed})),
      {"compare-models", "Compare models",
       "Run every model on this graph, and show the pictures and figures side by side.", "", kGroup,
       simply(compareModels)},
      withValue({"end-comparison", "End the comparison", "Stop comparing the models.", "", kGroup,
                 simply([](Editor& editor) { editor.endComparison(); })}),
      {"table", "Table of nodes", "All nodes and their columns. Click a heading to sort.", "D",
       kGroup, requesting(Panel::Table)}};
  for (const StructureMeasure& measure : structureMeasures()) {
    table.push_back(
        {measure.name, measure.label, measure.help, "", kGroup,
         simply([&measure](Editor& editor) { analyse(editor, measure.name, nullptr); })});
  }
  return table;
}

}  // namespace trama
