#pragma once

#include <functional>
#include <string_view>

#include "base/task.h"
#include "document/command.h"
#include "document/history.h"
#include "document/live_clusters.h"
#include "document/live_drawing.h"
#include "document/live_layout.h"
#include "document/opening.h"

namespace trama {

/// Something that a command wants from the page: a dialog, a download, the clipboard.
struct Request {
  enum class Kind { PickFiles, Export, Screenshot, Share, ToggleHelp, TogglePanel, ShowImport };
  Kind kind;
  std::string detail{};
};

/// A Document at work: its commands and their undo, its layout, and files on their way in.
/// It has no window, so the tests drive it just as the page does.
class Session {
 public:
  /// `threads` is how many share the work of a layout. With zero, `update` does all the work.
  explicit Session(int threads);

  /// There is no network until the first graph has opened.
  const Document& document() const { return document_; }

  /// The only way to change the document. A run that `continues` the last, as in the drag of a
  /// slider, is undone along with it.
  Status run(std::string_view name, const Value& value = {}, bool continues = false);

  /// Starts to open files. On failure the graph stays, or the ring appears if there was none.
  void open(std::vector<File> files);

  /// Ends an opening that failed before it got here, in the same way.
  void failToOpen(Error error);

  /// For a person who asks for reduced motion, a layout runs at full speed and only its end is
  /// shown.
  void setAnimated(bool isAnimated) { layout_.setAnimated(isAnimated); }

  /// Advances by a frame.
  void update(float seconds);

  /// Whether `update` has nothing to do until the next command.
  bool isIdle() const;
  bool isSettled() const { return isIdle() && (document_.pane.drawn || layout_.isSettled()); }
  bool isOpening() const { return opening_.isRunning(); }

  /// Whether a layout or a drawing has nothing to show yet.
  bool isPreparing() const;

  /// Of the opening or the preparation, from 0 to 1.
  float progress() const;

  int threads() const { return pool_.threads(); }
  const LiveLayout& layout() const { return layout_; }
  const History& history() const { return history_; }
  const Shared<uint8_t>& clusters() const { return clusters_.clusters(); }
  const ImportSource& importSource() const { return source_; }

  const Message& message() const { return message_; }
  uint32_t messageNumber() const { return messageNumber_; }
  void tell(Message message);

  std::vector<Request> takeRequests() { return std::exchange(requests_, {}); }

 private:
  friend class Editor;

  void startOpening(std::function<Opening(const Document&, Progress&)> open);
  void finishOpening(Opening opening);
  void restore(Document document);
  void updatePane(float seconds);

  ThreadPool pool_;
  Worker worker_;
  Document document_;
  History history_;
  LiveLayout layout_;
  LiveDrawing drawing_;
  LiveClusters clusters_;
  Task<Opening> opening_;
  ImportSource source_;
  Message message_;
  uint32_t messageNumber_ = 0;
  std::vector<Request> requests_;
  std::string lastRecorded_;  ///< The command whose run is the latest in the history.
};

/// What a command may do to a Session, and nothing else may.
class Editor {
 public:
  explicit Editor(Session& session)
      : document(session.document_), layout(session.layout_), session_(session) {}

  Document& document;
  LiveLayout& layout;

  const Session& session() const { return session_; }
  void tell(Message message) { session_.tell(std::move(message)); }
  void request(Request request) { session_.requests_.push_back(std::move(request)); }

  /// Opens a new document in the background. `open` is given the present one.
  void open(std::function<Opening(const Document&, Progress&)> open) {
    session_.startOpening(std::move(open));
  }
  void cancelOpening() { session_.opening_.cancel(); }

  void undo() { session_.restore(session_.history_.undo(document)); }
  void redo() { session_.restore(session_.history_.redo(document)); }

 private:
  Session& session_;
};

}  // namespace trama
