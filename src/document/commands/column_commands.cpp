// What the columns are used for: colours, sizes, labels, the filter and the window of time.
#include "base/text.h"
#include "document/commands/sections.h"
#include "document/commands/values.h"
#include "document/framing.h"
#include "document/live/time_player.h"
#include "document/parameters.h"
#include "document/saved/saved_rules.h"

namespace trama {
namespace {

/// A command that names a column for some use. With `mayBeNone`, an empty name ends that use.
auto usingColumn(void (*use)(Document&, std::string), bool mayBeNone = false) {
  return [=](Editor& editor, const Value& value) -> Status {
    const Result<const Column*> column = columnOf(editor.document, value);
    if (!column && !(mayBeNone && textOf(value).empty())) return column.error();
    use(editor.document, textOf(value));
    return {};
  };
}

void colourBy(Document& document, std::string name) {
  document.appearance.colourColumn = std::move(name);
  document.appearance.colourBy = ColourBy::Column;
}

void sizeBy(Document& document, std::string name) {
  document.appearance.sizeColumn = std::move(name);
  document.appearance.sizeBy = SizeBy::Column;
}

Status accentEdges(Editor& editor, const Value& value) {
  const Column* column = editor.document.network->edgeColumn(textOf(value));
  if (!textOf(value).empty() && (column == nullptr || column->type != ColumnType::Boolean)) {
    return Error{"The edges have no column of true and false called " + inQuotes(textOf(value)) +
                 "."};
  }
  editor.document.appearance.accentColumn = textOf(value);
  return {};
}

Status applyFilter(Document& document, std::vector<Condition> filter) {
  filter.resize(std::min(filter.size(), kMostConditions));
  document.filter = std::move(filter);
  refreshDerived(document);
  for (Pane& pane : document.panes) {
    pane.camera.followsShape = false;
    frame(document, pane);
  }
  return {};
}

/// Takes a condition or a list of them. Without any, shows all.
Status setFilter(Editor& editor, const Value& value) {
  if (const auto* given = std::get_if<std::vector<Condition>>(&value))
    return applyFilter(editor.document, *given);
  Json json;
  const Json given = jsonOf(value);
  if (given != Json("")) json["conditions"] = given.is_object() ? Json::array({given}) : given;
  JsonReader reader;
  std::vector<Condition> filter = conditionsFromJson(json, "conditions", reader);
  if (reader.failed()) return reader.error("This filter was refused");
  if (Status status = checkConditions(filter, *editor.document.network); !status) return status;
  return applyFilter(editor.document, std::move(filter));
}

/// Takes two times, as numbers or dates. Without any, shows all times.
Status setWindow(Editor& editor, const Value& value) {
  Document& document = editor.document;
  if (!document.derived.period) return findParameter("play-time")->prepare(document, 1);
  const Period& period = *document.derived.period;
  std::optional<Period> window;
  if (const auto* given = std::get_if<Period>(&value)) window = keptWithin(*given, period);
  if (const Json json = jsonOf(value); !json.is_null()) {
    const bool isPair = json.is_array() && json.size() == 2;
    const std::optional<double> from = isPair ? parseNumberOrDate(textIn(json[0])) : std::nullopt;
    const std::optional<double> to = isPair ? parseNumberOrDate(textIn(json[1])) : std::nullopt;
    if (!from || !to || *from > *to) return Error{"Give two times, the earlier first."};
    window =
        Period{std::clamp(*from, period.from, period.to), std::clamp(*to, period.from, period.to)};
  }
  document.window = window == period ? std::nullopt : window;
  document.playback.playsTime = false;
  return {};
}

}  // namespace

std::vector<Command> columnCommands() {
  constexpr CommandGroup kGroup = CommandGroup::Look;
  const auto label = [](Document& document, std::string name) {
    document.appearance.labelColumn = std::move(name);
  };
  const auto compare = [](Document& document, std::string name) {
    document.analysis.classColumn = std::move(name);
  };
  return {
      forAddresses(withValue({"colour-column", "Colour by a column",
                              "Colour the nodes by the column of this name.", "", kGroup,
                              usingColumn(colourBy)})),
      forAddresses(withValue({"size-column", "Size by a column",
                              "Size the nodes by the column of this name.", "", kGroup,
                              usingColumn(sizeBy)})),
      forAddresses(withValue({"label-column", "Label with", "What the labels say.", "", kGroup,
                              usingColumn(label, true)})),
      forAddresses(withValue({"class-column", "Known classes",
                              "The column with which the k-means clusters are compared.", "",
                              kGroup, usingColumn(compare, true)})),
      forAddresses(
          withValue({"accent-column", "Mark edges", "Edges that are true in this column stand out.",
                     "", kGroup, accentEdges})),
      {"filter", "Clear the filter",
       "Show only the nodes that meet some conditions, or without any, all.", "", kGroup,
       setFilter},
      {"time-window", "Show all times",
       "Show the graph between two times, or without any, at all times.", "",
       CommandGroup::Analysis, setWindow},
  };
}

}  // namespace trama
