#pragma once

#include <span>

#include "analysis/quality/layout_figures.h"

namespace trama {

/// The pairs of edges that cross in x and y. Edges that only touch, or lie along each other, do
/// not. Estimated where more than `mostTests` pairs are close enough to need a test, or
/// where the edges are so many that sorting them would cost more.
QualityFigure countCrossings(const Graph& graph, std::span<const Vec3> positions, double mostTests);

}  // namespace trama
