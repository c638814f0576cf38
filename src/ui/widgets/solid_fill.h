#pragma once

#include <imgui.h>

namespace trama {

/// Marks a draw command that fills its clip rectangle with the colour that its data points to.
/// The painter does that with a clear, which software rendering does many times faster than
/// triangles.
inline void solidFill(const ImDrawList*, const ImDrawCmd*) {}

/// Draws the current window's background and border in that way.
void drawCardBackground(const ImU32& surface, ImU32 border);

}  // namespace trama
