#include "scene/colouring.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/text.h"

namespace trama {
namespace {

Legend rampLegend(std::string title, const Palette& palette, std::string low, std::string high) {
  Legend legend{std::move(title), {}};
  for (const Colour colour : palette.ramp) legend.ramp.push_back({"", colour});
  legend.ramp.front().label = std::move(low);
  legend.ramp.back().label = std::move(high);
  return legend;
}

Colouring byDegree(const Graph& graph, const Palette& palette) {
  uint32_t least = graph.maxDegree();
  for (NodeId node = 0; node < graph.nodeCount(); ++node)
    least = std::min(least, graph.degree(node));
  // Logarithmic, or one hub would leave all other nodes the same colour.
  const float span = std::log(float(graph.maxDegree() + 1) / float(least + 1));
  Colouring colouring{
      {}, rampLegend("Degree", palette, formatCount(least), formatCount(graph.maxDegree()))};
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    const float above = std::log(float(graph.degree(node) + 1) / float(least + 1));
    colouring.colours.push_back(palette.rampAt(span > 0 ? above / span : 0.25F));
  }
  if (span == 0) {
    colouring.legend = {"Degree", {{formatCount(least), palette.rampAt(0.25F), graph.nodeCount()}}};
  }
  return colouring;
}

Colouring byNumber(const Column& column, const Palette& palette) {
  size_t least = column.size();
  size_t most = least;
  for (size_t row = 0; row < column.size(); ++row) {
    if (!column.has(row)) continue;
    if (least == column.size() || column.numbers[row] < column.numbers[least]) least = row;
    if (most == column.size() || column.numbers[row] > column.numbers[most]) most = row;
  }
  Colouring colouring{std::vector(column.size(), palette.missing), {column.name, {}}};
  if (least == column.size()) return colouring;
  const auto label = [&](size_t row) {
    return column.type == ColumnType::Date ? column.text(row) : formatNumber(column.numbers[row]);
  };
  colouring.legend = rampLegend(column.name, palette, label(least), label(most));
  // Halved first, since the difference of two large numbers can overflow.
  const double low = column.numbers[least] / 2;
  const double span = column.numbers[most] / 2 - low;
  for (size_t row = 0; row < column.size(); ++row) {
    if (!column.has(row)) continue;
    colouring.colours[row] = palette.rampAt(span > 0 ? (column.numbers[row] / 2 - low) / span : 0);
  }
  return colouring;
}

/// If there are more values than colours, the commonest get them and the rest are grey.
Colouring byCategory(const Column& column, const Palette& palette) {
  std::vector<uint32_t> counts(column.values.size());
  for (const uint32_t code : column.codes) {
    if (code != Column::kMissing) ++counts[code];
  }
  std::vector<uint32_t> shown(counts.size());
  std::iota(shown.begin(), shown.end(), 0);
  if (shown.size() > palette.categories.size()) {
    std::stable_sort(shown.begin(), shown.end(),
                     [&](auto a, auto b) { return counts[a] > counts[b]; });
    shown.resize(palette.categories.size());
  }
  // Numbers by their value, and before words.
  const auto keyOf = [&](uint32_t code) {
    const std::string& value = column.values[code];
    return std::pair(parseNumber(value).value_or(INFINITY), std::string_view(value));
  };
  std::sort(shown.begin(), shown.end(), [&](auto a, auto b) { return keyOf(a) < keyOf(b); });
  Colouring colouring{{}, {column.name, {}}};
  std::vector<Colour> colourOf(counts.size(), palette.missing);
  auto rest = static_cast<uint32_t>(column.size());
  for (size_t rank = 0; rank < shown.size(); ++rank) {
    const uint32_t code = shown[rank];
    colourOf[code] = palette.categories[rank];
    rest -= counts[code];
    if (counts[code] == 0) continue;
    colouring.legend.entries.push_back({column.values[code], colourOf[code], counts[code]});
  }
  if (rest > 0) {
    const char* label = shown.size() < counts.size() ? "other" : "no value";
    colouring.legend.entries.push_back({label, palette.missing, rest});
  }
  for (const uint32_t code : column.codes) {
    colouring.colours.push_back(code == Column::kMissing ? palette.missing : colourOf[code]);
  }
  return colouring;
}

Colouring byCluster(const std::vector<uint8_t>& clusters, const Palette& palette) {
  Column column{"k-means clusters", ColumnType::Category};
  column.codes.assign(clusters.begin(), clusters.end());
  for (size_t number = 1; number <= palette.categories.size(); ++number) {
    column.values.push_back(std::to_string(number));
  }
  return byCategory(column, palette);
}

}  // namespace

Colouring colourBySet(const Drawn& drawn, const Palette& palette) {
  Colouring colouring{{}, {"Sets", {}}};
  for (const uint8_t side : drawn.sets.sides) colouring.colours.push_back(palette.categories[side]);
  for (const int side : {0, 1}) {
    colouring.legend.entries.push_back(
        {drawn.sets.names[side], palette.categories[side], drawn.sizes[side]});
  }
  return colouring;
}

Colouring colourNodes(const Network& network, const Appearance& appearance,
                      const Shared<uint8_t>& clusters) {
  const Palette& palette = paletteOf(appearance.theme);
  const uint32_t count = network.graph.nodeCount();
  const Column* column = network.nodeColumn(appearance.colourColumn);
  if (appearance.colourBy == ColourBy::Column && column != nullptr) {
    return column->isNumeric() ? byNumber(*column, palette) : byCategory(*column, palette);
  }
  if (appearance.colourBy == ColourBy::Clusters) {
    if (clusters && clusters->size() == count) return byCluster(*clusters, palette);
    return {std::vector(count, palette.categories[0]), {"k-means clusters", {}}};
  }
  if (appearance.colourBy == ColourBy::File && !network.colours.empty()) {
    Colouring colouring{network.colours, {}};
    for (Colour& colour : colouring.colours) {
      colour = colour.a == 0 ? palette.missing : Colour{colour.r, colour.g, colour.b, 255};
    }
    return colouring;
  }
  return byDegree(network.graph, palette);
}

}  // namespace trama
