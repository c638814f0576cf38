#include "document/live_drawing.h"

namespace trama {
namespace {

Drawn::Recipe recipeOf(const Document& document) {
  return {document.network, document.pane.view, document.pane.drawing};
}

void show(std::shared_ptr<const Drawn> drawn, Document& document) {
  Pane& pane = document.pane;
  pane.drawn = std::move(drawn);
  pane.camera.followsShape = !pane.drawn && pane.camera.followsSize;
  if (pane.isFlat()) pane.camera.orientation = Camera().orientation;
  if (pane.shown()) followLayout(pane.camera, *pane.shown(), isTurning(document));
}

}  // namespace

bool isDrawnAsAsked(const Document& document) {
  const Pane& pane = document.pane;
  return pane.isForceView() ? !pane.drawn : pane.drawn && pane.drawn->recipe == recipeOf(document);
}

Status LiveDrawing::update(Document& document) {
  if (isDrawnAsAsked(document) || document.pane.isForceView()) {
    task_.cancel();
    wanted_ = {};
    if (!isDrawnAsAsked(document)) show(nullptr, document);
    return {};
  }
  if (wanted_ != recipeOf(document) || !task_.isRunning()) {
    wanted_ = recipeOf(document);
    task_.start(worker_, [recipe = wanted_](Progress& progress) { return draw(recipe, progress); });
  }
  const auto result = task_.take();
  if (!result) return {};
  if (*result) {
    show(**result, document);
    return {};
  }
  document.pane.view = 0;
  return result->error();
}

}  // namespace trama
