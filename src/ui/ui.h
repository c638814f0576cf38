#pragma once

#include <imgui.h>

#include <map>
#include <string>

#include "document/session.h"
#include "scene/projection.h"
#include "ui/theme.h"

namespace trama {

/// What every panel and widget is given for a frame.
struct Ui {
  Session& session;
  const Theme& theme;
  const Fonts& fonts;

  /// Where each control is on the screen, by name, for scripts and tests that point at them.
  std::map<std::string, Rect>& controls;

  const Document& document() const { return session.document(); }

  /// Runs a command, and tells the person if it fails.
  void run(std::string_view command, const Value& value = {}, bool continues = false) {
    const Status status = session.run(command, value, continues);
    if (!status) session.tell({Message::Tone::Failure, status.error().message});
  }

  /// Gives the item that was just drawn a name in `controls`, if it can be seen.
  void name(std::string_view control) {
    if (!ImGui::IsItemVisible()) return;
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    controls[std::string(control)] = {{low.x, low.y}, {high.x, high.y}};
  }
};

inline ImVec2 toIm(Vec2 point) {
  return {point.x, point.y};
}

inline Vec2 fromIm(ImVec2 point) {
  return {point.x, point.y};
}

}  // namespace trama
