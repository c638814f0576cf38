#include "ui/text_widgets.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"

namespace trama {
namespace {

ImFont* orBody(ImFont* font) {
  return font != nullptr ? font : ImGui::GetIO().Fonts->Fonts[0];
}

}  // namespace

void label(std::string_view text, ImU32 colour, ImFont* font) {
  ImGui::PushFont(orBody(font));
  ImGui::PushStyleColor(ImGuiCol_Text, colour);
  ImGui::TextUnformatted(text.empty() ? "" : text.data(), text.empty() ? nullptr : text.end());
  ImGui::PopStyleColor();
  ImGui::PopFont();
}

void paragraph(std::string_view text, ImU32 colour, ImFont* font, float width) {
  ImGui::PushTextWrapPos(width > 0 ? ImGui::GetCursorPosX() + width : 0);
  label(text, colour, font);
  ImGui::PopTextWrapPos();
}

float textWidth(std::string_view text, ImFont* font) {
  if (text.empty()) return 0;
  font = orBody(font);
  return std::ceil(font->CalcTextSizeA(font->FontSize, FLT_MAX, 0, text.begin(), text.end()).x);
}

void drawText(ImVec2 at, std::string_view text, ImU32 colour, ImFont* font) {
  if (text.empty()) return;
  font = orBody(font);
  const ImVec2 corner(std::round(at.x), std::floor(at.y - font->FontSize / 2));
  ImGui::GetWindowDrawList()->AddText(font, font->FontSize, corner, colour, text.begin(),
                                      text.end());
}

std::string fitted(std::string_view text, float width, ImFont* font) {
  constexpr size_t kMostCharacters = 160;
  std::string line = shortened(text, kMostCharacters);
  std::replace_if(
      line.begin(), line.end(), [](uint8_t c) { return c < ' '; }, ' ');
  if (textWidth(line, font) <= width) return line;
  font = orBody(font);
  const char* end = line.data();
  font->CalcTextSizeA(font->FontSize, std::max(width - textWidth("…", font), 1.0F), 0, line.data(),
                      line.data() + line.size(), &end);
  return line.substr(0, end - line.data()) + "…";
}

std::string keyLabel(std::string_view key) {
  constexpr std::pair<std::string_view, std::string_view> kNames[] = {
      {"ArrowLeft", "←"},
      {"ArrowRight", "→"},
      {"ArrowUp", "↑"},
      {"ArrowDown", "↓"},
      {"Escape", "Esc"},
      {"Ctrl+z", "Ctrl Z"},
      {"Ctrl+Shift+z", "Ctrl Shift Z"}};
  for (const auto& [name, printed] : kNames) {
    if (key == name) return std::string(printed);
  }
  if (key.size() == 1 && key[0] >= 'A' && key[0] <= 'Z') return "Shift " + std::string(key);
  if (key.size() == 1 && key[0] >= 'a' && key[0] <= 'z') return {char(key[0] - 'a' + 'A')};
  return std::string(key);
}

float drawKeycap(Ui& ui, ImVec2 at, std::string_view key) {
  const std::string text = keyLabel(key);
  const float inner = textWidth(text, ui.fonts.small);
  const float width = std::max(inner + 12, 20.0F);
  ImGui::GetWindowDrawList()->AddRectFilled(at - ImVec2(width, 10), at + ImVec2(0, 10),
                                            ui.theme.raised, 5);
  drawText(at - ImVec2((width + inner) / 2, 0), text, ui.theme.text, ui.fonts.small);
  return width;
}

void tooltip(Ui& ui, std::string_view title, std::string_view help, std::string_view key) {
  constexpr ImGuiHoveredFlags kAfterAWhile =
      ImGuiHoveredFlags_DelayNormal | ImGuiHoveredFlags_NoSharedDelay;
  if (!ImGui::IsItemHovered(kAfterAWhile) || ImGui::IsAnyItemActive()) return;
  constexpr float kWidth = 240;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(12, 10));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, kRounding);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(kGap, 6));
  ImGui::BeginTooltip();
  label(title, ui.theme.text, ui.fonts.bold);
  if (!key.empty()) {
    ImGui::SameLine();
    ImGui::Dummy({std::max(textWidth(keyLabel(key), ui.fonts.small) + 12, 20.0F), 16});
    drawKeycap(ui, ImGui::GetItemRectMax() - ImVec2(0, 8), key);
  }
  if (!help.empty()) paragraph(help, ui.theme.muted, ui.fonts.small, kWidth);
  ImGui::EndTooltip();
  ImGui::PopStyleVar(3);
}

}  // namespace trama
