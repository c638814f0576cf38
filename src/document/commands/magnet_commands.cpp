#include <algorithm>
#include <numbers>

#include "analysis/ranking.h"
#include "base/text.h"
#include "document/commands/sections.h"
#include "document/commands/values.h"
#include "document/framing.h"
#include "document/saved/saved_rules.h"

namespace trama {
namespace {

// In the units of a MagnetFrame, where the layout's rim is at 1.
constexpr float kUsualDistance = 1.7F;

Vec3 onCircle(float turns, float radius) {
  const float angle = 2 * std::numbers::pi_v<float> * turns;
  return Vec3(std::cos(angle), std::sin(angle), 0) * radius;
}

/// The place around the graph that is farthest from the other magnets.
Vec3 freePlace(std::span<const Magnet> magnets) {
  constexpr int kPlaces = 16;
  Vec3 best = onCircle(0, kUsualDistance);
  float widest = 0;
  for (int place = 0; place < kPlaces && !magnets.empty(); ++place) {
    const Vec3 position = onCircle(float(place) / kPlaces, kUsualDistance);
    float gap = INFINITY;
    for (const Magnet& magnet : magnets)
      gap = std::min(gap, glm::distance(position, magnet.position));
    if (gap > widest * 1.01F) std::tie(widest, best) = std::pair(gap, position);
  }
  return best;
}

/// The best connected fifth of the nodes; for the next magnet the worst, and then the neighbours of
/// one hub after another.
Condition suggestedCondition(const Network& network, size_t magnetsBefore) {
  if (network.ids.empty()) return {};
  const std::vector<uint32_t> hubsFirst = rowsInOrder(degreeColumn(network.graph), true);
  const size_t fifth = hubsFirst.size() / 5;
  if (magnetsBefore == 0) return {.number = double(network.graph.degree(hubsFirst[fifth]))};
  if (magnetsBefore == 1) {
    return {.test = Condition::Test::AtMost,
            .number = double(network.graph.degree(hubsFirst[hubsFirst.size() - 1 - fifth]))};
  }
  return {.subject = Condition::Subject::Neighbour,
          .ids = {network.ids[hubsFirst[(magnetsBefore - 2) % hubsFirst.size()]]}};
}

/// A magnet that does something at once: it takes the selection, if there is one.
Magnet suggestedMagnet(const Document& document) {
  Magnet magnet{.id = 1, .position = freePlace(document.magnets)};
  for (const Magnet& other : document.magnets) magnet.id = std::max(magnet.id, other.id + 1);
  magnet.name = "Magnet " + formatCount(magnet.id);
  magnet.colour = magnet.id % kMagnetColours;
  Condition among{Condition::Subject::Among};
  for (const NodeId node : document.selection) among.ids.push_back(document.network->ids[node]);
  magnet.rule.conditions = {
      among.ids.empty() ? suggestedCondition(*document.network, document.magnets.size()) : among};
  return magnet;
}

/// By its id, or by its name.
Result<Magnet> magnetNamed(const Document& document, const Json& name) {
  for (const Magnet& magnet : document.magnets) {
    if (textIn(name) == std::to_string(magnet.id)) return magnet;
  }
  for (const Magnet& magnet : document.magnets) {
    if (textIn(name) == magnet.name) return magnet;
  }
  return Error{"There is no magnet " + inQuotes(textIn(name)) + "."};
}

Result<Magnet> magnetFrom(const Document& document, const Value& value, Magnet base) {
  if (const auto* given = std::get_if<Magnet>(&value)) return clamped(*given);
  const Json json = jsonOf(value);
  if (json.is_null()) return base;
  JsonReader reader;
  Magnet magnet = magnetFromJson(json, std::move(base), reader);
  if (reader.failed()) return reader.error("This magnet was refused");
  if (Status status = checkConditions(magnet.rule.conditions, *document.network); !status)
    return status.error();
  return magnet;
}

Status putMagnets(Document& document, std::vector<Magnet> magnets) {
  if (Status status = checkMagnets(magnets); !status) return status;
  document.magnets = std::move(magnets);
  Appearance& look = document.appearance;
  if (document.magnets.empty() && look.colourBy == ColourBy::Magnets) {
    const bool hadColumn = document.network->nodeColumn(look.colourColumn) != nullptr;
    look.colourBy = hadColumn ? ColourBy::Column : ColourBy::Clusters;
  }
  return {};
}

/// Magnets act in the force view, so it comes into sight, with room for them.
void revealMagnets(Document& document) {
  if (document.firstPaneOf(ViewFamily::Force) == nullptr)
    enterView(document, document.pane(), kForceView);
  document.clearSelection();
  for (Pane& pane : document.panes) {
    if (pane.isForceView()) refit(document, pane);
  }
}

Status addMagnet(Editor& editor, const Value& value) {
  Document& document = editor.document;
  Magnet suggested = suggestedMagnet(document);
  if (jsonOf(value).contains("of")) suggested.rule.conditions.clear();
  const Result<Magnet> magnet = magnetFrom(document, value, suggested);
  if (!magnet) return magnet.error();
  std::vector<Magnet> magnets = document.magnets;
  magnets.push_back(*magnet);
  if (Status status = putMagnets(document, std::move(magnets)); !status) return status;
  ColourBy& colourBy = document.appearance.colourBy;
  if (colourBy == ColourBy::Clusters || colourBy == ColourBy::Degree) colourBy = ColourBy::Magnets;
  revealMagnets(document);
  editor.request({Request::Kind::Panel, "add-magnet"});
  return {};
}

Status setMagnet(Editor& editor, const Value& value) {
  Document& document = editor.document;
  const auto* given = std::get_if<Magnet>(&value);
  const Json json = jsonOf(value);
  const Result<Magnet> old = magnetNamed(
      document, given != nullptr ? Json(given->id)
                                 : JsonReader::member(json, json.contains("id") ? "id" : "name"));
  if (!old) return old.error();
  const Result<Magnet> magnet = magnetFrom(document, value, *old);
  if (!magnet) return magnet.error();
  std::vector<Magnet> magnets = document.magnets;
  std::replace(magnets.begin(), magnets.end(), *old, *magnet);
  return putMagnets(document, std::move(magnets));
}

Status deleteMagnet(Editor& editor, const Value& value) {
  const Result<Magnet> old = magnetNamed(editor.document, jsonOf(value));
  if (!old) return old.error();
  std::vector<Magnet> magnets = editor.document.magnets;
  std::erase(magnets, *old);
  for (Magnet& magnet : magnets) {
    if (std::erase(magnet.rule.operands, old->id) == 0) continue;
    editor.tell({.headline = inQuotes(magnet.name) + " was built on " + inQuotes(old->name) +
                             ", and now does without it.",
                 .offer = Offer{"Undo", "undo", ""}});
  }
  return putMagnets(editor.document, std::move(magnets));
}

Status selectMembers(Editor& editor, const Value& value) {
  Document& document = editor.document;
  const Result<Magnet> magnet = magnetNamed(document, jsonOf(value));
  if (!magnet) return magnet.error();
  const auto& scores =
      *document.derived.matches[findMagnet(document.magnets, magnet->id) - document.magnets.data()]
           .scores;
  document.clearSelection();
  for (NodeId node = 0; node < scores.size(); ++node) {
    if (scores[node] != 0) document.selection.push_back(node);
  }
  return {};
}

/// They stand in a circle, in the colours that the legend gives their values.
Status addMagnetsForValues(Editor& editor, const Value& value) {
  Document& document = editor.document;
  if (const std::string name = textOf(value);
      (name == "community" || name == "component") && !document.network->nodeColumn(name)) {
    analyse(editor, name, [](Editor& later, const std::string& column) {
      if (const Status status = addMagnetsForValues(later, column); !status)
        later.tell({Message::Tone::Failure, status.error().message});
    });
    return {};
  }
  const Result<const Column*> found = columnOf(document, value);
  if (!found) return found.error();
  const Column& column = **found;
  const auto isEarlierTry = [&](const Magnet& magnet) {
    const auto isOperand = [&](const Magnet& other) {
      return std::count(other.rule.operands.begin(), other.rule.operands.end(), magnet.id) > 0;
    };
    const std::vector<Condition>& own = magnet.rule.conditions;
    return own.size() == 1 && own[0].column == column.name && own[0].test == Condition::Test::Is &&
           std::none_of(document.magnets.begin(), document.magnets.end(), isOperand);
  };
  std::vector<Magnet> magnets = document.magnets;
  std::erase_if(magnets, isEarlierTry);
  const ValueCounts counts = countValues(column);
  const std::vector<uint32_t> values = commonestValues(counts, kMostMagnets - magnets.size());
  const std::vector<uint32_t> coloured = commonestValues(counts, kMagnetColours);
  if (values.empty())
    return Error{"There is no value of " + inQuotes(column.name) + " to make a magnet for."};

  const uint32_t firstId = suggestedMagnet(document).id;
  const float radius = std::max(kUsualDistance * 0.85F, 0.16F * float(values.size()));
  for (uint32_t index = 0; index < values.size(); ++index) {
    const auto [row, count] = counts.list[values[index]];
    const size_t colour =
        std::find(coloured.begin(), coloured.end(), values[index]) - coloured.begin();
    const Condition is{Condition::Subject::Column, column.name, Condition::Test::Is,
                       column.isNumeric() ? column.numbers[row] : 1, column.text(row)};
    magnets.push_back(
        clamped({.id = firstId + index,
                 .name = parseNumber(is.text) ? column.name + " " + is.text : is.text,
                 .colour = uint32_t(colour < coloured.size() ? colour : index % kMagnetColours),
                 .position = onCircle(0.5F - float(index) / float(values.size()), radius),
                 .halfSize = Vec3(0.2F + 0.8F * std::sqrt(float(count) / float(column.size()))),
                 .rule = {.conditions = {is}}}));
  }
  if (values.size() < counts.list.size()) {
    editor.tell({.headline = inQuotes(column.name) + " has " +
                             countOf(counts.list.size(), "value") + ". The " +
                             formatCount(values.size()) + " commonest got magnets."});
  }
  document.appearance.colourBy = ColourBy::Magnets;
  revealMagnets(document);
  return putMagnets(document, std::move(magnets));
}

}  // namespace

std::vector<Command> magnetCommands() {
  constexpr CommandGroup kGroup = CommandGroup::Magnets;
  return {
      {"add-magnet", "Add a magnet", "It attracts the selected nodes, or those that you describe.",
       "A", kGroup, addMagnet},
      withValue({"set-magnet", "Change a magnet", "Change the magnet with this id or name.", "",
                 kGroup, setMagnet}),
      withValue({"delete-magnet", "Delete the magnet", "Delete the magnet with this id or name.",
                 "", kGroup, deleteMagnet}),
      withValue({"select-magnet", "Select its nodes", "Select the nodes that a magnet attracts.",
                 "", kGroup, selectMembers}),
      forAddresses(withValue({"magnets-for", "One for each value",
                              "Make a magnet for each value of a column.", "", kGroup,
                              addMagnetsForValues})),
      {"clear-magnets", "Delete all magnets", "Let the layout go back to its own shape.", "",
       kGroup, [](Editor& editor, const Value&) { return putMagnets(editor.document, {}); }},
  };
}

}  // namespace trama
