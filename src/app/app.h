#pragma once

#include <memory>
#include <optional>

#include "app/frame_rate.h"
#include "app/panel_painter.h"
#include "app/window.h"
#include "render/renderer.h"
#include "ui/interface.h"

namespace trama {

/// The page: one Session, on one Stage, under the Interface.
class App {
 public:
  explicit App(std::unique_ptr<Window> window);

  /// Draws a frame. Returns the seconds until the next is needed, or nothing if only input will
  /// call for one. `seconds` is the time since the last frame, or zero after such a wait.
  std::optional<double> frame(float seconds);

  /// Whether the picture is final: laid out, coloured, framed and fully drawn.
  bool isStill() const;

  float framesPerSecond() const { return frameRate_.perSecond(); }

  Session session;
  Interface interface { session };
  Stage stage;

 private:
  void serve(const Request& request);
  void describeToPage();

  std::unique_ptr<Window> window_;
  Renderer renderer_;
  PanelPainter panelPainter_;
  FrameRate frameRate_;
  float fontRatio_ = 0;
  float secondsSinceInput_ = 0;
  int framesSinceInput_ = 0;
  std::pair<std::string, uint32_t> described_;
};

}  // namespace trama
