#pragma once

#include <array>
#include <string>
#include <string_view>

#include "base/colour.h"
#include "base/vector.h"

namespace trama {

/// SVG's syntax, for the few shapes that a scene has. Coordinates are in points, y down.
class SvgWriter {
 public:
  struct Stroke {
    Colour colour;
    float opacity;
    float width;
  };

  struct Type {
    Colour colour;
    Colour halo;
    float opacity;
    float size;
    bool isBold;
  };

  SvgWriter(Vec2 size, int widthInPixels);

  void fill(Colour colour);
  void beginGroup(float opacity);
  void endGroup();

  void line(Vec2 from, Vec2 to, const Stroke& stroke);
  void circle(Vec2 centre, float radius, const Stroke& stroke);
  void disc(Vec2 centre, float radius, Colour colour);
  void triangle(const std::array<Vec2, 3>& corners, Colour colour, float opacity);

  /// Light and shadow that make a disc of any colour look like a sphere.
  void shade(Vec2 centre, float radius);

  void text(std::string_view text, Vec2 centre, const Type& type);

  std::string finish();

 private:
  void attribute(std::string_view name, float value);
  void attribute(std::string_view name, Colour colour);
  void beginCircle(Vec2 centre, float radius);
  void endWith(const Stroke& stroke);

  std::string svg_;
};

}  // namespace trama
