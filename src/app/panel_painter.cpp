#include "app/panel_painter.h"

#include <imgui.h>

#include <cmath>

#include "ui/widgets/solid_fill.h"

namespace trama {
namespace {

/// OpenGL takes offsets into a buffer as pointers.
const void* bufferOffset(size_t bytes) {
  return reinterpret_cast<const void*>(bytes);  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace

PanelPainter::PanelPainter(DrawText drawText) : atlas_(std::move(drawText)) {
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
  glGenVertexArrays(1, &vertexArray_);
  glGenBuffers(2, buffers_);
  glBindVertexArray(vertexArray_);
  glBindBuffer(GL_ARRAY_BUFFER, buffers_[0]);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers_[1]);
  const auto attribute = [](GLuint index, GLint size, GLenum type, size_t offset) {
    glEnableVertexAttribArray(index);
    glVertexAttribPointer(index, size, type, type != GL_FLOAT, sizeof(ImDrawVert),
                          bufferOffset(offset));
  };
  attribute(0, 2, GL_FLOAT, offsetof(ImDrawVert, pos));
  attribute(1, 2, GL_FLOAT, offsetof(ImDrawVert, uv));
  attribute(2, 4, GL_UNSIGNED_BYTE, offsetof(ImDrawVert, col));
  glBindVertexArray(0);
}

PanelPainter::~PanelPainter() {
  glDeleteTextures(1, &texture_);
  glDeleteVertexArrays(1, &vertexArray_);
  glDeleteBuffers(2, buffers_);
}

void PanelPainter::uploadFonts() const {
  const ImFontAtlas& fonts = *ImGui::GetIO().Fonts;
  bindTexture(TextureUnit::Picture, texture_);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, fonts.TexWidth, fonts.TexHeight, 0, GL_RED,
               GL_UNSIGNED_BYTE, fonts.TexPixelsAlpha8);
  const ImVec2 solid = ImGui::GetIO().Fonts->TexUvWhitePixel;
  program_.use();
  program_.set("plainPlace", Vec2(solid.x, solid.y));
}

BrowserText::Stamp PanelPainter::stamp(const std::string& text, const BrowserText::Look& look,
                                       float width, float ratio) {
  // With room for the tall scripts, and an even number of points, so that its middle is on a pixel.
  const Vec2 points = 2.0F * glm::ceil(Vec2(width + 4, 1.7F * look.size) / 2.0F);
  const Colour colour{uint8_t(look.colour), uint8_t(look.colour >> 8), uint8_t(look.colour >> 16),
                      uint8_t(look.colour >> 24)};
  const auto slot = atlas_.slotFor(text, {look.size * ratio, look.isBold, colour}, points * ratio);
  isAtlasFull_ |= !slot;
  if (!slot) return {};
  const auto toUnit = [](glm::ivec2 pixel) {
    return ImVec2(float(pixel.x), float(pixel.y)) / TextAtlas::kSize;
  };
  return {ImVec2(float(slot->size.x), float(slot->size.y)) / ratio, toUnit(slot->corner),
          toUnit(slot->corner + slot->size)};
}

void PanelPainter::draw() {
  const ImDrawData& data = *ImGui::GetDrawData();
  const float ratio = data.FramebufferScale.x;
  const auto pixels = [ratio](float points) { return int(std::lround(points * ratio)); };
  glViewport(0, 0, pixels(data.DisplaySize.x), pixels(data.DisplaySize.y));
  program_.use();
  program_.set("page", Vec2(data.DisplaySize.x, data.DisplaySize.y));
  bindTexture(TextureUnit::Picture, texture_);
  glBindVertexArray(vertexArray_);
  glBindBuffer(GL_ARRAY_BUFFER, buffers_[0]);
  glEnable(GL_SCISSOR_TEST);
  bool wasStamp = false;
  for (const ImDrawList* list : data.CmdLists) {
    glBufferData(GL_ARRAY_BUFFER, list->VtxBuffer.size_in_bytes(), list->VtxBuffer.Data,
                 GL_STREAM_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, list->IdxBuffer.size_in_bytes(), list->IdxBuffer.Data,
                 GL_STREAM_DRAW);
    for (const ImDrawCmd& command : list->CmdBuffer) {
      const ImVec4& clip = command.ClipRect;
      if (clip.z <= clip.x || clip.w <= clip.y) continue;
      glScissor(pixels(clip.x), pixels(data.DisplaySize.y - clip.w), pixels(clip.z - clip.x),
                pixels(clip.w - clip.y));
      if (command.UserCallback == solidFill) {
        const ImVec4 colour = ImColor(*static_cast<const ImU32*>(command.UserCallbackData));
        glClearColor(colour.x, colour.y, colour.z, 1);
        glClear(GL_COLOR_BUFFER_BIT);
      }
      if (command.ElemCount == 0) continue;
      const bool isStamp = reinterpret_cast<uintptr_t>(command.GetTexID()) == kBrowserTexture;
      if (std::exchange(wasStamp, isStamp) != isStamp) {
        program_.set("isStamp", isStamp);
        isStamp ? atlas_.bind() : bindTexture(TextureUnit::Picture, texture_);
      }
      glDrawElements(GL_TRIANGLES, GLsizei(command.ElemCount), GL_UNSIGNED_SHORT,
                     bufferOffset(command.IdxOffset * sizeof(ImDrawIdx)));
    }
  }
  glDisable(GL_SCISSOR_TEST);
  if (wasStamp) program_.set("isStamp", false);
  if (std::exchange(isAtlasFull_, false)) atlas_.clear();
}

}  // namespace trama
