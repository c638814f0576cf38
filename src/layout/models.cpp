#include "layout/models.h"

namespace trama {

// Each is defined in a file of its own, in force/ or stress/.
SolverMaker makeFruchtermanReingold, makeLinLog, makeSpringElectrical, makeNoack, makeStress;

std::span<const Model> models() {
  static constexpr Model kModels[] = {
      {"fr", "FR", "Fruchterman–Reingold", "Compact and even: a good first look.",
       makeFruchtermanReingold},
      {"linlog", "LinLog", "LinLog", "Long edges pull weakly, so groups part.", makeLinLog},
      {"se", "SE", "Spring–electrical", "Springs and charges. You set the spacing.",
       makeSpringElectrical},
      {"noack", "Noack", "Noack’s LinLog", "Communities shrink to tight clusters.", makeNoack},
      {"stress", "Stress", "Stress", "Distances follow those in the graph.", makeStress, false},
  };
  return kModels;
}

std::optional<int> findModel(std::string_view name) {
  for (size_t index = 0; index < models().size(); ++index) {
    if (models()[index].name == name) return static_cast<int>(index);
  }
  return std::nullopt;
}

}  // namespace trama
