#include "base/text.h"
#include "ui/menus.h"
#include "ui/panels/panels.h"
#include "ui/text_widgets.h"

namespace trama {
namespace {

constexpr float kLineHeight = 20;

void drawRamp(Ui& ui, const Legend& legend) {
  constexpr float kRampWidth = 120;
  ImGui::SameLine();
  label(legend.ramp.front().label, ui.theme.text, ui.fonts.small);
  ImGui::SameLine(0, 6);
  ImGui::Dummy({kRampWidth, 14});
  const float part = kRampWidth / float(legend.ramp.size() - 1);
  for (size_t stop = 0; stop + 1 < legend.ramp.size(); ++stop) {
    const ImVec2 corner = ImGui::GetItemRectMin() + ImVec2(part * float(stop), 4);
    const ImU32 from = toImColour(legend.ramp[stop].colour);
    const ImU32 to = toImColour(legend.ramp[stop + 1].colour);
    ImGui::GetWindowDrawList()->AddRectFilledMultiColor(corner, corner + ImVec2(part, 7), from, to,
                                                        to, from);
  }
  ImGui::SameLine(0, 6);
  label(legend.ramp.back().label, ui.theme.text, ui.fonts.small);
}

void drawSwatches(Ui& ui, const Legend& legend, float right) {
  for (const Legend::Entry& entry : legend.entries) {
    const std::string text = fitted(entry.label, 140, ui.fonts.small);
    const float width = 14 + textWidth(text, ui.fonts.small);
    if (ImGui::GetItemRectMax().x + 12 + width < right) ImGui::SameLine();
    ImGui::Dummy({width, 14});
    ui.name("legend:" + entry.label);
    const ImVec2 left = ImGui::GetItemRectMin() + ImVec2(0, 7);
    ImGui::GetWindowDrawList()->AddCircleFilled(left + ImVec2(5, 0.5F), 4.5F,
                                                toImColour(entry.colour));
    drawText(left + ImVec2(14, 0), text, ui.theme.text, ui.fonts.small);
    tooltip(ui, fitted(entry.label, 240), entry.count > 0 ? countOf(entry.count, "node") : "");
  }
}

}  // namespace

void drawLegend(Ui& ui, Rect& room, const Legend& legend) {
  if (legend.title.empty()) return;
  ImGui::PushStyleColor(ImGuiCol_WindowBg, backdropOf(ui.document()));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, kRounding);
  beginCard(ui, "legend",
            {.position = room.low + Vec2(kGap, 10),
             .padding = {12, 6},
             .flags = ImGuiWindowFlags_NoBringToFrontOnFocus,
             .isOpaque = false});
  ImGui::PopStyleVar(2);
  ImGui::PopStyleColor();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(12, kLineHeight - 14));
  label(fitted(legend.title, 220, ui.fonts.small), ui.theme.muted, ui.fonts.small);
  drawSwatches(ui, legend, room.high.x - kPadding);
  if (!legend.ramp.empty()) drawRamp(ui, legend);
  room.low.y = ImGui::GetItemRectMax().y + 4;
  ImGui::PopStyleVar();
  ImGui::End();
}

}  // namespace trama
