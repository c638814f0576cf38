#pragma once

#include <optional>
#include <string_view>

#include "ui/ui.h"

namespace trama {

/// The control that a parameter's declaration calls for: a switch, a row of choices, or a slider
/// whose number can be typed. Draws nothing while the parameter has no effect.
///
/// `level` fills a slider's track to a value other than the knob's, like a thermometer.
void parameterControl(Ui& ui, std::string_view name, std::optional<double> level = std::nullopt);

/// A field in which the parameter's value is typed.
void numberField(Ui& ui, std::string_view name, float width);

/// A label at the left of a row, with the next item `controlWidth` from the right.
void rowLabel(Ui& ui, std::string_view text, float controlWidth);

}  // namespace trama
