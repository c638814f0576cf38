#include "session/commands.h"
#include "ui/icons.h"
#include "ui/panels/panels.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/menus.h"
#include "ui/widgets/text_widgets.h"

namespace trama {
namespace {

constexpr float kHelpRowHeight = 23;

struct KeySection {
  int column;
  std::string_view heading;
  CommandGroup group;
};

constexpr KeySection kKeySections[] = {
    {0, "Camera", CommandGroup::Camera},         {0, "Look", CommandGroup::Look},
    {0, "Analysis", CommandGroup::Analysis},     {1, "Views", CommandGroup::Views},
    {1, "Layout", CommandGroup::Layout},         {1, "Selection", CommandGroup::Selection},
    {2, "Files and panels", CommandGroup::File}, {2, "Physics", CommandGroup::Physics},
    {2, "Editing", CommandGroup::Edit},          {2, "Meta-nodes", CommandGroup::Groups},
    {2, "Magnets", CommandGroup::Magnets},       {0, "Lessons", CommandGroup::Lesson}};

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
  const bool isWide = freeWidth() > 720;
  const float width = std::floor(freeWidth() / (isWide ? 3 : 1));
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0, 0));
  for (int column = 0; column < 3; ++column) {
    if (column > 0 && isWide) ImGui::SameLine();
    ImGui::BeginChild(column + 1, {width, 0}, ImGuiChildFlags_AutoResizeY);
    if (column == 0) listGestures(ui);
    for (const KeySection& section : kKeySections) {
      if (section.column == column) listKeys(ui, section.heading, section.group);
    }
    ImGui::EndChild();
  }
  ImGui::PopStyleVar();
  endDialog(isOpen);
}

}  // namespace trama
