#pragma once

#include "document/document.h"
#include "scene/highlight.h"
#include "scene/scene.h"

namespace trama {

/// Turns a Document into a Scene. It remakes only the parts whose inputs have changed, so a frame
/// in which the nodes merely move costs nothing per node.
class SceneBuilder {
 public:
  /// `hovered` may be kNoNode.
  const Scene& update(const Document& document, const Shared<uint8_t>& clusters, NodeId hovered);

  const Scene& scene() const { return scene_; }

 private:
  struct ColourInputs {
    ColourBy colourBy{};
    std::string column;
    ThemeName theme{};
    Shared<uint8_t> clusters;
    std::shared_ptr<const Drawn> drawn;
    bool operator==(const ColourInputs&) const = default;
  };

  void dress(const Document& document, const Shared<uint8_t>& clusters);
  void highlight();

  Scene scene_;
  ColourInputs colourInputs_;
  Shared<Line> allLines_;
  Attention attention_;
};

}  // namespace trama
