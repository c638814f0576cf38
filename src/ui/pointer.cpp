#include "ui/pointer.h"

#include <algorithm>
#include <cmath>

namespace trama {
namespace {

constexpr float kLeastDrag = 4;
constexpr float kRadiansPerPoint = 0.007F;
constexpr float kZoomPerNotch = 1.2F;

// In a crowd of specks every press lands on some node, and the graph could never be turned. There
// a node must be selected before it can be dragged.
constexpr float kSmallestGrabbedRadius = 2.5F;

void zoomAtPointer(Ui& ui, const Stage& stage, float notches) {
  Camera camera = ui.document().pane.camera;
  const Projection goal = projectionOf(stage.scene(), camera, stage.projection().viewport);
  constexpr float kMostNotches = 5;
  zoomCamera(camera, std::pow(kZoomPerNotch, std::clamp(notches, -kMostNotches, kMostNotches)),
             goal.unproject(fromIm(ImGui::GetMousePos()), 0));
  ui.run("camera", camera);
}

}  // namespace

void Pointer::press(Ui& ui, Stage& stage) {
  for (const ImGuiMouseButton button :
       {ImGuiMouseButton_Left, ImGuiMouseButton_Right, ImGuiMouseButton_Middle}) {
    if (!ImGui::IsMouseClicked(button)) continue;
    gesture_ = Gesture::Press;
    button_ = button;
    pressedAt_ = lastAt_ = fromIm(ImGui::GetMousePos());
    node_ = button == ImGuiMouseButton_Left ? stage.pick(pressedAt_) : kNoNode;
  }
  if (!ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) return;
  const auto& pins = ui.document().pane.pins;
  if (node_ == kNoNode) {
    ui.run("fit");
  } else if (std::any_of(pins.begin(), pins.end(),
                         [&](const Pin& pin) { return pin.node == node_; })) {
    ui.run("pin", std::vector{node_});
  }
}

void Pointer::beginDrag(Ui& ui, const Stage& stage) {
  const Document& document = ui.document();
  const bool pans =
      button_ != ImGuiMouseButton_Left || ImGui::GetIO().KeyShift || stage.scene().style.isFlat;
  gesture_ = pans ? Gesture::Pan : Gesture::Orbit;
  if (stage.scene().drawn || node_ >= stage.scene().positions->size()) return;
  const Projected at = stage.projection().project((*stage.scene().positions)[node_]);
  const bool isSelected =
      std::count(document.selection.begin(), document.selection.end(), node_) > 0;
  if (!isSelected &&
      stage.projection().radiusOf((*stage.scene().nodes)[node_], at) < kSmallestGrabbedRadius)
    return;
  gesture_ = Gesture::DragNode;
  grip_ = glm::clamp(at.point - pressedAt_, Vec2(-16), Vec2(16));
  depth_ = at.depth;
  hasMovedNode_ = false;
  // The camera stops where it is seen to be, not where it was gliding to.
  ui.run("camera", stage.camera());
}

void Pointer::drag(Ui& ui, Stage& stage) {
  const Vec2 at = fromIm(ImGui::GetMousePos());
  if (!ImGui::IsMousePosValid() || at == lastAt_) return;
  const Projection& projection = stage.projection();
  if (gesture_ == Gesture::DragNode) {
    ui.run("pin", Pin{node_, projection.unproject(at + grip_, depth_)},
           std::exchange(hasMovedNode_, true));
  } else {
    Camera camera = stage.camera();
    if (gesture_ == Gesture::Orbit) {
      turnCamera(camera, Vec3((at - lastAt_) * kRadiansPerPoint, 0));
    } else {
      const Vec3 shift = projection.unproject(lastAt_, 0) - projection.unproject(at, 0);
      camera.target += shift;
      camera.followsSize = camera.followsShape = false;
    }
    ui.run("camera", camera);
    stage.holdCamera();
  }
  lastAt_ = at;
}

void Pointer::click(Ui& ui) const {
  std::vector<NodeId> selection;
  if (ImGui::GetIO().KeyShift) selection = ui.document().selection;
  if (node_ != kNoNode && std::erase(selection, node_) == 0) selection.push_back(node_);
  ui.run("select", selection);
}

void Pointer::update(Ui& ui, Stage& stage) {
  const ImGuiIO& io = ImGui::GetIO();
  if (!stage.scene().positions || stage.scene().names != ui.document().network) {
    gesture_ = Gesture::None;
    return;
  }
  const bool isOverPicture = !io.WantCaptureMouse && ImGui::IsMousePosValid();
  if (gesture_ == Gesture::None && isOverPicture) press(ui, stage);
  if (isOverPicture && io.MouseWheel != 0) zoomAtPointer(ui, stage, io.MouseWheel);

  const bool hasLeft =
      ImGui::IsMousePosValid() && glm::distance(fromIm(io.MousePos), pressedAt_) > kLeastDrag;
  if (gesture_ == Gesture::Press && hasLeft) beginDrag(ui, stage);
  if (gesture_ != Gesture::None && gesture_ != Gesture::Press) drag(ui, stage);
  if (gesture_ != Gesture::None && !ImGui::IsMouseDown(button_)) {
    if (gesture_ == Gesture::Press && button_ == ImGuiMouseButton_Left) click(ui);
    gesture_ = Gesture::None;
  }

  // Only a pointer that moves takes up a node. Otherwise the whole picture would flash each time
  // that a node of a moving layout passed under it.
  const bool hasMoved = io.MouseDelta.x != 0 || io.MouseDelta.y != 0 || hasJustEntered_;
  hasJustEntered_ = !ImGui::IsMousePosValid();
  NodeId hovered = kNoNode;
  if (gesture_ == Gesture::DragNode || gesture_ == Gesture::Press) {
    hovered = node_;
  } else if (gesture_ == Gesture::None && isOverPicture &&
             (hasMoved || stage.hovered() != kNoNode)) {
    hovered = stage.pick(fromIm(io.MousePos));
    if (!hasMoved && hovered != stage.hovered()) hovered = kNoNode;
  }
  stage.hover(hovered);
  if (hovered != kNoNode) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  if (gesture_ == Gesture::Orbit || gesture_ == Gesture::Pan)
    ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeAll);
}

}  // namespace trama
