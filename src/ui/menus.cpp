#include "ui/menus.h"

#include <imgui_internal.h>

#include "ui/buttons.h"
#include "ui/icons.h"
#include "ui/solid_fill.h"
#include "ui/text_widgets.h"

namespace trama {
namespace {

constexpr ImGuiWindowFlags kBare = ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                                   ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoSavedSettings;

}  // namespace

bool beginMenu(std::string_view name, bool isPressed, float width) {
  const std::string id = "menu " + std::string(name);
  if (isPressed) ImGui::OpenPopup(id.c_str());
  if (!ImGui::IsPopupOpen(id.c_str())) return false;
  // Below the item, or above it when it is low on the screen.
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const float left = std::max(kGap, std::min(ImGui::GetItemRectMin().x, screen.x - width - kGap));
  const bool opensUp = ImGui::GetItemRectMax().y > 0.65F * screen.y;
  const float edge = opensUp ? ImGui::GetItemRectMin().y - 4 : ImGui::GetItemRectMax().y + 4;
  ImGui::SetNextWindowPos({left, edge}, ImGuiCond_Always, {0, opensUp ? 1.0F : 0.0F});
  ImGui::SetNextWindowSizeConstraints({width, 0},
                                      {width, (opensUp ? edge : screen.y - edge) - kGap});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(6, 6));
  // A menu may lie over a panel of its own colour, so its border is bolder.
  ImGui::PushStyleColor(ImGuiCol_Border, ImGui::GetColorU32(ImGuiCol_TextDisabled, 0.45F));
  const bool isOpen = ImGui::BeginPopup(id.c_str(), kBare);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  if (isOpen) ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(kGap, 0));
  if (isOpen && ImGui::IsKeyPressed(ImGuiKey_Escape)) ImGui::CloseCurrentPopup();
  return isOpen;
}

void endMenu() {
  ImGui::PopStyleVar();
  ImGui::EndPopup();
}

bool menuItem(Ui& ui, std::string_view name, const MenuItem& item) {
  const bool isPressed = hitArea(ui, name, {ImGui::GetContentRegionAvail().x, 30});
  const ImVec2 low = ImGui::GetItemRectMin();
  const ImVec2 high = ImGui::GetItemRectMax();
  if (ImGui::IsItemHovered())
    ImGui::GetWindowDrawList()->AddRectFilled(low, high, ui.theme.hovered, 6);
  const float middle = (low.y + high.y) / 2;
  float right = high.x - 10;
  if (!item.key.empty()) right -= drawKeycap(ui, {right, middle}, item.key);
  right -= textWidth(item.note, ui.fonts.small);
  drawText({right, middle}, item.note, ui.theme.muted, ui.fonts.small);
  drawText({low.x + 10, middle}, fitted(item.text, right - low.x - 14),
           item.isChecked ? ui.theme.accent : ui.theme.text,
           item.isChecked ? ui.fonts.bold : nullptr);
  if (isPressed) ImGui::CloseCurrentPopup();
  return isPressed;
}

void menuHeading(Ui& ui, std::string_view text) {
  ImGui::Dummy({1, 28});
  drawText(ImGui::GetItemRectMin() + ImVec2(10, 16), text, ui.theme.muted, ui.fonts.small);
}

std::optional<size_t> dropdown(Ui& ui, std::string_view name, std::string_view shown,
                               std::span<const std::string> options, size_t current, float width) {
  const bool isPressed = button(ui, name, {.look = Button::Look::Raised, .width = width});
  const ImVec2 left = ImGui::GetItemRectMin() + ImVec2(10, kControlHeight / 2);
  drawText(left, fitted(shown, width - 38), ui.theme.text);
  drawText(left + ImVec2(width - 34, 0), icon::kDown, ui.theme.muted);
  std::optional<size_t> chosen;
  if (!beginMenu(name, isPressed, std::max(width, 200.0F))) return chosen;
  for (size_t index = 0; index < options.size(); ++index) {
    ImGui::PushID(int(index));
    const MenuItem item{.text = options[index], .isChecked = index == current};
    if (menuItem(ui, std::string(name) + ":" + options[index], item)) chosen = index;
    ImGui::PopID();
  }
  endMenu();
  return chosen;
}

void beginCard(Ui& ui, const char* name, const Card& card) {
  ImGui::SetNextWindowPos(toIm(card.position), ImGuiCond_Always, toIm(card.pivot));
  ImGui::SetNextWindowSizeConstraints(
      toIm(card.size),
      {card.size.x > 0 ? card.size.x : FLT_MAX, card.size.y > 0 ? card.size.y : card.mostHeight});
  // Dear ImGui draws a scroll bar first of all, where a background of ours would cover it.
  const ImGuiWindow* window = ImGui::FindWindowByName(name);
  const bool fillsItself = card.isOpaque && window != nullptr && !window->ScrollbarY;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, toIm(card.padding));
  ImGui::Begin(name, nullptr,
               kBare | ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoFocusOnAppearing |
                   card.flags | (fillsItself ? ImGuiWindowFlags_NoBackground : 0));
  ImGui::PopStyleVar();
  if (fillsItself) drawCardBackground(ui.theme.surface, ui.theme.border);
}

bool beginDialog(Ui& ui, const char* title, bool& isOpen, float width) {
  if (isOpen && !ImGui::IsPopupOpen(title)) ImGui::OpenPopup(title);
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  width = std::min(width, screen.x - 2 * kGap);
  ImGui::SetNextWindowPos(screen / 2, ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSizeConstraints({width, 0}, {width, screen.y - 2 * kPadding});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(24, 20));
  const bool isShown =
      ImGui::BeginPopupModal(title, nullptr, kBare | ImGuiWindowFlags_AlwaysAutoResize);
  ImGui::PopStyleVar();
  if (!isShown) return false;

  const bool hasMenu = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId);
  const ImVec2 corner = ImGui::GetWindowPos();
  const bool isOutside =
      !ImGui::IsMouseHoveringRect(corner, corner + ImGui::GetWindowSize(), false);
  if (!hasMenu &&
      (ImGui::IsKeyPressed(ImGuiKey_Escape) || (isOutside && ImGui::IsMouseClicked(0)))) {
    isOpen = false;
  }
  drawText(ImGui::GetCursorScreenPos() + ImVec2(0, kControlHeight / 2), title, ui.theme.text,
           ui.fonts.title);
  ImGui::SetCursorPosX(ImGui::GetContentRegionMax().x - kControlHeight);
  if (button(ui, "close-dialog", {icon::kClose})) isOpen = false;
  tooltip(ui, "Close", "", "Escape");
  if (!isOpen) ImGui::CloseCurrentPopup();
  return true;
}

}  // namespace trama
