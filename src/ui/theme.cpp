#include "ui/theme.h"

#include <imgui_internal.h>

#include "scene/palette.h"

namespace trama {
namespace {

constexpr ImU32 hex(uint32_t colour) {
  return toImColour(rgb(colour));
}

constexpr Theme kDarkTheme{.surface = hex(0x161a23),
                           .raised = hex(0x232936),
                           .hovered = hex(0x303848),
                           .border = hex(0x282f3d),
                           .text = hex(0xe9edf4),
                           .muted = hex(0x9aa5b8),
                           .accent = hex(0x7aa7ff),
                           .onAccent = hex(0x0b1220),
                           .warning = hex(0xf5c04e),
                           .failure = hex(0xff8577)};

constexpr Theme kLightTheme{.surface = hex(0xffffff),
                            .raised = hex(0xeef1f5),
                            .hovered = hex(0xdfe4ec),
                            .border = hex(0xdde2ea),
                            .text = hex(0x1a2130),
                            .muted = hex(0x59657a),
                            .accent = hex(0x2c5fd8),
                            .onAccent = hex(0xffffff),
                            .warning = hex(0x8f5d00),
                            .failure = hex(0xc52f20)};

ImFont* addFont(const char* path, float size, float pixelRatio) {
  // What the panels themselves say. The browser draws text that has any other character.
  static constexpr ImWchar kText[] = {0x20, 0x17f, 0x391, 0x3c9, 0x2013, 0x2026, 0x2190, 0x2212, 0};
  static constexpr ImWchar kIcons[] = {0xe000, 0xe7ff, 0};
  ImFontConfig config;
  config.RasterizerDensity = pixelRatio;
  config.RasterizerMultiply = 1.1F;
  config.OversampleH = pixelRatio < 1.5F ? 3 : 1;
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  ImFont* font = atlas.AddFontFromFileTTF(path, size, &config, kText);
  config.MergeMode = true;
  config.OversampleH = 1;
  config.GlyphOffset.y = 3;
  atlas.AddFontFromFileTTF("/fonts/icons.ttf", size, &config, kIcons);
  return font;
}

}  // namespace

const Theme& themeOf(ThemeName name) {
  return name == ThemeName::Dark ? kDarkTheme : kLightTheme;
}

void applyStyle(const Theme& theme) {
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {kPadding, kPadding};
  style.WindowMinSize = {8, 8};
  style.FramePadding = {10, 8};
  style.ItemSpacing = {kGap, kGap};

  style.WindowRounding = 12;
  style.PopupRounding = 10;
  style.FrameRounding = style.ChildRounding = style.ScrollbarRounding = kRounding;
  style.ScrollbarSize = 10;
  style.CircleTessellationMaxError = 0.35F;
  style.DisplaySafeAreaPadding = {kGap, kGap};
  style.HoverDelayNormal = 0.45F;

  const auto set = [&](std::initializer_list<ImGuiCol> parts, ImU32 colour) {
    for (const ImGuiCol part : parts) style.Colors[part] = ImGui::ColorConvertU32ToFloat4(colour);
  };
  set({ImGuiCol_WindowBg, ImGuiCol_PopupBg}, theme.surface);
  set({ImGuiCol_Border, ImGuiCol_Separator}, theme.border);

  set({ImGuiCol_ScrollbarGrab}, theme.hovered);
  set({ImGuiCol_Text}, theme.text);
  set({ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive},
      theme.muted);

  set({ImGuiCol_ScrollbarBg}, 0);

  set({ImGuiCol_ModalWindowDimBg}, IM_COL32(4, 6, 10, 130));
}

ImU32 backdropOf(const Document& document) {
  const ImU32 background = toImColour(paletteOf(document.appearance).background);
  return withOpacity(background,
                     document.pane().camera.followsSize || document.panes.size() > 1 ? 0 : 0.85F);
}

Fonts loadFonts(float pixelRatio) {
  ImGui::GetIO().Fonts->Clear();
  const Fonts fonts{
      addFont("/fonts/regular.ttf", 16, pixelRatio), addFont("/fonts/regular.ttf", 14, pixelRatio),
      addFont("/fonts/bold.ttf", 16, pixelRatio), addFont("/fonts/bold.ttf", 21, pixelRatio),
      addFont("/fonts/regular.ttf", 27, pixelRatio)};

  // The atlas's own Build would bring Dear ImGui's default font into the download.
  ImFontAtlasGetBuilderForStbTruetype()->FontBuilder_Build(ImGui::GetIO().Fonts);
  return fonts;
}

bool isBold(const ImFont* font) {
  const ImVector<ImFont*>& fonts = ImGui::GetIO().Fonts->Fonts;
  return font == fonts[2] || font == fonts[3];
}

}  // namespace trama
