#include "document/commands.h"
#include "ui/menus.h"
#include "ui/panels/panels.h"
#include "ui/text_widgets.h"

namespace trama {
namespace {

constexpr float kHelpRowHeight = 23;

/// Returns the middle of the row's right end.
ImVec2 helpRow(Ui& ui, std::string_view text) {
  ImGui::Dummy({ImGui::GetContentRegionAvail().x - kPadding, kHelpRowHeight});
  drawText(ImGui::GetItemRectMin() + ImVec2(0, kHelpRowHeight / 2), text, ui.theme.text);
  return ImGui::GetItemRectMax() - ImVec2(0, kHelpRowHeight / 2);
}

void helpHeading(Ui& ui, std::string_view text) {
  ImGui::Dummy({1, 32});
  drawText(ImGui::GetItemRectMin() + ImVec2(0, 20), text, ui.theme.accent, ui.fonts.bold);
}

void listKeys(Ui& ui, std::string_view heading, CommandGroup group) {
  helpHeading(ui, heading);
  for (const Command& command : commands()) {
    if (command.group != group || command.key.empty()) continue;
    drawKeycap(ui, helpRow(ui, command.label), command.key);
    ui.name("help:" + std::string(command.key));
    tooltip(ui, command.label, command.help);
  }
}

void listGestures(Ui& ui) {
  constexpr std::pair<const char*, const char*> kGestures[] = {{"Orbit", "drag"},
                                                               {"Pan", "Shift-drag or right-drag"},
                                                               {"Zoom", "scroll"},
                                                               {"Select", "click; Shift adds"},
                                                               {"Move and pin", "drag a node"},
                                                               {"Unpin", "double-click a node"}};
  helpHeading(ui, "Pointer");
  for (const auto& [action, gesture] : kGestures) {
    const ImVec2 right = helpRow(ui, action);
    drawText(right - ImVec2(textWidth(gesture, ui.fonts.small), 0), gesture, ui.theme.muted,
             ui.fonts.small);
  }
}

}  // namespace

void drawHelp(Ui& ui, bool& isOpen) {
  if (!beginDialog(ui, "Help", isOpen, 880)) return;
  paragraph(
      "Drop a file anywhere on the page, or paste cells from a spreadsheet. A table with one edge "
      "on each row will do; so will Excel, GraphML, GEXF, GML, Pajek, DOT and JSON. Nothing is "
      "uploaded.",
      ui.theme.muted);
  const int columns = ImGui::GetContentRegionAvail().x > 720 ? 3 : 1;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0, 0));
  if (ImGui::BeginTable("keys", columns, ImGuiTableFlags_SizingStretchSame)) {
    ImGui::TableNextColumn();
    listGestures(ui);
    listKeys(ui, "Camera", CommandGroup::Camera);
    listKeys(ui, "Look", CommandGroup::Look);
    ImGui::TableNextColumn();
    listKeys(ui, "Views", CommandGroup::Views);
    listKeys(ui, "Layout", CommandGroup::Layout);
    listKeys(ui, "Selection", CommandGroup::Selection);
    ImGui::TableNextColumn();
    listKeys(ui, "Physics", CommandGroup::Physics);
    listKeys(ui, "Files and panels", CommandGroup::File);
    ImGui::EndTable();
  }
  ImGui::PopStyleVar();
  ImGui::EndPopup();
}

}  // namespace trama
