// What comes and goes over the graph: messages, progress and the drop target.

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "ui/buttons.h"
#include "ui/icons.h"
#include "ui/menus.h"
#include "ui/panels/panels.h"
#include "ui/text_widgets.h"

namespace trama {

bool drawMessage(Ui& ui, const Rect& room, const Message& message) {
  constexpr size_t kMostDetails = 4;
  const float mostWidth = std::max(std::min(room.size().x - 250, 460.0F), 160.0F);
  beginCard(ui, "message",
            {.position = {room.high.x - 12, room.low.y + 12},
             .pivot = {1, 0},
             .padding = {12, kGap},
             .mostHeight = room.size().y / 2});
  const float top = ImGui::GetCursorPosY();
  const std::pair<const char*, ImU32> signs[] = {{icon::kNote, ui.theme.accent},
                                                 {icon::kWarning, ui.theme.warning},
                                                 {icon::kFailure, ui.theme.failure}};
  ImGui::SetCursorPosY(top + 8);
  ImGui::BeginGroup();
  label(signs[size_t(message.tone)].first, signs[size_t(message.tone)].second);
  ImGui::SameLine();
  ImGui::BeginGroup();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(kGap, 4));
  paragraph(message.headline, ui.theme.text, nullptr, mostWidth);
  for (size_t index = 0; index < std::min(message.details.size(), kMostDetails); ++index) {
    paragraph(message.details[index], ui.theme.muted, ui.fonts.small, mostWidth);
  }
  if (message.details.size() > kMostDetails) {
    label("And " + countOf(message.details.size() - kMostDetails, "more note") + ".",
          ui.theme.muted, ui.fonts.small);
  }
  bool isTakenUp = false;
  // An offer to change the view lapses once the person has done so.
  const bool isOffering =
      message.offer && (message.offer->command != "view" ||
                        (message.offer->value == "force") != ui.document().pane.isForceView());
  if (isOffering) {
    ImGui::Dummy({0, 0});
    isTakenUp = button(ui, "offer", {"", message.offer->label, Button::Look::Primary});
  }
  ImGui::Dummy({0, isOffering ? 0.0F : 4.0F});
  ImGui::PopStyleVar();
  ImGui::EndGroup();
  ImGui::EndGroup();
  ui.name("message");

  ImGui::SameLine();
  ImGui::SetCursorPosY(top);
  if (message.isAboutImport) {
    commandButton(ui, "import",
                  {icon::kTable, room.size().x > 600 ? "Review" : "", Button::Look::Raised});
    ImGui::SameLine(0, 4);
    ImGui::SetCursorPosY(top);
  }
  const bool isDismissed = button(ui, "dismiss", {icon::kClose});
  tooltip(ui, "Dismiss", "", "Escape");
  ImGui::End();
  if (isTakenUp) {
    const Offer offer = *message.offer;
    ui.run(offer.command, offer.value);
  }
  return !isDismissed && !isTakenUp;
}

void drawProgress(Ui& ui, const Rect& room) {
  constexpr float kBarWidth = 240;
  const bool isOpening = ui.session.isOpening();
  beginCard(ui, "progress", {.position = room.centre(), .pivot = {0.5F, 0.5F}});
  label(isOpening ? "Opening…" : "Preparing the layout…", ui.theme.text, ui.fonts.bold);
  ImGui::Dummy({kBarWidth, 12});
  ui.name("progress");
  const ImVec2 corner = ImGui::GetItemRectMin() + ImVec2(0, 4);
  // Work that cannot tell how far it is gets a stripe that goes to and fro.
  float from = 0;
  float to = ui.session.progress();
  if (to == 0) {
    from = 0.375F * float(1 - std::cos(3 * ImGui::GetTime()));
    to = from + 0.25F;
  }
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(corner, corner + ImVec2(kBarWidth, 4), ui.theme.hovered, 2);
  list.AddRectFilled(corner + ImVec2(kBarWidth * from, 0), corner + ImVec2(kBarWidth * to, 4),
                     ui.theme.accent, 2);
  commandButton(ui, "cancel", {"", "Cancel", Button::Look::Raised, kBarWidth});
  ImGui::End();
}

void drawDropTarget(Ui& ui) {
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  list.AddRectFilled({0, 0}, screen, withOpacity(ui.theme.surface, 0.88F));
  list.AddRect({kPadding, kPadding}, screen - ImVec2(kPadding, kPadding), ui.theme.accent, kPadding,
               0, 2);
  const auto centred = [&](const char* text, float y, ImU32 colour, ImFont* font) {
    list.AddText(font, font->FontSize, screen / 2 + ImVec2(-textWidth(text, font) / 2, y), colour,
                 text);
  };
  centred(icon::kDrop, -56, ui.theme.accent, ui.fonts.title);
  centred("Drop to open", -22, ui.theme.text, ui.fonts.title);
  centred("Your files stay on this device.", 8, ui.theme.muted, ui.fonts.body);
}

}  // namespace trama
