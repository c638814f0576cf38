// The Shepard diagram, and the "Shepard goodness" of Espadoto and others, "Toward a Quantitative
// Survey of Dimension Reduction Techniques".
#include "analysis/quality/distortion.h"

#include <cmath>

namespace trama {
namespace {

uint32_t mostHopsOf(std::span<const PairDistance> pairs) {
  uint32_t most = 0;
  for (const PairDistance pair : pairs) most = std::max(most, pair.hops);
  return most;
}

float quantileOf(std::vector<float>& values, double share) {
  const auto at = values.begin() + std::lround(share * double(values.size() - 1));
  std::nth_element(values.begin(), at, values.end());
  return *at;
}

}  // namespace

std::optional<double> rankDistortion(std::vector<PairDistance> pairs) {
  // Equal values share the mean of their ranks, and ranks are counted from the middle one.
  const auto rankOf = [&](double before, double equal) {
    return before + (equal - double(pairs.size())) / 2;
  };
  std::vector<double> hopRanks(mostHopsOf(pairs) + 1);
  for (const PairDistance pair : pairs) ++hopRanks[pair.hops];
  double hopSquares = 0;
  double fewer = 0;
  for (double& rank : hopRanks) {
    const double equal = rank;
    rank = rankOf(fewer, equal);
    hopSquares += equal * rank * rank;
    fewer += equal;
  }
  if (hopSquares == 0) return std::nullopt;

  std::sort(pairs.begin(), pairs.end(), [](auto a, auto b) { return a.drawn < b.drawn; });
  double drawnSquares = 0;
  double products = 0;
  for (size_t begin = 0, end = 0; begin < pairs.size(); begin = end) {
    double ofHops = 0;
    for (; end < pairs.size() && pairs[end].drawn == pairs[begin].drawn; ++end) {
      ofHops += hopRanks[pairs[end].hops];
    }
    const double rank = rankOf(double(begin), double(end - begin));
    drawnSquares += double(end - begin) * rank * rank;
    products += rank * ofHops;
  }
  return drawnSquares > 0 ? std::max(0.0, 1 - products / std::sqrt(hopSquares * drawnSquares)) : 1;
}

std::vector<DistanceBand> distanceBands(const PairDistances& pairs) {
  constexpr uint32_t kMostBands = PairDistances::kNearHops;
  const bool isThinned = double(pairs.kept.size()) < pairs.count && !pairs.keptByHops.empty();
  const std::vector<PairDistance>& sample = isThinned ? pairs.keptByHops : pairs.kept;
  const uint32_t mostHops = mostHopsOf(sample);
  const uint32_t width = (mostHops + kMostBands - 1) / kMostBands;
  const auto middleOf = [&](uint32_t band) {
    return std::min(mostHops, band * width + (width + 1) / 2);
  };
  // A pair is scaled to the middle of its band, so that the band's width adds no spread.
  std::vector<std::vector<float>> members(kMostBands);
  for (const auto [drawn, hops] : sample) {
    const uint32_t band = (hops - 1) / width;
    members[band].push_back(float(drawn * pairs.bestScale * middleOf(band) / hops));
  }
  std::vector<DistanceBand> bands;
  for (uint32_t band = 0; band < kMostBands; ++band) {
    std::vector<float>& drawn = members[band];
    if (drawn.empty()) continue;
    bands.push_back(
        {middleOf(band), quantileOf(drawn, 0.1), quantileOf(drawn, 0.5), quantileOf(drawn, 0.9)});
  }
  return bands;
}

}  // namespace trama
