#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "ui/ui.h"

namespace trama {

/// A menu under the item that was just drawn, which opens if `isPressed`. If this returns true,
/// fill it and call endMenu.
bool beginMenu(std::string_view name, bool isPressed, float width);
void endMenu();

struct MenuItem {
  std::string_view text;
  std::string_view note{};  ///< At the right, in small type.
  std::string_view key{};
  bool isChecked = false;
};

/// Closes the menu when it is pressed.
bool menuItem(Ui& ui, std::string_view name, const MenuItem& item);
void menuHeading(Ui& ui, std::string_view text);

/// A button that shows `shown` and opens a menu of `options`. The option's control is named
/// "name:option".
std::optional<size_t> dropdown(Ui& ui, std::string_view name, std::string_view shown,
                               std::span<const std::string> options, size_t current, float width);

/// A window without a title that the person cannot move. `pivot` says which point of it is at
/// `position`, and a size of zero fits the content. Close it with ImGui::End.
struct Card {
  Vec2 position;
  Vec2 pivot{0};
  Vec2 size{0};
  Vec2 padding{kPadding};
  float mostHeight = FLT_MAX;
  ImGuiWindowFlags flags = 0;
  bool isOpaque = true;  ///< If not, Dear ImGui draws the background, as the flags and style say.
};
void beginCard(Ui& ui, const char* name, const Card& card);

/// A dialog in the middle of the page, shown while `isOpen`. Its close button and a click outside
/// it clear `isOpen`. If this returns true, fill it and call ImGui::EndPopup.
bool beginDialog(Ui& ui, const char* title, bool& isOpen, float width);

}  // namespace trama
