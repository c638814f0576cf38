#include "app/autosave.h"

#include "app/page.h"
#include "base/memory.h"
#include "document/saved/json_reader.h"
#include "document/saved/saved_form.h"

namespace trama {
namespace {

constexpr double kShortestWait = 0.25;

// A large document takes long to write, and is written less often.
constexpr double kWaitPerValue = 2e-6;
constexpr double kPollSeconds = 0.05;

uint64_t valuesIn(const Document& document) {
  const Network& network = *document.network;
  const uint64_t pictures =
      document.panes.size() + (document.lesson ? document.lesson->steps.size() : 0);
  return uint64_t{network.graph.nodeCount()} * (4 + 3 * pictures + network.nodeColumns.size()) +
         uint64_t{network.graph.edgeCount()} * (3 + network.edgeColumns.size()) +
         3 * network.times.edges.size();
}

}  // namespace

Status checkRoomToSave(const Document& document) {
  constexpr uint64_t kBytesPerValue = 64;
  if (valuesIn(document) * kBytesPerValue < freeMemoryBytes()) return {};
  return Error{"There is not enough memory to save this graph. Export its positions as CSV."};
}

std::optional<double> Autosave::update(Session& session, double now) {
  if (const auto written = task_.take())
    pageAutosave(written->about.c_str(), written->text.data(), written->text.size());
  if (task_.isRunning()) return kPollSeconds;
  const Document& document = session.document();
  if (!document.network || isCurrent(session)) return std::nullopt;
  if (!dueAt_) dueAt_ = now + kShortestWait + kWaitPerValue * double(valuesIn(document));
  if (now < *dueAt_) return *dueAt_ - now;
  dueAt_.reset();
  saved_ = stampOf(session);

  Json about;
  about["work"] = document.work;
  about["title"] = document.lesson ? document.lesson->title : document.title;
  about["isEdited"] = session.isEdited();
  about["isExample"] = !document.example.empty();
  if (!pageWantsAutosave(dumpJson(about).c_str())) return std::nullopt;

  // An autosave that took the last of the memory would lose the very work that it is for.
  constexpr uint64_t kMostValues = 4'000'000;
  if (valuesIn(document) > kMostValues || !checkRoomToSave(document)) {
    if (std::exchange(refusedWork_, document.work) == document.work) return std::nullopt;
    Message message = session.message();
    message.details.emplace_back(
        "This graph is too large to be kept in the browser. Save it as a file before you leave.");
    if (message.headline.empty())
      std::tie(message.headline, message.details) =
          std::pair(message.details.back(), std::vector<std::string>());
    session.tell(std::move(message));
    return 0;
  }
  task_.start(session.worker(), [document, about = dumpJson(about)](Progress&) {
    return Written{about, savedForm(document)};
  });
  return 0;
}

}  // namespace trama
