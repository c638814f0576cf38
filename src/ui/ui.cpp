#include "ui/ui.h"

namespace trama {

void Ui::run(std::string_view command, Value value, bool continues) {
  orders.push_back({std::string(command), std::move(value), continues});
}

void Ui::name(std::string_view control) {
  const ImVec2 middle = (ImGui::GetItemRectMin() + ImGui::GetItemRectMax()) / 2;
  if (!ImGui::IsRectVisible(middle, middle + ImVec2(1, 1))) return;
  controls[std::string(control)] = {fromIm(ImGui::GetItemRectMin()),
                                    fromIm(ImGui::GetItemRectMax())};
}

}  // namespace trama
