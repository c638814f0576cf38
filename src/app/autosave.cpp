#include "app/autosave.h"

#include "app/page.h"
#include "document/lessons.h"
#include "document/room.h"
#include "document/saved/json_reader.h"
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

std::string Autosave::Unsaved::about() const {
  Json json;
  json["work"] = document.work;
  json["title"] = isInLesson(document) ? document.lesson->title : document.title;
  json["isEdited"] = isEdited;
  json["isExample"] = !document.example.empty();
  return dumpJson(json);
}

void Autosave::flush() {
  if (!unsaved_ || !unsaved_->isEdited || !isSmallEnoughToKeep(unsaved_->document)) return;
  const std::string about = unsaved_->about();
  if (pageWantsAutosave(about.c_str())) {
    const std::string text = savedForm(unsaved_->document);
    pageAutosave(about.c_str(), text.data(), text.size());
  }
  task_.cancel();
  unsaved_.reset();
  dueAt_.reset();
}

void Autosave::startWriting(Session& session) {
  const Document& document = unsaved_->document;
  const std::string about = unsaved_->about();
  if (!pageWantsAutosave(about.c_str())) return;
  if (isSmallEnoughToKeep(document)) {
    task_.start(session.worker(), [document, about](Progress&) {
      return Written{about, savedForm(document)};
    });
  } else if (std::exchange(refusedWork_, document.work) != document.work) {
    tellTooLarge(session);
  }
}

std::optional<double> Autosave::update(Session& session, double now) {
  if (const auto written = task_.take())
    pageAutosave(written->about.c_str(), written->text.data(), written->text.size());
  const Document& document = session.document();
  if (unsaved_ && unsaved_->document.work != document.work) flush();
  if (!document.network) return std::nullopt;
  if (std::exchange(noted_, stampOf(session)) != stampOf(session) && !dueAt_)
    dueAt_ = now + kShortestWait + kWaitPerValue * double(valuesIn(document));
  if (dueAt_) unsaved_ = {document, session.isEdited()};
  if (task_.isRunning()) return kPollSeconds;
  if (!dueAt_) {
    unsaved_.reset();
    return std::nullopt;
  }
  if (now < *dueAt_) return *dueAt_ - now;
  dueAt_.reset();
  startWriting(session);
  return 0;
}

}  // namespace trama
