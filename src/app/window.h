#pragma once

#include <memory>

#include "base/vector.h"

struct SDL_Window;

namespace trama {

/// The canvas through SDL, with its WebGL2 context and Dear ImGui's input.
class Window {
 public:
  /// Null if the browser has no WebGL2.
  static std::unique_ptr<Window> open();

  /// Passes what has happened on to Dear ImGui. Returns whether anything has.
  bool takeEvents();

  /// Whether Dear ImGui has yet to see some of that.
  bool hasWaitingInput() const;

  Vec2 size() const;  ///< In points.
  float pixelRatio() const;

  void beginPanels();

 private:
  explicit Window(SDL_Window* window) : window_(window) {}

  SDL_Window* window_;
};

}  // namespace trama
