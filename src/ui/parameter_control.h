#pragma once

#include "ui/ui.h"

namespace trama {

/// The control that a parameter's declaration calls for: a switch, a row or a menu of choices, or a
/// slider whose number can be typed. Draws nothing while the parameter has no effect.
void parameterControl(Ui& ui, std::string_view name, std::optional<double> level = std::nullopt);

void parameterControls(Ui& ui, std::initializer_list<std::string_view> names);

/// Just the choices, side by side. `keys` are for their tooltips.
void choiceRow(Ui& ui, std::string_view name, float width, std::string_view keys = "");

/// One thing that a menu offers, and the command that chooses it.
struct Option {
  std::string label;
  std::string_view command;
  std::string value;
  bool isChosen = false;
};

/// A labelled row with a menu of options.
void optionRow(Ui& ui, std::string_view name, std::string_view text,
               std::span<const Option> options, std::string_view help);

/// Adds an option for each column of the nodes. `chosen` is the name of the one in use, if any.
void addColumnOptions(const Document& document, std::string_view command, const std::string* chosen,
                      std::vector<Option>& options);

}  // namespace trama
