#pragma once

#include <map>
#include <set>

#include "session/session.h"

namespace trama {

/// What tells one work from another in a list.
struct WorkSummary {
  uint32_t work;
  std::string key;  ///< As in Works::keyOf.
  bool isOnShow;
  Works::Edits edits;
  std::string title;
  std::string lesson;  ///< Its title.
  std::string_view view;
  bool isExample;
  uint32_t nodes;
  uint32_t edges;
  size_t steps;  ///< Of its lesson, and the one on show, counted from 1. Zero without a lesson.
  size_t step;
};

/// Where works are kept between visits.
struct WorkStore {
  std::function<bool(const WorkSummary&)> wants;
  std::function<void(const WorkSummary&, std::string_view savedForm)> keep;
};

/// Hands the store each work soon after it has changed. It is written off the main thread.
class Autosave {
 public:
  Autosave(Session& session, WorkStore store) : session_(session), store_(std::move(store)) {}

  /// Returns the seconds until it has something to do, if it ever will without another change.
  std::optional<double> update(double now);

  /// Hands over at once all that the store lacks, as when the page is about to go.
  void flush();

  /// Whether the store has been offered the document as it is.
  bool isCurrent() const { return !task_.isRunning() && offered_ == stamp(); }

  /// Whether some work was too large for the store, and has edits that no file has either.
  bool isAtRisk() const;
  void noteSavedAsFile();

 private:
  struct Written {
    WorkSummary summary;
    std::string text;
  };

  /// The Session's revision, and whether the layouts had come to rest.
  using Stamp = std::pair<uint32_t, bool>;
  Stamp stamp() const { return {session_.revision(), session_.isIdle()}; }

  WorkSummary summaryOf(const Document& document) const;
  bool admits(const WorkSummary& summary, const Document& document);
  void keepAtOnce(const Document& document);
  void keepDepartures();
  void startWriting();

  Session& session_;
  WorkStore store_;
  Task<Written> task_;
  uint32_t workInTask_ = 0;
  Stamp offered_{0, true};
  std::optional<double> dueAt_;
  std::set<uint32_t> tooLarge_;
  std::map<uint32_t, uint32_t> editsInFile_;  ///< For a work, their count when it was last saved.
};

}  // namespace trama
