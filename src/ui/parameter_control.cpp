#include "ui/parameter_control.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/text.h"
#include "document/commands.h"
#include "document/parameters.h"
#include "ui/buttons.h"
#include "ui/text_widgets.h"

namespace trama {
namespace {

constexpr int kDigitsShown = 3;
constexpr float kKnobRadius = 7;

float shareOf(const Parameter::Range& range, double value) {
  value = std::clamp(value, range.least, range.most);
  if (range.logarithmic)
    return float(std::log(value / range.least) / std::log(range.most / range.least));
  return float((value - range.least) / (range.most - range.least));
}

/// Rounded to the digits that are shown, so that what the person reads is what is set.
double valueAt(const Parameter& parameter, float share) {
  const auto [least, most, logarithmic] = parameter.range;
  const double value =
      logarithmic ? least * std::pow(most / least, share) : least + (most - least) * share;
  return parameter.clamped(parseNumber(formatNumber(value, kDigitsShown)).value_or(least));
}

/// The keys that step a parameter up and down, for its tooltip.
std::string keysHint(std::string_view name) {
  constexpr std::array<std::string_view, 3> kSteppers[] = {
      {"temperature", "warmer", "cooler"},
      {"repulsion", "more-repulsion", "less-repulsion"},
      {"stiffness", "stiffer", "softer"},
      {"length", "longer", "shorter"}};
  for (const auto& [parameter, up, down] : kSteppers) {
    if (parameter != name) continue;
    return " Keys: " + keyLabel(findCommand(up)->key) + " raises it, " +
           keyLabel(findCommand(down)->key) + " lowers it.";
  }
  return "";
}

void slider(Ui& ui, const Parameter& parameter, std::optional<double> level) {
  const float width = ImGui::GetContentRegionAvail().x;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(kGap, 0));
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2(4, 2));
  ImGui::PushStyleColor(ImGuiCol_FrameBg, 0);
  const std::string shown = formatNumber(parameter.get(ui.document()), 4);
  const float fieldWidth = std::max(textWidth(shown), 12.0F) + 9;
  rowLabel(ui, parameter.label, fieldWidth - 4);
  numberField(ui, parameter.name, fieldWidth);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar(2);

  hitArea(ui, parameter.name, {width, 18});
  const ImVec2 left = ImGui::GetItemRectMin() + ImVec2(kKnobRadius, 9);
  const float length = width - 2 * kKnobRadius;
  if (ImGui::IsItemActive()) {
    const float share = std::clamp((ImGui::GetMousePos().x - left.x) / length, 0.0F, 1.0F);
    ui.run(parameter.name, valueAt(parameter, share), !ImGui::IsItemActivated());
  } else if (ImGui::IsItemClicked(ImGuiMouseButton_Right)) {
    ui.run(parameter.name, parameter.defaultValue());
  }
  const double value = parameter.get(ui.document());
  const ImVec2 knob = left + ImVec2(length * shareOf(parameter.range, value), 0);
  const float filled = level ? (length + kKnobRadius) * shareOf(parameter.range, *level)
                             : knob.x - left.x + kKnobRadius;
  const ImVec2 corner = left - ImVec2(kKnobRadius, 2);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(corner, corner + ImVec2(width, 4), ui.theme.hovered, 2);
  if (filled > 0) list.AddRectFilled(corner, corner + ImVec2(filled, 4), ui.theme.accent, 2);
  if (ImGui::IsItemHovered() || ImGui::IsItemActive()) {
    list.AddCircleFilled(knob, kKnobRadius + 4, withOpacity(ui.theme.accent, 0.22F));
  }
  list.AddCircleFilled(knob, kKnobRadius, ui.theme.accent);
  list.AddCircleFilled(knob, kKnobRadius - 4, ui.theme.surface);
  tooltip(ui, parameter.label,
          std::string(parameter.help) + keysHint(parameter.name) + " Right-click for the default.");
}

}  // namespace

void rowLabel(Ui& ui, std::string_view text, float controlWidth) {
  drawText(ImGui::GetCursorScreenPos() + ImVec2(0, ImGui::GetFrameHeight() / 2), text,
           ui.theme.text);
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x - controlWidth);
}

void numberField(Ui& ui, std::string_view name, float width) {
  const Parameter& parameter = *findParameter(name);
  const bool isWhole = parameter.kind() == Parameter::Kind::Integer;
  std::array<char, 24> text{};
  formatNumber(parameter.get(ui.document()), isWhole ? 10 : 4).copy(text.data(), text.size() - 1);
  const std::string id = std::string(name) + ":field";
  ImGui::SetNextItemWidth(width);
  ImGui::InputText(("##" + id).c_str(), text.data(), text.size(),
                   ImGuiInputTextFlags_AutoSelectAll);
  ui.name(id);
  if (ImGui::IsItemDeactivatedAfterEdit()) {
    std::replace(text.begin(), text.end(), ',', '.');
    ui.run(name, std::string(text.data()));
  }
  tooltip(ui, parameter.label,
          std::string(parameter.help) + " Type " + parameter.describeValues() + ".");
}

void parameterControl(Ui& ui, std::string_view name, std::optional<double> level) {
  const Parameter& parameter = *findParameter(name);
  if (parameter.applies != nullptr && !parameter.applies(ui.document())) return;
  const double value = parameter.get(ui.document());
  if (parameter.kind() == Parameter::Kind::Toggle) {
    if (toggle(ui, name, parameter.label, value != 0)) ui.run(name);
    tooltip(ui, parameter.label, parameter.help, findCommand(name)->key);
  } else if (parameter.kind() == Parameter::Kind::Choice) {
    const float width = ImGui::GetContentRegionAvail().x - 56;
    rowLabel(ui, parameter.label, width);
    if (const auto chosen = segmented(ui, name, parameter.choices, size_t(value), width)) {
      ui.run(name, std::string(parameter.choices[*chosen].name));
    }
  } else {
    slider(ui, parameter, level);
  }
}

}  // namespace trama
