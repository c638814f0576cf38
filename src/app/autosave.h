#pragma once

#include "document/session.h"

namespace trama {

/// Hands the page the document to keep, soon after each change. It is written off the main thread.
class Autosave {
 public:
  /// Returns the seconds until it has something to do, if it ever will without another change.
  std::optional<double> update(Session& session, double now);

  /// Hands over a person's change at once, as the page is about to leave it.
  void flush();

  /// Whether the page has been given the document as it is.
  bool isCurrent(const Session& session) const { return !unsaved_ && noted_ == stampOf(session); }

 private:
  struct Unsaved {
    Document document;
    bool isEdited;

    /// JSON, as `About` in web/autosave.js.
    std::string about() const;
  };

  struct Written {
    std::string about;
    std::string text;
  };

  using Stamp = std::pair<uint32_t, bool>;
  static Stamp stampOf(const Session& session) { return {session.revision(), session.isIdle()}; }

  void startWriting(Session& session);

  Task<Written> task_;
  Stamp noted_;
  std::optional<Unsaved> unsaved_;  ///< The latest state that the page has not been given.
  std::optional<double> dueAt_;     ///< Set while that is not yet being written.
  uint32_t refusedWork_ = 0;
};

}  // namespace trama
