// How a Session takes in a new document.
#include "base/text.h"
#include "document/commands.h"
#include "document/editor.h"

namespace trama {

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
  if (opening.message.tone == Message::Tone::Failure) presets_.clear();
  tell(std::move(opening.message));
  if (!opening.document) return;
  if (!opening.source) source_ = {};
  if (document_.network) history_.record(document_);

  jobs_.clear();

  // A new reading of the same graph is the same piece of work.
  if (opening.document->work == 0) opening.document->work = ++works_;
  replaceDocument(std::move(*opening.document), false);
  applyPresets();
}

void Session::applyPresets() {
  if (presets_.empty()) return;
  Message message = message_;
  const size_t known = message.details.size();
  for (const Preset& preset : std::exchange(presets_, {})) {
    const Command* command = findCommand(preset.first);
    if (command == nullptr || !command->isSetting) continue;
    const Status status =
        change("", false, [&](Editor& editor) { return command->run(editor, preset.second); });
    if (!status) message.details.push_back(status.error().message);
  }

  // A layout that has not begun should be the one that its settings and seed give.
  for (size_t index = 0; index < document_.panes.size(); ++index) {
    if (!document_.panes[index].hasShape) Editor(*this).resume(index);
  }
  if (message.details.size() == known) return;
  message.tone = Message::Tone::Warning;
  message.headline = "A part of the address could not be used.";
  tell(std::move(message));
}

}  // namespace trama
