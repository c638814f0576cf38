#include "layout/models.h"

namespace trama {

// Each is defined in a file of its own, in force/ or stress/.
SolverMaker makeFruchtermanReingold, makeLinLog, makeSpringElectrical, makeNoack, makeStress;

std::span<const Model> models() {
  constexpr std::string_view kNaturalLength = "d is the distance, and k the natural length.";
  static constexpr Model kModels[] = {
      {"fr", "FR", "Fruchterman–Reingold", "Compact and even: a good first look.", "d² / k",
       "k² / d", kNaturalLength, makeFruchtermanReingold},
      {"linlog", "LinLog", "LinLog", "Long edges pull weakly, so groups part.", "log(1 + d) / k",
       "k² / d", kNaturalLength, makeLinLog},
      {"se", "SE", "Spring–electrical", "Springs and charges. You set the spacing.", "Ca (d − L)",
       "Cr / d²", "d is the distance. The sliders set Cr, Ca and L.", makeSpringElectrical},
      {"noack", "Noack", "Noack’s LinLog", "Communities shrink to tight clusters.", "1",
       "m n / (M d)", "m and n are the two degrees, and M is the sum of all.", makeNoack},
      {"stress", "Stress", "Stress", "Distances follow those in the graph.",
       "(d − h) / h², if d > h", "(h − d) / h², if d < h",
       "h is the number of hops; the plot is for h = 1.", makeStress, false},
  };
  return kModels;
}

}  // namespace trama
