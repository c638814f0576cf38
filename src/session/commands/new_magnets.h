// What a magnet is like before the person has changed it.
#pragma once

#include "analysis/queries/ranking.h"
#include "views/shown/shown.h"

namespace trama {

uint32_t freeMagnetId(std::span<const Magnet> magnets);

/// A magnet that does something at once: it takes the selection, if there is one.
Magnet suggestedMagnet(const Document& document);

/// Below its parent, and inside the parent's shape if that has one. It takes the best connected of
/// the parent's nodes, which must be one of the document's magnets.
Magnet childOf(const Magnet& parent, const Shown& shown);

/// One for each of `values`, which are places in the list of `counts`. They stand in a circle, in
/// the colours that the legend gives their values.
std::vector<Magnet> magnetsForValues(const Column& column, const ValueCounts& counts,
                                     std::span<const uint32_t> values, uint32_t firstId);

}  // namespace trama
