#include "document/autosave.h"

#include "document/lessons.h"
#include "document/room.h"
#include "document/saved/saved_form.h"

namespace trama {
namespace {

constexpr double kShortestWait = 0.25;

// A large document takes long to write, and is written less often.
constexpr double kWaitPerValue = 2e-6;
constexpr double kPollSeconds = 0.05;

/// An autosave that took the last of the memory would lose the very work that it is for.
bool isSmallEnoughToKeep(const Document& document) {
  constexpr uint64_t kMostValues = 4'000'000;
  return valuesIn(document) <= kMostValues && checkRoomToSave(document);
}

/// It joins the message on show, which is most likely about the opening of that graph.
void tellTooLarge(Session& session) {
  const std::string text =
      "This graph is too large to be kept in the browser. Save it as a file before you leave.";
  Message message = session.message();
  if (message.headline.empty()) {
    message.headline = text;
  } else {
    message.details.push_back(text);
  }
  session.tell(std::move(message));
}

}  // namespace

WorkSummary Autosave::summaryOf(const Document& document) const {
  const Lesson* lesson = isInLesson(document) ? document.lesson.get() : nullptr;
  return {.work = document.work,
          .key = session_.works().keyOf(document.work),
          .isOnShow = document.work == session_.document().work,
          .edits = session_.works().editsOf(document.work),
          .title = lesson != nullptr ? lesson->title : document.title,
          .view = paneTitle(document.pane()),
          .isExample = !document.example.empty(),
          .nodes = document.network->graph.nodeCount(),
          .edges = document.network->graph.edgeCount(),
          .steps = document.lesson ? document.lesson->steps.size() : 0,
          .step = lesson != nullptr ? document.lessonStep + 1 : 0};
}

std::pair<uint32_t, uint32_t> Autosave::editStamp() const {
  const uint32_t work = session_.document().work;
  return {work, session_.works().editsOf(work).count};
}

void Autosave::keepAtOnce(const Document& document) {
  // An older state that is still being written would otherwise land on top of this one.
  if (workInTask_ == document.work) task_.cancel();
  const WorkSummary summary = summaryOf(document);
  if (store_.wants(summary) && isSmallEnoughToKeep(document))
    store_.keep(summary, savedForm(document));
}

void Autosave::keepDepartures() {
  for (const Session::Departure& left : session_.takeDepartures()) {
    const bool isBeingWritten = task_.isRunning() && workInTask_ == left.document.work;
    if (isBeingWritten || left.revision != offered_.first) keepAtOnce(left.document);
  }
}

void Autosave::flush() {
  keepDepartures();
  if (isCurrent() || !session_.document().network) return;
  keepAtOnce(session_.document());
  offered_ = stamp();
  dueAt_.reset();
}

bool Autosave::isAtRisk() const {
  return session_.isEdited() && editStamp() != inFile_ && !isSmallEnoughToKeep(session_.document());
}

void Autosave::startWriting() {
  const Document& document = session_.document();
  const WorkSummary summary = summaryOf(document);
  offered_ = stamp();
  if (!store_.wants(summary)) return;
  if (isSmallEnoughToKeep(document)) {
    workInTask_ = document.work;
    task_.start(session_.worker(),
                [document, summary](Progress&) { return Written{summary, savedForm(document)}; });
  } else if (std::exchange(refusedWork_, document.work) != document.work) {
    tellTooLarge(session_);
  }
}

std::optional<double> Autosave::update(double now) {
  if (auto written = task_.take()) {
    written->summary.isOnShow = written->summary.work == session_.document().work;
    store_.keep(written->summary, written->text);
  }
  keepDepartures();
  if (!session_.document().network) return std::nullopt;
  if (offered_ != stamp() && !dueAt_)
    dueAt_ = now + kShortestWait + kWaitPerValue * double(valuesIn(session_.document()));
  if (task_.isRunning()) return kPollSeconds;
  if (!dueAt_) return std::nullopt;
  if (now < *dueAt_) return *dueAt_ - now;
  dueAt_.reset();
  startWriting();
  return 0;
}

}  // namespace trama
