#include "ui/widgets/solid_fill.h"

#include <algorithm>

namespace trama {

void drawCardBackground(const ImU32& surface, ImU32 border) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 low = ImGui::GetWindowPos();
  const ImVec2 high = low + ImGui::GetWindowSize();
  const float rounding = std::min(ImGui::GetStyle().WindowRounding, (high.y - low.y) / 2 - 2);
  const float cap = rounding > 0 ? rounding + 2 : 0;
  list.PushClipRect({low.x, low.y + cap}, {high.x, high.y - cap});
  list.AddCallback(solidFill, const_cast<ImU32*>(&surface));
  list.PopClipRect();

  // The caps reach a point into the middle, or their smoothed edges would show as seams.
  list.PushClipRectFullScreen();
  if (cap > 0) {
    list.AddRectFilled(low, {high.x, low.y + cap + 1}, surface, rounding,
                       ImDrawFlags_RoundCornersTop);
    list.AddRectFilled({low.x, high.y - cap - 1}, high, surface, rounding,
                       ImDrawFlags_RoundCornersBottom);
  }
  list.AddRect(low, high, border, rounding);
  list.PopClipRect();
}

}  // namespace trama
