#pragma once

#include "scene/stage.h"
#include "ui/ui.h"

namespace trama {

/// What the pointer does to the picture: hover, select, drag a node, orbit, pan and zoom.
class Pointer {
 public:
  void update(Ui& ui, Stage& stage);

 private:
  enum class Gesture { None, Press, DragNode, Orbit, Pan };

  void press(Ui& ui, Stage& stage);
  void beginDrag(Ui& ui, const Stage& stage);
  void drag(Ui& ui, Stage& stage);
  void click(Ui& ui) const;

  Gesture gesture_ = Gesture::None;
  ImGuiMouseButton button_ = ImGuiMouseButton_Left;
  NodeId node_ = kNoNode;  ///< Under the pointer when it was pressed.
  Vec2 pressedAt_{0};
  Vec2 lastAt_{0};
  Vec2 grip_{0};  ///< From the pointer to the centre of the dragged node.
  float depth_ = 0;
  bool hasMovedNode_ = false;
  bool hasJustEntered_ = true;
};

}  // namespace trama
