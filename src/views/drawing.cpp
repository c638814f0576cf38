#include "views/drawing.h"

#include "base/text.h"
#include "scene/label.h"
#include "views/view.h"

namespace trama {

bool DrawingRecipe::hasFolding(const Folding* other) const {
  return folding.get() == other ||
         (folding && other != nullptr && folding->recipe == other->recipe);
}

bool DrawingRecipe::operator==(const DrawingRecipe& other) const {
  return network == other.network && view == other.view && settings == other.settings &&
         hasFolding(other.folding.get()) && layout == other.layout;
}

Result<std::shared_ptr<const Drawing>> draw(const DrawingRequest& request) {
  const Result<std::shared_ptr<Drawing>> drawing = views()[request.recipe.view].draw(request);
  if (!drawing) return drawing.error();
  (*drawing)->recipe = request.recipe;
  return std::shared_ptr<const Drawing>(*drawing);
}

LabelRule labelRuleFor(const Network& network, std::span<const NodeId> row, LabelWay way,
                       float spacing) {
  constexpr size_t kMostMeasured = 2000;
  LabelRule rule{way, spacing};
  for (size_t at = 0; at < row.size(); at += row.size() / kMostMeasured + 1)
    rule.widest =
        std::max(rule.widest, estimateTextWidth(labelText(network.label(row[at])), false));
  return rule;
}

control::Note describeCost(const OrderingCost& cost, bool isOrdered) {
  const std::string before = formatMeasure(cost.inFileOrder);
  return {std::string(cost.name) + ": " +
              (isOrdered ? before + " in file order, " + formatMeasure(cost.asDrawn) + " now"
                         : before + " in file order"),
          "measure:"};
}

}  // namespace trama
