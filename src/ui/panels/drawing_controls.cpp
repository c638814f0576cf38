// The top of the side panel while it shows a bipartite drawing.

#include <cmath>

#include "base/text.h"
#include "document/parameters.h"
#include "document/views.h"
#include "ui/buttons.h"
#include "ui/icons.h"
#include "ui/menus.h"
#include "ui/panels/panels.h"
#include "ui/parameter_control.h"
#include "ui/text_widgets.h"

namespace trama {
namespace {

void drawMeasure(Ui& ui, const Drawn& drawn) {
  const Measure& measure = drawn.measure;
  const std::string before = formatMeasure(measure.inFileOrder);
  const std::string text =
      std::string(measure.name) + ": " +
      (drawn.recipe.settings.ordered
           ? before + " in file order, " + formatMeasure(measure.asDrawn) + " now"
           : before + " in file order");
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - 4);
  paragraph(text, ui.theme.muted, ui.fonts.small);
  ui.name("measure:" + text);
}

void drawSets(Ui& ui, const Drawn& drawn) {
  const float width = ImGui::GetContentRegionAvail().x - kControlHeight - kGap;
  ImGui::Dummy({width, 40});
  for (const int side : {0, 1}) {
    const ImVec2 left = ImGui::GetItemRectMin() + ImVec2(0, side == 0 ? 8 : 28);
    const std::string& name = drawn.sets.names[side];
    std::string text = name == "U" || name == "V" ? "" : verbatim(name) + " · ";
    text += countOf(drawn.sizes[side], "node");
    drawText(left, side == 0 ? "U" : "V", ui.theme.muted, ui.fonts.bold);
    drawText(left + ImVec2(20, 0), fitted(text, width - 20), ui.theme.text);
  }
  ImGui::SameLine();
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + 2);
  commandButton(ui, "swap", {icon::kSwap, "", Button::Look::Raised});
}

/// The parameter's ways, and then each column of the nodes that has two values.
void drawSourceOfSets(Ui& ui) {
  const Parameter& parameter = *findParameter("sets");
  const DrawingSettings& settings = ui.document().pane().drawing;
  constexpr auto kWays = size_t(SetsFrom::Attribute);
  std::vector<Option> options;
  for (size_t way = 0; way < kWays; ++way) {
    options.push_back({std::string(parameter.choices[way].label), "sets",
                       std::string(parameter.choices[way].name), way == size_t(settings.setsFrom)});
  }
  for (const Column& column : ui.document().network->nodeColumns) {
    const bool isChosen =
        settings.setsFrom == SetsFrom::Attribute && column.name == settings.setsColumn;
    if (isChosen || column.values.size() == 2 || column.type == ColumnType::Number)
      options.push_back({columnTitle(column), "sets-column", column.name, isChosen});
  }
  optionRow(ui, "sets", parameter.label, options, parameter.help);
}

}  // namespace

std::string formatMeasure(double value) {
  if (value < 100 && value != std::round(value)) return formatNumber(value, 3);
  return formatCount(uint64_t(std::llround(value)));
}

void drawDrawingControls(Ui& ui) {
  parameterControl(ui, "order");
  const std::shared_ptr<const Drawn> drawn = ui.document().pane().drawn;
  const bool isDrawn = drawn && drawn->isBipartite();
  if (isDrawn) drawMeasure(ui, *drawn);
  parameterControl(ui, "layers");
  parameterControl(ui, "drawing-dimensions");
  divider();
  if (isDrawn) drawSets(ui, *drawn);
  drawSourceOfSets(ui);
}

}  // namespace trama
