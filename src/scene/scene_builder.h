#pragma once

#include "scene/colouring.h"
#include "scene/highlight.h"

namespace trama {

/// Turns a pane of a Document into a Scene. It remakes only the parts whose inputs have changed, so
/// a frame in which the nodes merely move costs nothing per node.
class SceneBuilder {
 public:
  const Scene& update(const Document& document, const Pane& pane, const Shared<uint8_t>& clusters,
                      Hover hover = {});

 private:
  struct ColourInputs {
    std::shared_ptr<const Network> network;
    ColourBy colourBy{};
    std::string column;
    const Palette* palette = nullptr;
    Shared<uint8_t> clusters;
    std::shared_ptr<const Drawn> sets;  ///< The drawing whose two sets give the colours, if any.
    std::vector<std::tuple<Shared<uint8_t>, uint32_t, bool, std::string>> magnets;

    bool operator==(const ColourInputs&) const = default;
  };

  /// What decides which nodes and lines there are.
  struct Cast {
    std::shared_ptr<const Network> network;
    std::shared_ptr<const Drawn> drawn;
    std::shared_ptr<const Folding> folding;
    std::shared_ptr<const Presence> presence;
    std::string accentColumn;

    bool operator==(const Cast&) const = default;
  };

  bool recolour(const Document& document, const Shared<uint8_t>& clusters);
  void dress(const Document& document);
  void highlight();

  Scene scene_;
  ColourInputs colourInputs_;
  Cast cast_;
  std::pair<SizeBy, std::string> sizing_;
  std::vector<Colour> colours_;
  Shared<Line> allLines_;
  Attention attention_;
};

}  // namespace trama
