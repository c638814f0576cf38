#pragma once

#include "render/gl_objects.h"

namespace trama {

/// Draws what Dear ImGui has laid out, after the Renderer, whose View uniforms it shares.
///
/// Dear ImGui's own OpenGL back end reads the state back in order to restore it. In WebGL each
/// such read makes the page wait until the whole frame has been drawn.
class PanelPainter {
 public:
  PanelPainter();
  PanelPainter(const PanelPainter&) = delete;
  ~PanelPainter();

  /// Call it after Dear ImGui's fonts have changed.
  void uploadFonts() const;

  void draw() const;

 private:
  Program program_{"panels"};
  GLuint texture_ = makeUnfilteredTexture();
  GLuint vertexArray_ = 0;
  GLuint buffers_[2] = {};
};

}  // namespace trama
