#include "ui/buttons.h"
#include "ui/icons.h"
#include "ui/menus.h"
#include "ui/panels/panels.h"

namespace trama {

void drawViewButtons(Ui& ui, const Rect& room) {
  beginCard(ui, "view buttons",
            {.position = {room.low.x + kPadding, room.high.y - kPadding},
             .pivot = {0, 1},
             .padding = {4, 4}});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0, 0));
  commandButton(ui, "zoom-in", {icon::kZoomIn});
  commandButton(ui, "zoom-out", {icon::kZoomOut});
  commandButton(ui, "fit", {icon::kFit});
  commandButton(ui, "auto-rotate",
                {.icon = icon::kRotate, .isOn = ui.document().appearance.autoRotate});
  ImGui::PopStyleVar();
  ImGui::End();
}

}  // namespace trama
