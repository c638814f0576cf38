#include "views/radial/geometry/radial_layout.h"

#include <algorithm>
#include <cmath>

#include "graph/editing.h"
#include "layout/simulation.h"
#include "views/radial/geometry/circles.h"
#include "views/radial/geometry/radial_tree.h"

namespace trama {
namespace {

using RadialDisc = RadialLayout::Disc;

/// One group as a graph of its own.
struct Part {
  std::vector<NodeId> members;
  std::vector<NodeId> places;  ///< Each node's number in the part, or kNoNode.
  Graph own;
};

Part partOf(const RadialInput& input, uint32_t group) {
  Part part{input.groups.members(group), std::vector(input.graph.nodeCount(), kNoNode), {}};
  for (NodeId place = 0; place < part.members.size(); ++place)
    part.places[part.members[place]] = place;
  if (part.members.size() < part.places.size())
    part.own = mapped(input.graph, part.places, part.members.size());
  return part;
}

/// The disc in which the same nodes were drawn in the same way before, or null.
const RadialDisc* earlierDisc(const RadialLayout* before, const RadialDisc& disc,
                              const Part& part) {
  if (before == nullptr || before->discOf[disc.open.focus] == RadialLayout::kNoDisc) return nullptr;
  const uint8_t index = before->discOf[disc.open.focus];
  const RadialDisc& earlier = before->discs[index];
  const auto wasThere = [&](NodeId node) { return before->discOf[node] == index; };
  const bool isSame = earlier.size == disc.size && earlier.open.byForces == disc.open.byForces &&
                      std::all_of(part.members.begin(), part.members.end(), wasThere);
  return isSame ? &earlier : nullptr;
}

/// Within the unit circle.
std::vector<Vec3> layOutByForces(const Graph& graph, Progress& progress) {
  const auto network = std::make_shared<Network>();
  network->graph = graph;
  ThreadPool pool(1);
  std::vector<Vec3> positions = layOutToRest(network, {.dimensions = 2}, pool, progress);
  float radius = 1e-6F;
  for (const Vec3& position : positions) radius = std::max(radius, glm::length(position));
  for (Vec3& position : positions) position /= radius;
  return positions;
}

/// Returns the members' positions within the unit circle.
std::vector<Vec3> fillDisc(const RadialInput& input, const Part& part, RadialDisc& disc,
                           std::vector<NodeId>& parents) {
  const Graph& graph = part.own.nodeCount() > 0 ? part.own : input.graph;
  const RadialDisc* earlier = earlierDisc(input.before, disc, part);
  std::vector<Vec3> positions;
  RadialPast past;
  if (earlier != nullptr) {
    for (const NodeId node : part.members) {
      positions.push_back(((*input.before->positions)[node] - earlier->centre) / earlier->radius);
    }
    const NodeId parent = input.before->parents[disc.open.focus];
    past = {positions, part.places[earlier->open.focus],
            parent == kNoNode ? parent : part.places[parent]};
  }
  if (disc.open.byForces)
    return earlier != nullptr ? positions : layOutByForces(graph, input.progress);

  const RadialTree tree = layOutRadially(graph, part.places[disc.open.focus], past);
  disc.lastOwnRing = tree.lastOwnRing;
  disc.lastRing = tree.lastRing;
  positions.resize(part.members.size());
  for (NodeId place = 0; place < positions.size(); ++place) {
    positions[place] = tree.positionOf(place) / float(std::max(tree.lastRing, 1U));
    if (tree.parents[place] != kNoNode)
      parents[part.members[place]] = part.members[tree.parents[place]];
  }
  return positions;
}

}  // namespace

RadialLayout layOutRadially(const RadialInput& input) {
  const Groups& groups = input.groups;
  const uint32_t count = input.graph.nodeCount();
  RadialLayout drawing;
  drawing.parents.assign(count, kNoNode);
  drawing.discOf.assign(count, RadialLayout::kNoDisc);
  const bool isOneOpenGroup = groups.list.size() == 1 && !input.open.empty();
  if (!isOneOpenGroup && count > 0) drawing.metaDiscs = placeMetaDiscs(groups);
  for (const OpenGroup& open : input.open) {
    drawing.discs.push_back({open, groups.of[open.focus], groups.list[groups.of[open.focus]].size});
  }
  packDiscs(drawing.metaDiscs, drawing.discs);

  std::vector<Vec3> positions(count);
  for (NodeId node = 0; node < count && !drawing.metaDiscs.empty(); ++node) {
    positions[node] = drawing.metaDiscs[groups.of[node]].centre;
  }
  for (size_t index = 0; index < drawing.discs.size(); ++index) {
    RadialDisc& disc = drawing.discs[index];
    const Part part = partOf(input, disc.group);
    const std::vector<Vec3> within = fillDisc(input, part, disc, drawing.parents);
    for (NodeId place = 0; place < within.size(); ++place) {
      positions[part.members[place]] = disc.centre + within[place] * disc.radius;
      drawing.discOf[part.members[place]] = index;
    }
  }
  drawing.positions = share(std::move(positions));
  return drawing;
}

}  // namespace trama
