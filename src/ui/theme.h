#pragma once

#include <imgui.h>

#include "base/colour.h"
#include "document/document.h"

namespace trama {

/// The colours of the panels. Text on any of the surfaces meets WCAG AA.
struct Theme {
  ImU32 surface;
  ImU32 raised;  ///< Fields, tracks and buttons on a surface.
  ImU32 hovered;
  ImU32 border;
  ImU32 text;
  ImU32 muted;
  ImU32 accent;
  ImU32 onAccent;
  ImU32 warning;
  ImU32 failure;
};

const Theme& themeOf(ThemeName name);

/// Sets Dear ImGui's own style, for what it draws itself: windows, menus, fields, scroll bars.
void applyStyle(const Theme& theme);

constexpr ImU32 toImColour(Colour colour) {
  return IM_COL32(colour.r, colour.g, colour.b, colour.a);
}

constexpr ImU32 withOpacity(ImU32 colour, float opacity) {
  return (colour & ~IM_COL32_A_MASK) | ImU32(255 * opacity) << IM_COL32_A_SHIFT;
}

// All spacing is in multiples of four points.
inline constexpr float kGap = 8;
inline constexpr float kPadding = 16;
inline constexpr float kControlHeight = 32;
inline constexpr float kRounding = 7;

/// Behind text that lies on the picture. Clear unless the graph may be passing underneath.
ImU32 backdropOf(const Document& document);

struct Fonts {
  ImFont* body = nullptr;
  ImFont* small = nullptr;
  ImFont* bold = nullptr;
  ImFont* title = nullptr;
  ImFont* large = nullptr;  ///< For the captions of a lesson.
};

bool isBold(const ImFont* font);

/// Fills Dear ImGui's atlas from the files that the shell put in /fonts, sharp at this ratio.
Fonts loadFonts(float pixelRatio);

}  // namespace trama
