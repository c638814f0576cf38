#include "document/commands.h"
#include "ui/buttons.h"
#include "ui/icons.h"
#include "ui/menus.h"
#include "ui/panels/panels.h"
#include "ui/text_widgets.h"

namespace trama {
namespace {

constexpr float kHelpRowHeight = 23;

/// Returns the middle of the row's right end.
ImVec2 helpRow(Ui& ui, std::string_view text, float rightWidth) {
  ImGui::Dummy({ImGui::GetContentRegionAvail().x - kPadding, kHelpRowHeight});
  drawText(ImGui::GetItemRectMin() + ImVec2(0, kHelpRowHeight / 2),
           fitted(text, ImGui::GetItemRectSize().x - rightWidth - kGap), ui.theme.text);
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
    drawKeycap(ui,
               helpRow(ui, command.label, textWidth(keyLabel(command.key), ui.fonts.small) + 12),
               command.key);
    ui.name("help:" + std::string(command.key));
    tooltip(ui, command.label, command.help);
  }
}

void drawLanguages(Ui& ui) {
  constexpr Choice kLanguages[] = {{"en", "English"}, {"es", "Español"}, {"pt", "Português"}};
  const auto* current =
      std::find_if(std::begin(kLanguages), std::end(kLanguages),
                   [&](const Choice& each) { return each.name == ui.shell.language; });
  if (const auto chosen = segmented(ui, "language", kLanguages, current - kLanguages,
                                    std::min(freeWidth(), 280.0F))) {
    ui.shell.calls.emplace_back("chooseLanguage", kLanguages[*chosen].name);
  }
  if (freeWidth() > 600) ImGui::SameLine();
  commandButton(ui, "commands", {icon::kSearch, "All commands", Button::Look::Raised});
}

void listGestures(Ui& ui) {
  constexpr std::pair<const char*, const char*> kGestures[] = {{"Orbit", "drag"},
                                                               {"Pan", "Shift-drag or right-drag"},
                                                               {"Zoom", "scroll or pinch"},
                                                               {"Select", "click; Shift adds"},
                                                               {"Select with a box", "Ctrl-drag"},
                                                               {"Move and pin", "drag a node"},
                                                               {"Unpin", "double-click a node"}};
  helpHeading(ui, "Pointer");
  for (const auto& [action, gesture] : kGestures) {
    const ImVec2 right = helpRow(ui, action, textWidth(gesture, ui.fonts.small));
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
  drawLanguages(ui);
  const int columns = ImGui::GetContentRegionAvail().x > 720 ? 3 : 1;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0, 0));
  if (ImGui::BeginTable("keys", columns, ImGuiTableFlags_SizingStretchSame)) {
    ImGui::TableNextColumn();
    listGestures(ui);
    listKeys(ui, "Camera", CommandGroup::Camera);
    listKeys(ui, "Look", CommandGroup::Look);
    listKeys(ui, "Analysis", CommandGroup::Analysis);
    ImGui::TableNextColumn();
    listKeys(ui, "Views", CommandGroup::Views);
    listKeys(ui, "Layout", CommandGroup::Layout);
    listKeys(ui, "Selection", CommandGroup::Selection);
    ImGui::TableNextColumn();
    listKeys(ui, "Physics", CommandGroup::Physics);
    listKeys(ui, "Files and panels", CommandGroup::File);
    listKeys(ui, "Meta-nodes", CommandGroup::Groups);
    listKeys(ui, "Magnets", CommandGroup::Magnets);
    listKeys(ui, "Editing", CommandGroup::Edit);
    listKeys(ui, "Lessons", CommandGroup::Lesson);
    ImGui::EndTable();
  }
  ImGui::PopStyleVar();
  endDialog(isOpen);
}

}  // namespace trama
