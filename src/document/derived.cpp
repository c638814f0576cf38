// What follows from a Document. Each part knows what it was made from, and is made again only when
// that has changed.
#include <algorithm>

#include "document/document.h"

namespace trama {
namespace {

void refreshMatches(Document& document, bool isNewNetwork) {
  Derived& derived = document.derived;
  const auto matchesAlike = [](const Magnet& a, const Magnet& b) {
    return a.id == b.id && a.isOn == b.isOn && a.rule == b.rule;
  };
  if (!isNewNetwork && std::equal(document.magnets.begin(), document.magnets.end(),
                                  derived.matched.begin(), derived.matched.end(), matchesAlike)) {
    return;
  }
  std::vector<MagnetMatch> matches = matchMagnets(document.magnets, *document.network);

  // Scores that are as they were keep their pointer, so that layouts are not disturbed.
  for (size_t index = 0; index < std::min(matches.size(), derived.matches.size()); ++index) {
    if (*matches[index].scores == *derived.matches[index].scores)
      matches[index] = derived.matches[index];
  }
  derived.matched = document.magnets;
  derived.matches = std::move(matches);
}

void refreshPresence(Document& document) {
  std::shared_ptr<const Presence>& presence = document.derived.presence;
  Presence::Recipe recipe{document.network, document.filter, document.window};
  if (recipe.filter.empty() && !recipe.window) {
    presence.reset();
  } else if (!presence || presence->recipe != recipe) {
    presence = std::make_shared<Presence>(findPresence(std::move(recipe), presence.get()));
  }
}

void refreshFolding(const Document& document, Pane& pane) {
  const bool isRadial = pane.family() == ViewFamily::Radial;
  Folding::Recipe recipe{document.network, pane.view == kRadialView ? Grouping() : pane.grouping,
                         isRadial ? document.focus : kNoNode, !isRadial};
  Grouping& grouping = recipe.grouping;
  grouping.keepsOpen = false;
  if (grouping.by == GroupBy::Automatic)
    grouping.by = pane.view == kMetaView ? GroupBy::Component : GroupBy::Nothing;
  const bool hasGroups = grouping.by != GroupBy::Nothing || !grouping.folds.empty();
  if (!isRadial && !(pane.isForceView() && hasGroups)) {
    pane.folding.reset();
  } else if (!pane.folding || pane.folding->recipe != recipe) {
    pane.folding = std::make_shared<Folding>(fold(std::move(recipe)));
  }
}

}  // namespace

void refreshDerived(Document& document) {
  Derived& derived = document.derived;
  const bool isNewNetwork = std::exchange(derived.network, document.network) != document.network;
  if (isNewNetwork) derived.period = periodOf(document.network->times);
  if (!derived.period) {
    document.window.reset();
    document.playback.playsTime = false;
  }
  refreshMatches(document, isNewNetwork);
  refreshPresence(document);
  for (Pane& pane : document.panes) refreshFolding(document, pane);
}

}  // namespace trama
