#include "base/text.h"
#include "document/parameters.h"
#include "layout/models.h"
#include "ui/buttons.h"
#include "ui/icons.h"
#include "ui/menus.h"
#include "ui/panels/panels.h"
#include "ui/parameter_control.h"
#include "ui/text_widgets.h"

namespace trama {
namespace {

constexpr float kPanelWidth = 300;
constexpr float kPanelMargin = 12;

void controls(Ui& ui, std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) parameterControl(ui, name);
}

void choiceRow(Ui& ui, std::string_view name, float width, std::string_view keys = "") {
  const Parameter& parameter = *findParameter(name);
  const auto current = static_cast<size_t>(parameter.get(ui.document()));
  if (const auto chosen = segmented(ui, name, parameter.choices, current, width, keys)) {
    ui.run(name, std::string(parameter.choices[*chosen].name));
  }
}

void drawModel(Ui& ui) {
  const Model& model = models()[ui.document().pane.layout.model];
  label(model.title, ui.theme.text, ui.fonts.bold);
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - 4);
  label(fitted(model.help, ImGui::GetContentRegionAvail().x, ui.fonts.small), ui.theme.muted,
        ui.fonts.small);
  ImGui::Dummy({0, 0});
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - 4);
  choiceRow(ui, "model", ImGui::GetContentRegionAvail().x, "123456789");
}

void drawTransport(Ui& ui) {
  constexpr Button::Look kLook = Button::Look::Raised;
  constexpr float kWidth = 38;
  const bool isPaused = ui.document().playback.paused;
  commandButton(ui, "paused", {isPaused ? icon::kPlay : icon::kPause, "", kLook, kWidth, isPaused});
  for (const auto& [name, glyph] :
       {std::pair{"step", icon::kStep}, std::pair{"reheat", icon::kReheat},
        std::pair{"reset", icon::kReset}}) {
    ImGui::SameLine(0, 4);
    commandButton(ui, name, {glyph, "", kLook, kWidth});
  }
  ImGui::SameLine(0, 12);
  choiceRow(ui, "dimensions", ImGui::GetContentRegionAvail().x);
}

void drawForceControls(Ui& ui) {
  drawModel(ui);
  drawTransport(ui);
  ImGui::Dummy({0, 0});
  controls(ui, {"repulsion", "stiffness", "length"});
  parameterControl(ui, "temperature", ui.session.layout().status().temperature);
  controls(ui, {"cooling", "weights"});
  if (const size_t pins = ui.document().pane.pins.size(); pins > 0) {
    const std::string text = "Unpin " + countOf(pins, "node");
    commandButton(ui, "unpin-all",
                  {icon::kUnpin, text, Button::Look::Raised, ImGui::GetContentRegionAvail().x});
  }
}

/// One menu of all that can colour the nodes: the parameter's choices, and then the columns.
void drawColourChoice(Ui& ui) {
  const Network& network = *ui.document().network;
  const Appearance& look = ui.document().appearance;
  const Parameter& parameter = *findParameter("colour");
  std::vector<ColourBy> ways{ColourBy::Degree, ColourBy::Clusters};
  if (!network.colours.empty()) ways.push_back(ColourBy::File);
  std::vector<std::string> options;
  size_t current = 0;
  for (const ColourBy way : ways) {
    if (way == look.colourBy) current = options.size();
    const bool meansSets = way == ColourBy::Clusters && !ui.document().pane.isForceView();
    options.emplace_back(meansSets ? "The two sets" : parameter.choices[size_t(way)].label);
  }
  for (const Column& column : network.nodeColumns) {
    if (look.colourBy == ColourBy::Column && column.name == look.colourColumn)
      current = options.size();
    options.push_back(column.name);
  }
  const float width = ImGui::GetContentRegionAvail().x - 84;
  rowLabel(ui, "Colour by", width);
  const auto chosen = dropdown(ui, "colour", options[current], options, current, width);
  tooltip(ui, parameter.label, parameter.help, "c");
  if (chosen && *chosen < ways.size()) {
    ui.run("colour", std::string(parameter.choices[size_t(ways[*chosen])].name));
  } else if (chosen) {
    ui.run("colour-column", options[*chosen]);
  }
}

void drawStart(Ui& ui) {
  controls(ui, {"start", "step-rule"});
  const float width = ImGui::GetContentRegionAvail().x;
  rowLabel(ui, "Seed", width - 56);
  numberField(ui, "seed", width - 56 - kControlHeight - 4);
  ImGui::SameLine(0, 4);
  if (button(ui, "next-seed", {icon::kDice, "", Button::Look::Raised})) {
    ui.run("seed", double((ui.document().pane.layout.seed + 1LL) % INT32_MAX));
  }
  tooltip(ui, "Another seed", "Lay out again from a different start.");
  if (!ui.document().network->positions.empty()) {
    commandButton(ui, "file-positions",
                  {"", "Use the file’s positions", Button::Look::Raised, width});
  }
  commandButton(ui, "demo", {icon::kDemo, "Run the paper’s demo", Button::Look::Raised, width});
}

}  // namespace

void drawSidePanel(Ui& ui, Rect& room) {
  const float width = std::min(kPanelWidth, room.size().x - 2 * kPanelMargin);
  beginCard(ui, "side panel",
            {.position = {room.high.x - kPanelMargin, room.low.y + kPanelMargin},
             .pivot = {1, 0},
             .size = {width, 0},
             .mostHeight = room.size().y - 2 * kPanelMargin});
  const bool isForceView = ui.document().pane.isForceView();
  (isForceView ? drawForceControls : drawDrawingControls)(ui);
  ImGui::Separator();
  ImGui::Dummy({0, 0});
  drawColourChoice(ui);
  controls(ui, {"clusters", "labels"});

  if (isForceView && fold(ui, "fold:physics", "Physics")) {
    controls(ui, {"cooling-rate", "radial-spring", "theta", "steps-per-frame", "smoothing",
                  "smoothing-rate"});
  }
  if (isForceView && fold(ui, "fold:start", "Start")) drawStart(ui);
  if (fold(ui, "fold:look", "Look")) {
    controls(ui, {"node-size", "edge-opacity", "arrows", "lighting", "hud"});
  }
  ImGui::End();
  // On a narrow screen the panel lies over the graph, which would otherwise have no room at all.
  if (room.size().x > 2 * kPanelWidth) room.high.x -= width + kPanelMargin;
}

}  // namespace trama
