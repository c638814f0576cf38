#include "ui/buttons.h"
#include "ui/icons.h"
#include "ui/menus.h"
#include "ui/panels/panels.h"

namespace trama {

void drawViewButtons(Ui& ui, const Rect& room) {
  beginCard(ui, "view buttons",
            {.position = room.high - Vec2(12, 10), .pivot = {1, 1}, .padding = {3, 3}});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0, 0));
  commandButton(ui, "zoom-out", {icon::kZoomOut});
  ImGui::SameLine();
  commandButton(ui, "zoom-in", {icon::kZoomIn});
  ImGui::SameLine();
  commandButton(ui, "fit", {icon::kFit});
  if (ui.document().pane.canTurn()) {
    ImGui::SameLine();
    commandButton(ui, "auto-rotate",
                  {.icon = icon::kRotate, .isOn = ui.document().appearance.autoRotate});
  }
  ImGui::PopStyleVar();
  ImGui::End();
}

}  // namespace trama
