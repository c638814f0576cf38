#pragma once

// The panels, a file each. Those along an edge take what they cover off `room`.

#include "scene/stage.h"
#include "ui/ui.h"

namespace trama {

void drawTopBar(Ui& ui, Rect& room, bool isPanelShown);
void drawExportMenu(Ui& ui, bool isPressed);
void drawSidePanel(Ui& ui, Rect& room);
void drawDrawingControls(Ui& ui);
void drawHud(Ui& ui, Rect& room, float framesPerSecond);
void drawLegend(Ui& ui, Rect& room, const Legend& legend);

/// In the bottom right corner, beside the HUD.
inline constexpr float kViewButtonsWidth = 150;
void drawViewButtons(Ui& ui, const Rect& room);
void drawNodeCard(Ui& ui, const Rect& room, const Scene& scene);
void drawProgress(Ui& ui, const Rect& room);
void drawDropTarget(Ui& ui);

/// Returns false once the person has dismissed it.
bool drawMessage(Ui& ui, const Rect& room, const Message& message);

/// Counts in full, and lengths to three digits or as whole numbers.
std::string formatMeasure(double value);

void drawHelp(Ui& ui, bool& isOpen);
void drawImportPanel(Ui& ui, bool& isOpen, size_t& file);

}  // namespace trama
