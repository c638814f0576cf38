#pragma once

#include "ui/ui.h"
#include "views/controls.h"

namespace trama {

/// Those that a view asks for, one under another.
void drawControls(Ui& ui, std::span<const Control> controls);

}  // namespace trama
