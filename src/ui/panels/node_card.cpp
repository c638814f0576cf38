#include <algorithm>

#include "base/text.h"
#include "ui/buttons.h"
#include "ui/icons.h"
#include "ui/menus.h"
#include "ui/panels/panels.h"
#include "ui/text_widgets.h"

namespace trama {
namespace {

constexpr float kCardWidth = 232;

void drawFact(Ui& ui, std::string_view name, std::string_view value) {
  const float width = ImGui::GetContentRegionAvail().x - 4;
  ImGui::Dummy({width, 14});
  const ImVec2 left = ImGui::GetItemRectMin() + ImVec2(0, 7);
  const std::string shownName = fitted(name, width * 0.45F, ui.fonts.small);
  const std::string shown =
      fitted(value, width - textWidth(shownName, ui.fonts.small) - kGap, ui.fonts.small);
  drawText(left, shownName, ui.theme.muted, ui.fonts.small);
  drawText(left + ImVec2(width - textWidth(shown, ui.fonts.small), 0), shown, ui.theme.text,
           ui.fonts.small);
  if (shown != value || shownName != name) tooltip(ui, shortened(name, 40), shortened(value, 400));
}

}  // namespace

void drawNodeCard(Ui& ui, const Rect& room, const Scene& scene) {
  const Document& document = ui.document();
  if (document.selection.empty() || scene.names != document.network) return;
  const Network& network = *scene.names;
  const NodeId node = document.selection.back();
  const size_t count = document.selection.size();
  const auto& pins = document.pane.pins;
  const bool isPinned =
      std::any_of(pins.begin(), pins.end(), [&](const Pin& pin) { return pin.node == node; });

  beginCard(ui, "node",
            {.position = room.low + Vec2(kPadding, 12),
             .size = {kCardWidth, 0},
             .padding = {12, kGap},
             .mostHeight = room.size().y / 2});
  const ImVec2 left = ImGui::GetCursorScreenPos() + ImVec2(0, kControlHeight / 2);
  const float titleWidth = ImGui::GetContentRegionAvail().x - 2 * kControlHeight + 4;
  const std::string title = count > 1 ? countOf(count, "node") : network.label(node);
  ImGui::GetWindowDrawList()->AddCircleFilled(left + ImVec2(5, 0), 5,
                                              toImColour((*scene.nodes)[node].colour));
  drawText(left + ImVec2(16, 0), fitted(title, titleWidth - 18, ui.fonts.bold), ui.theme.text,
           ui.fonts.bold);
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + titleWidth);
  if (document.pane.isForceView()) {
    commandButton(ui, "pin", {.icon = icon::kPin, .isOn = isPinned});
  } else {
    ImGui::Dummy({kControlHeight, kControlHeight});
  }
  ImGui::SameLine(0, 0);
  commandButton(ui, "deselect", {icon::kClose});
  if (count == 1) {
    if (network.ids[node] != title) drawFact(ui, "Id", network.ids[node]);
    drawFact(ui, "Degree", formatCount(network.graph.degree(node)));
    for (const Column& column : network.nodeColumns) {
      if (column.has(node)) drawFact(ui, column.name, column.text(node));
    }
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - 4);
    ImGui::Dummy({0, 0});
  }
  ImGui::End();
}

}  // namespace trama
