#pragma once

// Graphs of known shape, for the examples, the tests and the benchmark alike.

#include <cstdint>

#include "graph/network.h"

namespace trama {

/// The synthetic graph of Alzate's paper: a ring, with a few edges between far-apart nodes.
Graph ringWithChords(uint32_t nodes);

/// A flat sheet of triangles.
Graph triangleMesh(uint32_t columns, uint32_t rows);

/// A sheet of squares, closed both ways. Each side needs three nodes or more.
Graph torusMesh(uint32_t columns, uint32_t rows);

/// A tree that is filled level by level.
Graph balancedTree(uint32_t nodes, uint32_t children);

/// Node 0 and its leaves.
Graph star(uint32_t leaves);

/// Each new node links to `links` earlier ones, chosen in proportion to their degree (Barabási
/// and Albert, "Emergence of Scaling in Random Networks").
Graph preferentialAttachment(uint32_t nodes, uint32_t links, uint64_t seed);

struct PlantedOptions {
  uint32_t nodes = 600;
  uint32_t groups = 6;
  uint32_t edgesPerNode = 4;
  float mixing = 0.04F;  ///< The share of edges that leave their group.
  uint64_t seed = 1;
};

/// Random edges, most of them inside groups. The column "group" tells each node's.
Network plantedCommunities(const PlantedOptions& options);

}  // namespace trama
