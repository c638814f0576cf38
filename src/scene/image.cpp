#include "scene/image.h"

#include <algorithm>
#include <cstddef>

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

void paste(const Image& part, int left, int top, Image& whole) {
  const ptrdiff_t width = std::min(part.width, whole.width - left);
  for (ptrdiff_t row = 0; width > 0 && row < std::min(part.height, whole.height - top); ++row) {
    std::copy_n(part.pixels.begin() + 4 * row * part.width, 4 * width,
                whole.pixels.begin() + 4 * ((top + row) * whole.width + left));
  }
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
