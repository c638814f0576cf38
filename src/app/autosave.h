#pragma once

#include "document/session.h"

namespace trama {

/// Hands the page the document to keep, soon after each change. It is written off the main thread.
class Autosave {
 public:
  /// Returns the seconds until it has something to do, if it ever will without another change.
  std::optional<double> update(Session& session, double now);

  /// Whether the page has been given the document as it is.
  bool isCurrent(const Session& session) const {
    return !task_.isRunning() && saved_ == stampOf(session);
  }

 private:
  struct Written {
    std::string about;  ///< JSON.
    std::string text;
  };

  using Stamp = std::pair<uint32_t, bool>;
  static Stamp stampOf(const Session& session) { return {session.revision(), session.isIdle()}; }

  Task<Written> task_;
  Stamp saved_;
  std::optional<double> dueAt_;
  uint32_t refusedWork_ = 0;
};

/// Fails if there is not the memory to write the document out.
Status checkRoomToSave(const Document& document);

}  // namespace trama
