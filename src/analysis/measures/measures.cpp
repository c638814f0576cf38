#include "analysis/measures/measures.h"

#include <cmath>

#include "analysis/measures/betweenness.h"
#include "analysis/measures/communities.h"
#include "analysis/measures/cores.h"
#include "analysis/measures/cuts.h"
#include "analysis/measures/page_rank.h"
#include "analysis/measures/roles.h"
#include "base/text.h"
#include "graph/traversal.h"

namespace trama {
namespace {

Column computedNumbers(std::string name, std::vector<double> numbers) {
  return {std::move(name), ColumnType::Number, std::move(numbers), {}, {}, true};
}

Column computedFlags(std::string name, std::vector<uint32_t> flags) {
  return {std::move(name), ColumnType::Boolean, {}, std::move(flags), {"false", "true"}, true};
}

/// The parts are named "1", "2" and so on.
Column computedParts(std::string name, std::vector<uint32_t> parts, uint32_t count) {
  std::vector<std::string> names(count);
  for (uint32_t part = 0; part < count; ++part) names[part] = std::to_string(part + 1);
  return {std::move(name), ColumnType::Category, {}, std::move(parts), std::move(names), true};
}

/// Further digits would only clutter tables and files.
std::vector<double> toSixDigits(std::vector<double> numbers) {
  for (double& number : numbers) {
    if (number <= 0) continue;
    // Powers of ten are exact up to 10²², so the result is the double that its decimal stands for.
    double up = 1;
    double down = 1;
    while (number * up < 1e5) up *= 10;
    while (number >= 1e6 * down) down *= 10;
    number = std::rint(number * up / down) * down / up;
  }
  return numbers;
}

Findings findingsOf(Column column, std::string summary) {
  Findings findings{{}, {}, std::move(summary)};
  findings.nodeColumns.push_back(std::move(column));
  return findings;
}

double highestOf(std::span<const double> numbers) {
  return numbers.empty() ? 0 : *std::max_element(numbers.begin(), numbers.end());
}

Findings measureCommunities(const MeasureInput& input) {
  Communities found = findCommunities(input.graph, input.resolution, input.progress);
  std::string summary = formatCount(found.count) +
                        (found.count == 1 ? " community" : " communities") + ", with modularity " +
                        formatNumber(modularity(input.graph, found.of), 3) + ".";
  return findingsOf(computedParts("community", std::move(found.of), found.count),
                    std::move(summary));
}

Findings measureComponents(const MeasureInput& input) {
  Components found = findComponents(input.graph);
  std::string summary = countOf(found.count(), "component") + ".";
  if (found.count() > 1) summary += " The largest has " + countOf(found.size(0), "node") + ".";
  return findingsOf(computedParts("component", std::move(found.of), found.count()),
                    std::move(summary));
}

Findings measureDegrees(const MeasureInput& input) {
  const Graph& graph = input.graph;
  std::vector<double> degrees(graph.nodeCount());
  for (NodeId node = 0; node < graph.nodeCount(); ++node) degrees[node] = graph.degree(node);
  const double mean = 2.0 * graph.edgeCount() / std::max(graph.nodeCount(), 1U);
  return findingsOf(computedNumbers("degree", std::move(degrees)),
                    "The mean degree is " + formatNumber(mean, 4) + ", and the highest " +
                        formatCount(graph.maxDegree()) + ".");
}

Findings measureCores(const MeasureInput& input) {
  const std::vector<uint32_t> found = coreNumbers(input.graph);
  std::vector<double> cores(found.begin(), found.end());
  const auto innermost = uint32_t(highestOf(cores));
  const size_t members = std::count(found.begin(), found.end(), innermost);
  return findingsOf(computedNumbers("k-core", std::move(cores)),
                    "The innermost core is the " + formatCount(innermost) + "-core, with " +
                        countOf(members, "node") + ".");
}

Findings measurePageRank(const MeasureInput& input) {
  std::vector<double> ranks = toSixDigits(pageRank(input.graph, input.progress));
  std::string summary = "The highest PageRank is " + formatNumber(highestOf(ranks), 3) + ".";
  return findingsOf(computedNumbers("PageRank", std::move(ranks)), std::move(summary));
}

Findings measureBetweenness(const MeasureInput& input) {
  Betweenness found = findBetweenness(input.graph, input.pool, input.progress);
  std::vector<double> values = toSixDigits(std::move(found.of));
  const double highest = highestOf(values);
  std::string summary =
      "The highest betweenness is " +
      (highest < 1000 ? formatNumber(highest, 4) : formatCount(std::llround(highest))) + ".";
  if (found.sampledSources > 0) {
    summary += " The values are estimated from a sample of " +
               countOf(found.sampledSources, "starting node") + ".";
  }
  return findingsOf(computedNumbers("betweenness", std::move(values)), std::move(summary));
}

Findings measureCuts(const MeasureInput& input) {
  Cuts cuts = findCuts(input.graph);
  const size_t nodes = std::count(cuts.isCutNode.begin(), cuts.isCutNode.end(), 1);
  const size_t edges = std::count(cuts.isBridge.begin(), cuts.isBridge.end(), 1);
  Findings findings =
      findingsOf(computedFlags("cut node", std::move(cuts.isCutNode)),
                 countOf(nodes, "cut node") + " and " + countOf(edges, "bridge") + ".");
  findings.edgeColumns.push_back(computedFlags("bridge", std::move(cuts.isBridge)));
  return findings;
}

Findings measureRoles(const MeasureInput& input) {
  enum Role : uint32_t { Hub, Broker, Both };
  Communities found = findCommunities(input.graph, input.resolution, input.progress);
  const std::vector<NodeId> hubs = findHubs(input.graph);
  const std::vector<NodeId> brokers = findBrokers(input.graph, found);
  Column roles{"role", ColumnType::Category, {}, {}, {"hub", "broker", "hub and broker"}, true};
  roles.codes.assign(input.graph.nodeCount(), Column::kMissing);
  for (const NodeId node : hubs) roles.codes[node] = Hub;
  for (const NodeId node : brokers) roles.codes[node] = roles.codes[node] == Hub ? Both : Broker;
  Findings findings =
      findingsOf(std::move(roles), hubs.empty() && brokers.empty()
                                       ? "No node stands out as a hub or a broker."
                                       : countOf(hubs.size(), "hub") + " and " +
                                             countOf(brokers.size(), "broker") + ".");
  findings.nodeColumns.push_back(computedParts("community", std::move(found.of), found.count));
  return findings;
}

constexpr StructureMeasure kStructureMeasures[] = {
    {"community", "Communities",
     "Groups with more edges inside them than chance would give, found by the Leiden method.",
     measureCommunities},
    {"component", "Components", "The parts of the graph that no edge joins to each other.",
     measureComponents},
    {"degree", "Degree", "How many neighbours each node has.", measureDegrees},
    {"core", "k-cores",
     "The largest k for which a node is in a group whose members all have k neighbours in it.",
     measureCores},
    {"pagerank", "PageRank", "The share of its time that a random walk spends at each node.",
     measurePageRank},
    {"betweenness", "Betweenness",
     "How many shortest paths between other nodes pass through each node.", measureBetweenness},
    {"cuts", "Cuts and bridges", "The edges and nodes without which a component would fall apart.",
     measureCuts},
    {"roles", "Hubs and brokers",
     "The nodes with the most neighbours, and those that tie communities together.", measureRoles},
};

}  // namespace

std::span<const StructureMeasure> structureMeasures() {
  return kStructureMeasures;
}

const StructureMeasure* findStructureMeasure(std::string_view name) {
  for (const StructureMeasure& measure : kStructureMeasures) {
    if (measure.name == name) return &measure;
  }
  return nullptr;
}

}  // namespace trama
