#pragma once

#include <cstdint>

namespace trama {

/// An sRGB colour, with its bytes in the order that OpenGL reads.
struct Colour {
  uint8_t r = 0;
  uint8_t g = 0;
  uint8_t b = 0;
  uint8_t a = 0;
  bool operator==(const Colour&) const = default;
};

/// From 0xRRGGBB.
constexpr Colour rgb(uint32_t hex, uint8_t alpha = 255) {
  return {uint8_t(hex >> 16), uint8_t(hex >> 8), uint8_t(hex), alpha};
}

constexpr Colour withAlpha(Colour colour, float alpha) {
  return {colour.r, colour.g, colour.b, uint8_t(255 * alpha)};
}

/// `from` at a share of 0, and `to` at 1.
constexpr Colour blend(Colour from, Colour to, float share) {
  const auto channel = [share](float a, float b) { return uint8_t(a + (b - a) * share); };
  return {channel(from.r, to.r), channel(from.g, to.g), channel(from.b, to.b),
          channel(from.a, to.a)};
}

}  // namespace trama
