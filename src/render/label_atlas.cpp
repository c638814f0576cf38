#include "render/label_atlas.h"

namespace trama {
namespace {

constexpr int kAtlasSize = 2048;
constexpr float kHaloMargin = 3;

}  // namespace

LabelAtlas::LabelAtlas(DrawText drawText)
    : drawText_(std::move(drawText)), texture_(makeUnfilteredTexture()) {
  for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
    glTexParameteri(GL_TEXTURE_2D, filter, GL_LINEAR);
  glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, kAtlasSize, kAtlasSize);
}

void LabelAtlas::clear() {
  slots_.clear();
  cursor_ = {0, 0};
}

std::optional<LabelAtlas::Slot> LabelAtlas::slotFor(const Label& label) {
  const std::pair key(label.text, label.isBold);
  if (const auto found = slots_.find(key); found != slots_.end()) return found->second;
  const Vec2 points(2 * label.half.x + 2 * kHaloMargin, kLabelHeight + 2 * kHaloMargin);
  const glm::ivec2 size = glm::min(glm::ceil(points * pixelRatio_), Vec2(kAtlasSize));
  if (cursor_.x + size.x > kAtlasSize) cursor_ = {0, cursor_.y + size.y};
  if (cursor_.y + size.y > kAtlasSize) return std::nullopt;

  Image image{size.x, size.y, std::vector<uint8_t>(size_t{4} * size.x * size.y)};
  drawText_(label.text,
            {kLabelFontSize * pixelRatio_, label.isBold, palette_->ink, palette_->background},
            image);
  // Premultiplied, or filtering would darken the rim of a turned label.
  for (size_t at = 0; at < image.pixels.size(); ++at) {
    if (at % 4 != 3) image.pixels[at] = image.pixels[at] * image.pixels[at | 3] / 255;
  }
  glTexSubImage2D(GL_TEXTURE_2D, 0, cursor_.x, cursor_.y, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE,
                  image.pixels.data());
  const Slot slot{cursor_, size};
  cursor_.x += size.x;
  return slots_[key] = slot;
}

std::vector<LabelQuad> LabelAtlas::quadsFor(std::span<const Label> labels, const Palette& palette,
                                            float pixelRatio) {
  if (&palette != palette_ || pixelRatio != pixelRatio_) clear();
  palette_ = &palette;
  pixelRatio_ = pixelRatio;
  bindTexture(TextureUnit::Picture, texture_);
  std::vector<LabelQuad> quads;
  for (const Label& label : labels) {
    const std::optional<Slot> slot = slotFor(label);
    if (!slot) break;
    // On whole pixels, or the text would blur.
    const Vec2 half = Vec2(slot->size) / 2.0F;
    const Vec2 centre = glm::round(label.centre * pixelRatio - half) + half;
    quads.push_back({centre, slot->size, slot->corner, label.opacity,
                     std::atan2(label.along.y, label.along.x)});
  }
  return quads;
}

}  // namespace trama
