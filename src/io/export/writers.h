#pragma once

#include <span>
#include <string>

#include "graph/network.h"

namespace trama {

std::string writeNodeCsv(const Network& network, std::span<const Vec3> positions);
std::string writeEdgeCsv(const Network& network, std::span<const Vec3> positions);
std::string writeGraphMl(const Network& network, std::span<const Vec3> positions);
std::string writeGexf(const Network& network, std::span<const Vec3> positions);
std::string writeNodeLink(const Network& network, std::span<const Vec3> positions);

}  // namespace trama
