#include "document/session.h"

#include "base/text.h"
#include "document/commands.h"

namespace trama {
namespace {

constexpr float kAutoRotateRadiansPerSecond = 0.25F;

}  // namespace

Session::Session(int threads)
    : pool_(threads),
      worker_(threads > 0),
      layout_(pool_, threads > 0),
      drawing_(worker_),
      clusters_(worker_) {}

Status Session::run(std::string_view name, const Value& value, bool continues) {
  const Command* command = findCommand(name);
  if (command == nullptr) return Error{"There is no command " + inQuotes(name) + "."};
  if (!document_.network && command->group != CommandGroup::File) {
    return Error{"There is no graph yet. Wait for it to open."};
  }
  const Document before = document_;
  Editor editor(*this);
  Status status = command->run(editor, value);
  if (!continues) lastRecorded_.clear();
  if (command->isUndoable && before.network && differsForUndo(before, document_)) {
    if (lastRecorded_ != name) history_.record(before);
    lastRecorded_ = name;
  }
  document_.pane.settled = layout_.isSettled();
  return status;
}

void Session::tell(Message message) {
  message_ = std::move(message);
  ++messageNumber_;
}

void Session::open(std::vector<File> files) {
  if (files.empty()) return;
  startOpening([files = share(std::move(files)), earlier = source_](const Document& before,
                                                                    Progress& progress) {
    return openFiles(files, earlier, before, progress);
  });
}

void Session::failToOpen(Error error) {
  startOpening([error = std::move(error)](const Document&, Progress&) {
    return Opening{std::nullopt, {Message::Tone::Failure, error.message}};
  });
}

void Session::startOpening(std::function<Opening(const Document&, Progress&)> open) {
  opening_.start(worker_, [open = std::move(open), before = document_](Progress& progress) {
    Opening opening = open(before, progress);
    if (!opening.document && !before.network) {
      opening.document = openExample(**findExample("ring"), before).document;
      opening.message.details.emplace_back("The example ring is shown instead.");
    }
    return opening;
  });
}

void Session::finishOpening(Opening opening) {
  if (opening.source) {
    source_ = std::move(*opening.source);
    source_.outcome = opening.message;
  }
  tell(std::move(opening.message));
  if (!opening.document) return;
  if (!opening.source) source_ = {};
  if (document_.network) history_.record(document_);
  lastRecorded_.clear();
  document_ = std::move(*opening.document);
  clusters_.reset();
  layout_.resume(document_);
}

/// Goes to a document of the history, and leaves alone what undo does not cover.
void Session::restore(Document document) {
  opening_.cancel();
  const bool hasOtherLayout = differsInLayout(document, document_);
  document.playback.paused = document_.playback.paused;
  if (document.opened == document_.opened) {
    document.selection = document_.selection;
    document.oddCycle.clear();
    const bool sameSpace = document.pane.isFlat() == document_.pane.isFlat() &&
                           document.pane.drawn == document_.pane.drawn;
    if (sameSpace) document.pane.camera = document_.pane.camera;
  } else {
    clusters_.reset();
  }
  if (!hasOtherLayout) document.pane.positions = document_.pane.positions;
  document_ = std::move(document);
  if (hasOtherLayout) layout_.resume(document_);
}

void Session::updatePane(float seconds) {
  Pane& pane = document_.pane;
  if (const Status status = drawing_.update(document_); !status) {
    tell({Message::Tone::Failure, status.error().message});
  }
  // The force layout waits while it is out of sight.
  Playback playback = document_.playback;
  playback.paused |= !pane.isForceView();
  if (layout_.update(pane, playback, seconds) && !pane.drawn) {
    followLayout(pane.camera, *pane.positions, isTurning(document_));
  }
  pane.settled = layout_.isSettled();
  if (isTurning(document_)) {
    const float angle = kAutoRotateRadiansPerSecond * seconds;
    turnCamera(pane.camera, pane.isFlat() ? Vec3(0, 0, angle) : Vec3(angle, 0, 0));
  }
  if (pane.isForceView()) clusters_.update(document_, layout_.isAtRest(), seconds);
}

void Session::update(float seconds) {
  if (auto opening = opening_.take()) finishOpening(std::move(*opening));
  if (document_.network) {
    updatePane(seconds);
  }
  worker_.pump();
}

bool Session::isIdle() const {
  if (isOpening() || !isDrawnAsAsked(document_)) return false;
  return !document_.network ||
         (layout_.isAtRest() && (document_.pane.drawn || !clusters_.isBusy()));
}

bool Session::isPreparing() const {
  return document_.network &&
         (!isDrawnAsAsked(document_) || (!document_.pane.drawn && layout_.isPreparing()));
}

float Session::progress() const {
  if (isOpening()) return opening_.progress();
  return document_.pane.isForceView() ? layout_.preparation() : drawing_.progress();
}

}  // namespace trama
