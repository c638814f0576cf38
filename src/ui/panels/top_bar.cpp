#include "document/commands.h"
#include "document/views.h"
#include "ui/buttons.h"
#include "ui/icons.h"
#include "ui/menus.h"
#include "ui/panels/panels.h"
#include "ui/text_widgets.h"

namespace trama {
namespace {

constexpr float kBarHeight = 48;

/// Four nodes and their edges, as in the page's icon.
void drawLogo(Ui& ui, bool hasName) {
  ImGui::Dummy({hasName ? 96.0F : 28.0F, kControlHeight});
  const ImVec2 corner = ImGui::GetItemRectMin() + ImVec2(2, 4);
  const ImVec2 nodes[] = {corner + ImVec2(3, 5), corner + ImVec2(21, 5), corner + ImVec2(12, 9),
                          corner + ImVec2(12, 21)};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  for (const int end : {0, 1, 3})
    list.AddLine(nodes[2] - ImVec2(0.5F, 0.5F), nodes[end] - ImVec2(0.5F, 0.5F), ui.theme.muted,
                 1.5F);
  const Palette& palette = paletteOf(ui.document().appearance.theme);
  list.AddCircleFilled(nodes[0], 3, toImColour(palette.categories[1]));
  list.AddCircleFilled(nodes[1], 3, toImColour(palette.categories[2]));
  list.AddCircleFilled(nodes[3], 3, toImColour(palette.categories[3]));
  list.AddCircleFilled(nodes[2], 4, ui.theme.accent);
  if (hasName) drawText(corner + ImVec2(32, 12), "Trama", ui.theme.text, ui.fonts.title);
}

void drawExamplesMenu(Ui& ui, bool isPressed) {
  if (!beginMenu("examples", isPressed, 280)) return;
  for (const Example& example : examples()) {
    const MenuItem item{example.title, example.size, "", example.name == ui.document().example};
    if (menuItem(ui, "example:" + std::string(example.name), item)) {
      ui.run("example", std::string(example.name));
    }
    tooltip(ui, std::string(example.size) + " nodes", example.help);
  }
  endMenu();
}

void drawViewsMenu(Ui& ui, bool isPressed) {
  if (!beginMenu("views", isPressed, 220)) return;
  for (size_t index = 0; index < views().size(); ++index) {
    const View& view = views()[index];
    if (index == 1) menuHeading(ui, "For bipartite graphs");
    const MenuItem item{.text = view.label, .isChecked = int(index) == ui.document().pane.view};
    if (menuItem(ui, "view:" + std::string(view.name), item))
      ui.run("view", std::string(view.name));
    tooltip(ui, view.label, view.help);
  }
  endMenu();
}

/// A button whose command needs a value, which its menu gives.
bool menuButton(Ui& ui, std::string_view name, const Button& look) {
  const bool isPressed = button(ui, name, look);
  tooltip(ui, findCommand(name)->label, findCommand(name)->help, findCommand(name)->key);
  return isPressed;
}

void drawTitle(Ui& ui, float left, float right) {
  const std::string title = fitted(ui.document().title, right - left - 2 * kPadding);
  constexpr float kLeastRoom = 80;
  if (right - left < kLeastRoom) return;
  const float centred = (ImGui::GetIO().DisplaySize.x - textWidth(title)) / 2;
  const float x = std::max(left + kPadding, std::min(centred, right - kPadding - textWidth(title)));
  drawText({x, kBarHeight / 2}, title, ui.theme.muted);
}

}  // namespace

void drawTopBar(Ui& ui, Rect& room, bool isPanelShown) {
  const float width = room.size().x;
  const bool isWide = width >= 900;
  const auto text = [isWide](std::string_view words) { return isWide ? words : ""; };
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
  // The border shows only along the bottom.
  beginCard(ui, "top bar",
            {.position = {-1, -1},
             .size = {width + 2, kBarHeight + 1},
             .padding = {13, 9},
             .flags = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse});
  ImGui::PopStyleVar();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(4, 0));
  drawLogo(ui, isWide);
  ImGui::SameLine(0, isWide ? 12 : 4);
  commandButton(ui, "open", {icon::kOpen, text("Open"), Button::Look::Primary});
  ImGui::SameLine();
  const bool wantsExamples = menuButton(ui, "example", {icon::kExamples, text("Examples")});
  drawExamplesMenu(ui, wantsExamples);
  ImGui::SameLine();
  const std::string view =
      "View: " + std::string(views()[ui.document().pane.view].label) + "  " + icon::kDown;
  const bool wantsViews =
      menuButton(ui, "view", {isWide ? "" : icon::kViews, text(view), Button::Look::Raised});
  float left = ImGui::GetItemRectMax().x;
  drawViewsMenu(ui, wantsViews);
  if (isWide && ui.session.importSource().files) {
    ImGui::SameLine();
    commandButton(ui, "import", {icon::kTable, width >= 1200 ? "Import settings" : ""});
    left = ImGui::GetItemRectMax().x;
  }

  const History& history = ui.session.history();
  const bool isDark = ui.document().appearance.theme == ThemeName::Dark;
  std::vector<std::pair<std::string_view, Button>> atRight{
      {"undo", {.icon = icon::kUndo, .isEnabled = history.canUndo()}},
      {"redo", {.icon = icon::kRedo, .isEnabled = history.canRedo()}},
      {"share", {icon::kShare, text("Share")}},
      {"export", {icon::kExport, text("Export")}},
      {"theme", {isDark ? icon::kSun : icon::kMoon}},
      {"help", {icon::kHelp}},
      {"panel", {.icon = icon::kPanel, .isOn = isPanelShown}}};
  // On a phone, undo and redo give up their room.
  if (width < 480) atRight.erase(atRight.begin(), atRight.begin() + 2);
  float right = width - kGap;
  for (const auto& [name, look] : atRight) right -= buttonWidth(look) + 4;
  drawTitle(ui, left, right);
  for (const auto& [name, look] : atRight) {
    ImGui::SameLine(name == atRight[0].first ? right : 0);
    if (name == "export") {
      drawExportMenu(ui, menuButton(ui, name, look));
    } else {
      commandButton(ui, name, look);
    }
  }
  ImGui::PopStyleVar();
  ImGui::End();
  room.low.y += kBarHeight;
}

}  // namespace trama
