#include "scene/image.h"

#include <algorithm>

namespace trama {

Image imageFromReadback(int width, int height, std::vector<uint8_t> pixels) {
  const ptrdiff_t row = ptrdiff_t{4} * width;
  for (int top = 0; top < height / 2; ++top) {
    const auto upper = pixels.begin() + top * row;
    std::swap_ranges(upper, upper + row, pixels.end() - (top + 1) * row);
  }
  for (size_t at = 0; at < pixels.size(); at += 4) {
    const int alpha = pixels[at + 3];
    if (alpha == 0 || alpha == 255) continue;
    for (size_t channel = at; channel < at + 3; ++channel) {
      pixels[channel] = std::min(255, pixels[channel] * 255 / alpha);
    }
  }
  return {width, height, std::move(pixels)};
}

std::string toPpm(const Image& image) {
  std::string ppm =
      "P6\n" + std::to_string(image.width) + " " + std::to_string(image.height) + "\n255\n";
  for (auto pixel = image.pixels.begin(); pixel != image.pixels.end(); pixel += 4) {
    ppm.append(pixel, pixel + 3);
  }
  return ppm;
}

}  // namespace trama
