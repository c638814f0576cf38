#include "document/live/time_player.h"

#include <algorithm>

namespace trama {

Period keptWithin(const Period& window, const Period& period) {
  const double length = std::clamp(window.length(), 0.0, period.length());
  const double from = std::max(period.from, std::min(window.from, period.to - length));
  return {from, from == period.to - length ? period.to : from + length};
}

void playTime(Document& document, float seconds) {
  if (!document.playback.playsTime || !document.derived.period) return;
  const Period& period = *document.derived.period;
  Period window = document.window.value_or(period);

  // A window at the end starts over. One of the whole period has nowhere to go, and narrows first.
  if (window.to >= period.to) {
    constexpr double kUsualShare = 0.1;
    const bool isWhole = window.from <= period.from;
    window = {period.from, period.from + window.length() * (isWhole ? kUsualShare : 1)};
  }
  const double shift = period.length() * std::min(seconds, 0.25F) / document.playback.playSeconds;
  document.window = keptWithin({window.from + shift, window.to + shift}, period);
  document.playback.playsTime = document.window->to < period.to;
}

}  // namespace trama
