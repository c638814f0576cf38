#include "views/bipartite/two_set_drawing.h"

namespace trama {
namespace {

class TwoLayers : public TwoSetDrawing {
  std::array<LabelWay, 2> labelWays() const override {
    if (recipe.settings.get<BipartiteSettings>().upright) return {LabelWay::Left, LabelWay::Right};
    return {LabelWay::Above, LabelWay::Below};
  }
};

}  // namespace

View twoLayerView() {
  return ofTwoSets({"two-layer", "Two layers", "A row for each set, and straight edges.",
                    [](const DrawingRequest& request) {
                      return drawTwoSets(request, layOutTwoLayers, std::make_shared<TwoLayers>());
                    }});
}

}  // namespace trama
