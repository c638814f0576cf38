#pragma once

#include "render/gl_objects.h"
#include "render/label_atlas.h"

namespace trama {

/// Which items of an array to draw: one from each of `count` strides, starting at `first`.
struct ItemRange {
  size_t first = 0;
  size_t stride = 1;
  size_t count = 0;
};

/// Draws the parts of a Scene into the bound framebuffer, each in one instanced call.
class Painter {
 public:
  explicit Painter(DrawText drawText);
  Painter(const Painter&) = delete;
  ~Painter();

  /// Sets the state for the calls below. `scene` must outlive them.
  void begin(const Scene& scene, const Projection& projection, bool isTransparent = false);

  void clear() const;
  void copy(const Layer& layer) const;

  /// In the order in which they lie over each other.
  void drawCurves(const Shared<Curve>& curves, ItemRange range);
  void drawTriangles(const Shared<Triangle>& triangles, ItemRange range);
  void drawLines(ItemRange range);

  /// In any order, into a Layer, whose depth decides which is in front.
  void drawNodes(ItemRange range);

  /// In the order given, with no need of depth.
  void drawMarks(const Shared<Mark>& marks);

  /// The highlight and the labels, which lie over all else.
  void drawOverlay(std::span<const Label> labels);

 private:
  void sendView(const Projection& projection) const;
  void drawLinesFromItems(ItemRange range) const;
  void drawLabels(std::span<const Label> labels);

  Program nodeProgram_{"nodes"};
  Program lineProgram_{"lines"};
  Program arrowProgram_{"arrows"};
  Program labelProgram_{"labels"};
  Program veilProgram_{"screen", "veil"};
  Program copyProgram_{"screen", "copy"};
  Program dotProgram_{"lines", "dots"};
  Program curveProgram_{"curves", "lines"};
  Program triangleProgram_{"triangles"};
  DataTexture positions_{DataTexture::Texel::ThreeFloats};
  DataTexture nodes_{DataTexture::Texel::TwoWords};
  DataTexture lines_{DataTexture::Texel::FourWords};
  DataTexture marks_{DataTexture::Texel::TwoWords};
  DataTexture markedLines_{DataTexture::Texel::FourWords};
  DataTexture curves_{DataTexture::Texel::FourWords};
  DataTexture triangles_{DataTexture::Texel::FourWords};
  DataTexture labelQuads_{DataTexture::Texel::FourWords};
  LabelAtlas atlas_;
  GLuint vertexArray_ = 0;
  GLuint indexBuffer_ = 0;
  GLuint viewBuffer_ = 0;

  const Scene* scene_ = nullptr;
  Projection projection_;
  bool isTransparent_ = false;
};

}  // namespace trama
