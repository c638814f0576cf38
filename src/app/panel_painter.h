#pragma once

#include "render/text_atlas.h"
#include "ui/typesetter.h"

namespace trama {

/// Draws what Dear ImGui has laid out, over the panes.
///
/// Dear ImGui's own OpenGL back end reads the state back in order to restore it. In WebGL each
/// such read makes the page wait until the whole frame has been drawn.
class PanelPainter {
 public:
  explicit PanelPainter(DrawText drawText);
  PanelPainter(const PanelPainter&) = delete;
  ~PanelPainter();

  /// Call it after Dear ImGui's fonts have changed.
  void uploadFonts() const;

  void draw();

  /// Has the browser draw a line of text that is `width` points wide.
  BrowserText::Stamp stamp(const std::string& text, const BrowserText::Look& look, float width,
                           float ratio);

 private:
  Program program_{"panels"};
  GLuint texture_ = makeUnfilteredTexture();
  GLuint vertexArray_ = 0;
  GLuint buffers_[2] = {};
  TextAtlas atlas_;
  bool isAtlasFull_ = false;
};

}  // namespace trama
