#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace trama {

/// RGBA, not premultiplied, top row first.
struct Image {
  int width = 0;
  int height = 0;
  std::vector<uint8_t> pixels;
};

/// From what OpenGL reads back: premultiplied, bottom row first.
Image imageFromReadback(int width, int height, std::vector<uint8_t> pixels);

/// Copies a part into the whole, as far as it fits.
void paste(const Image& part, int left, int top, Image& whole);

/// Binary PPM (P6), the format of the paper's screenshots. It has no transparency.
std::string toPpm(const Image& image);

}  // namespace trama
