#pragma once

#include <span>
#include <vector>

#include "scene/label.h"
#include "scene/picking.h"

namespace trama {

/// Names the most important nodes first, and leaves out any label that would overlap another.
///
/// With an `index`, all nodes are named once few enough are in view. Without one, only prominent
/// nodes are tried, at a cost that does not grow with the graph. Labels keep the sides that they
/// had `before` where they can, so that they do not hop about while the graph moves.
std::vector<Label> placeLabels(const Scene& scene, const Projection& projection,
                               const ScreenIndex* index, const MeasureText& measure,
                               std::span<const Label> before = {});

}  // namespace trama
