#include "document/live/live_drawing.h"

#include "document/framing.h"

namespace trama {
namespace {

void show(std::shared_ptr<const Drawn> drawn, const Document& document, Pane& pane) {
  pane.drawn = std::move(drawn);
  pane.savedDrawing.reset();
  pane.camera.followsShape = !pane.drawn && pane.camera.followsSize && !hasMagnets(document, pane);
  if (pane.isFlat()) pane.camera.orientation = Camera().orientation;
  if (hasMagnets(document, pane)) pane.camera.orientation = pane.magnetFrame.axes;
  frame(document, pane);
}

/// A projection is made anew when its source has come to rest, and not at every step.
Shared<Vec3> sourceOf(const Document& document, const Pane& pane) {
  const Pane& leader = *document.leadingPane();
  const bool isMoving = !leader.settled && !document.playback.paused;
  const bool hasOne = pane.drawn && pane.drawn->recipe.source;
  return isMoving && hasOne ? pane.drawn->recipe.source : leader.positions;
}

}  // namespace

Drawn::Recipe recipeOf(const Document& document, const Pane& pane) {
  Drawn::Recipe recipe{document.network, pane.view};
  if (pane.isBipartiteView()) recipe.settings = pane.drawing;
  if (pane.family() == ViewFamily::Radial) recipe.folding = pane.folding;
  if (pane.family() == ViewFamily::Projection) recipe.source = sourceOf(document, pane);
  return recipe;
}

bool isDrawnAsAsked(const Document& document, const Pane& pane) {
  return pane.isForceView() ? !pane.drawn
                            : pane.drawn && pane.drawn->recipe == recipeOf(document, pane);
}

Status LiveDrawing::update(const Document& document, Pane& pane) {
  if (isDrawnAsAsked(document, pane) || pane.isForceView()) {
    task_.cancel();
    wanted_ = {};
    if (!isDrawnAsAsked(document, pane)) show(nullptr, document, pane);
    return {};
  }
  Drawn::Recipe recipe = recipeOf(document, pane);
  if (pane.family() == ViewFamily::Projection) {
    if (!recipe.source) return {};

    // The first projection of a moving layout is let finish, or there would never be one.
    if (task_.isRunning() && wanted_.source && wanted_.network == recipe.network)
      recipe.source = wanted_.source;
  }
  if (wanted_ != recipe || !task_.isRunning()) {
    wanted_ = recipe;
    Likeness likeness{pane.drawn, pane.savedDrawing};
    if (recipe.source) likeness.facing = document.leadingPane()->camera.orientation;
    task_.start(worker_, [recipe, likeness](Progress& progress) {
      return draw(recipe, likeness, progress);
    });
  }
  const auto result = task_.take();
  if (!result) return {};
  if (*result) {
    show(**result, document, pane);
    return {};
  }
  pane.view = kForceView;
  return result->error();
}

}  // namespace trama
