#pragma once

#include "views/drawing.h"

namespace trama {

enum class CircleOrder { Community, File, Column };

struct CircleSettings {
  CircleOrder order = CircleOrder::Community;
  std::string column{};

  /// A column that the graph has lost gives way to the communities.
  CircleOrder orderFor(const Network& network) const {
    const bool isLost = order == CircleOrder::Column && network.nodeColumn(column) == nullptr;
    return isLost ? CircleOrder::Community : order;
  }
  bool operator==(const CircleSettings&) const = default;
};

Result<std::shared_ptr<Drawing>> drawCircle(const DrawingRequest& request);

}  // namespace trama
