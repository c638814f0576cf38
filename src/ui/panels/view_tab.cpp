// The first tab: the active pane's own controls, and then the look that all panes share.
#include "document/parameters.h"
#include "ui/buttons.h"
#include "ui/panels/panels.h"
#include "ui/parameter_control.h"
#include "ui/text_widgets.h"

namespace trama {
namespace {

void drawColourChoice(Ui& ui) {
  const Document& document = ui.document();
  const Appearance& look = document.appearance;
  const Parameter& parameter = *findParameter("colour");
  std::vector<Option> options;
  const auto add = [&](ColourBy way, std::string_view text = "") {
    const Choice& choice = parameter.choices[size_t(way)];
    options.push_back({std::string(text.empty() ? choice.label : text), "colour",
                       std::string(choice.name), look.colourBy == way});
  };
  add(ColourBy::Degree);
  if (document.leadingPane() == nullptr && document.firstPaneOf(ViewFamily::Bipartite) != nullptr) {
    add(ColourBy::Clusters, "The two sets");
  } else if (document.leadingPane() != nullptr || ui.session.clusters()) {
    add(ColourBy::Clusters);
  }
  if (!document.network->colours.empty()) add(ColourBy::File);
  if (!document.magnets.empty()) add(ColourBy::Magnets);
  addColumnOptions(document, "colour-column",
                   look.colourBy == ColourBy::Column ? &look.colourColumn : nullptr, options);
  optionRow(ui, "colour", "Colour by", options, parameter.help);
}

void drawLook(Ui& ui) {
  const Document& document = ui.document();
  const Appearance& look = document.appearance;
  std::vector<Option> sizes{{"Degree", "size", "degree"},
                            {"Nothing", "size", "same", look.sizeBy == SizeBy::Nothing}};
  addColumnOptions(document, "size-column",
                   look.sizeBy == SizeBy::Column ? &look.sizeColumn : nullptr, sizes);
  optionRow(ui, "size", "Size by", sizes, findParameter("size")->help);
  std::vector<Option> labels{{"Label", "label-column", ""}};
  addColumnOptions(document, "label-column", &look.labelColumn, labels);
  if (labels.size() > 1)
    optionRow(ui, "label-column", "Label with", labels, "What the labels say.");
  std::vector<Option> accents{{"None", "accent-column", ""}};
  for (const Column& column : document.network->edgeColumns) {
    if (column.type == ColumnType::Boolean)
      accents.push_back(
          {columnTitle(column), "accent-column", column.name, column.name == look.accentColumn});
  }
  if (accents.size() > 1)
    optionRow(ui, "accent-column", "Mark edges", accents,
              "Edges that are true in this column stand out.");
  parameterControls(
      ui, {"palette", "node-size", "edge-opacity", "arrows", "lighting", "hud", "opens-in"});
}

}  // namespace

void drawViewTab(Ui& ui) {
  const Pane& pane = ui.document().pane();
  const View& view = views()[pane.view];
  if (!pane.isForceView()) heading(ui, view.label, view.help);
  if (pane.isForceView()) drawForceControls(ui);
  if (pane.isBipartiteView()) drawDrawingControls(ui);
  if (pane.view == kRadialView) drawRadialControls(ui);
  if (pane.view == kMetaView) drawGroupControls(ui);
  parameterControl(ui, "link-cameras");

  divider();
  drawColourChoice(ui);
  parameterControls(ui, {"clusters", "labels"});
  if (pane.isForceView()) drawForceFolds(ui);
  if (fold(ui, "fold:look", "Look")) drawLook(ui);
}

}  // namespace trama
