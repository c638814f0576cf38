#include "document/drawn.h"

#include "analysis/best_view.h"
#include "document/camera.h"
#include "document/views.h"

namespace trama {
namespace {

Status drawBipartite(Drawn& drawn, Progress& progress) {
  const Drawn::Recipe& recipe = drawn.recipe;
  Result<TwoSets> sets = setsFor(*recipe.network, recipe.settings);
  if (!sets) return sets.error();
  if (sets->sides.empty()) return Error{"This view needs a graph with some nodes."};
  const View& view = views()[recipe.view];
  Drawing drawing = view.draw({recipe.network->graph, *sets, recipe.settings, progress});
  drawn.positions = share(std::move(drawing.positions));
  drawn.isFlat = !view.canBeSpatial || recipe.settings.dimensions == 2;
  drawn.sizes = {uint32_t(sets->members(0).size()), uint32_t(sets->members(1).size())};
  drawn.sets = std::move(*sets);
  drawn.measure = drawing.measure;
  drawn.spacing = drawing.spacing;
  return {};
}

void drawRadial(Drawn& drawn, const Drawn* before, Progress& progress) {
  const Graph& graph = drawn.recipe.network->graph;
  const Folding& folding = *drawn.recipe.folding;
  const bool isLike = before != nullptr && before->isRadial() &&
                      before->recipe.network->graph.fingerprint() == graph.fingerprint();
  drawn.radial = drawRadially(
      {graph, folding.groups, folding.open, isLike ? &before->radial : nullptr, progress});
  drawn.positions = drawn.radial.positions;
}

void drawProjection(Drawn& drawn, const glm::quat& facing, Progress& progress) {
  std::vector<Vec3> positions = *drawn.recipe.source;
  const glm::mat3 axes = glm::mat3_cast(
      nearestTurn(bestView(drawn.recipe.network->graph, positions, progress), facing));
  for (Vec3& position : positions) position = Vec3(Vec2(position * axes), 0);
  drawn.positions = share(std::move(positions));
}

}  // namespace

Result<TwoSets> setsFor(const Network& network, const DrawingSettings& settings) {
  Result<TwoSets> sets = findTwoSets(network, settings.setsFrom, settings.setsColumn);
  if (sets && settings.swapped) sets->swap();
  return sets;
}

Result<std::shared_ptr<const Drawn>> draw(const Drawn::Recipe& recipe, const Likeness& likeness,
                                          Progress& progress) {
  Drawn drawn{recipe};
  const ViewFamily family = views()[recipe.view].family;
  if (family == ViewFamily::Radial) {
    drawRadial(drawn, likeness.before.get(), progress);
  } else if (family == ViewFamily::Projection) {
    drawProjection(drawn, likeness.facing, progress);
  } else if (const Status status = drawBipartite(drawn, progress); !status) {
    return status.error();
  }
  if (likeness.saved && !drawn.isBipartite() && likeness.saved->size() == drawn.positions->size()) {
    drawn.positions = drawn.radial.positions = likeness.saved;
  }
  return std::make_shared<const Drawn>(std::move(drawn));
}

}  // namespace trama
