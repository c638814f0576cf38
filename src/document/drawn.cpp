#include "document/drawn.h"

#include "document/views.h"

namespace trama {

Result<TwoSets> setsFor(const Network& network, const DrawingSettings& settings) {
  Result<TwoSets> sets = findTwoSets(network, settings.setsFrom, settings.setsColumn);
  if (sets && settings.swapped) sets->swap();
  return sets;
}

Result<std::shared_ptr<const Drawn>> draw(const Drawn::Recipe& recipe, Progress& progress) {
  Result<TwoSets> sets = setsFor(*recipe.network, recipe.settings);
  if (!sets) return sets.error();
  const View& view = views()[recipe.view];
  Drawing drawing = view.draw({recipe.network->graph, *sets, recipe.settings, progress});
  const std::array sizes{uint32_t(sets->members(0).size()), uint32_t(sets->members(1).size())};
  const bool isSpatial = view.canBeSpatial && recipe.settings.dimensions == 3;
  return std::make_shared<const Drawn>(Drawn{recipe, std::move(*sets), sizes,
                                             share(std::move(drawing.positions)), drawing.measure,
                                             drawing.spacing, !isSpatial});
}

}  // namespace trama
