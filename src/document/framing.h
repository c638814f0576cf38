// Where the panes' cameras look.
#pragma once

#include <functional>

#include "document/document.h"

namespace trama {

/// The nodes in the pane's picture. A meta-node of the force view counts as one.
uint32_t shownCount(const Pane& pane);

/// Work for the background, which finds the axes of the best view of the pane as it is now.
std::function<glm::mat3(Progress&)> searchForBestSide(const Document& document, const Pane& pane);

inline bool isTurning(const Document& document, const Pane& pane) {
  return document.appearance.autoRotate && pane.canTurn();
}

/// Whether magnets act in this pane, and are shown in it.
inline bool hasMagnets(const Document& document, const Pane& pane) {
  return !document.magnets.empty() && !pane.drawn && pane.magnetFrame.unit > 0;
}

/// Lets the camera follow all that the pane shows, as far as it still does.
void frame(const Document& document, Pane& pane);

/// Lets the camera frame the whole graph again.
void refit(const Document& document, Pane& pane);

/// Puts a node in the middle, near enough to see its neighbours.
void flyTo(const Document& document, Pane& pane, NodeId node);

/// Gives the other panes the active one's turn, zoom and shift, each in its own scale.
void linkCameras(Document& document);

}  // namespace trama
