#pragma once

#include <functional>
#include <map>
#include <optional>

#include "render/gl_objects.h"
#include "scene/image.h"
#include "scene/labels.h"

namespace trama {

struct TextLook {
  float fontPixels;
  bool isBold;
  Colour colour;
  Colour halo;
};

/// Draws text with its halo, centred in `image`. The browser does it, so any script works.
using DrawText = std::function<void(const std::string& text, const TextLook& look, Image& image)>;

/// Where one label goes on the screen and lies in the atlas, in pixels.
struct LabelQuad {
  Vec2 centre;
  Vec2 size;
  Vec2 source;
  float opacity;
  float angle;
};

/// One texture with the labels that were lately shown, packed in rows.
class LabelAtlas {
 public:
  explicit LabelAtlas(DrawText drawText);
  LabelAtlas(const LabelAtlas&) = delete;
  ~LabelAtlas() { glDeleteTextures(1, &texture_); }

  /// Binds the atlas, and adds the labels that it lacks. Stops at the first for which there is no
  /// room: draw the quads so far, `clear`, and go on with the rest.
  std::vector<LabelQuad> quadsFor(std::span<const Label> labels, const Palette& palette,
                                  float pixelRatio);
  void clear();

 private:
  struct Slot {
    glm::ivec2 corner;
    glm::ivec2 size;
  };

  std::optional<Slot> slotFor(const Label& label);

  DrawText drawText_;
  GLuint texture_;
  const Palette* palette_ = nullptr;
  float pixelRatio_ = 0;
  std::map<std::pair<std::string, bool>, Slot> slots_;
  glm::ivec2 cursor_{0};
};

}  // namespace trama
