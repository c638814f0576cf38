#pragma once

#include <map>

#include "document/saved/saved_form.h"
#include "session/driving.h"
#include "session/keeping/autosave.h"

namespace trama {

/// A page that can be reloaded, with a store that keeps as little as the browser's may: only what
/// is edited, and the work on show.
class Visits {
 public:
  struct Kept {
    std::string text;
    bool isEdited;
  };

  Visits() { load("karate"); }

  Driven& page() { return *page_; }
  Session& session() { return page_->session; }

  void frame() {
    session().update(0.02F);
    autosave_->update(now_ += 0.1);
  }

  /// The store as it would be if the page went now.
  const std::map<std::string, Kept>& kept() {
    autosave_->flush();
    return kept_;
  }

  /// It takes over its entry, as in the browser.
  void reopen(const std::string& key) {
    const Kept work = kept().at(key);
    const auto isKept = [&](const auto& entry) { return entry.second == key; };
    const auto earlier = std::find_if(keys_.begin(), keys_.end(), isKept);
    if (earlier != keys_.end() && earlier->first == page_->document().work) return;
    if (earlier != keys_.end()) keys_.erase(earlier);
    session().open({{"kept.trama", work.text}}, KeptAs{key, work.isEdited});
    while (session().isOpening()) frame();
  }

  /// Nothing is left but the store. The work on show comes back.
  void reload() {
    kept();
    const std::string key = keys_.at(page_->document().work);
    std::erase_if(kept_,
                  [&](const auto& entry) { return !entry.second.isEdited && entry.first != key; });
    load(nullptr);
    reopen(key);
  }

 private:
  void load(const char* example) {
    keys_.clear();
    autosave_.reset();
    page_ = std::make_unique<Driven>(0, example);
    const auto keep = [this](const WorkSummary& summary, std::string_view text) {
      const auto isTaken = [&](const auto& entry) { return entry.second == summary.key; };
      const bool isNew = summary.key.empty() || std::any_of(keys_.begin(), keys_.end(), isTaken);
      const auto entry =
          keys_.emplace(summary.work, isNew ? std::to_string(++count_) : summary.key);
      kept_[entry.first->second] = {std::string(text), summary.edits.count > 0};
    };
    autosave_.emplace(session(), WorkStore{[](const WorkSummary&) { return true; }, keep});
  }

  std::unique_ptr<Driven> page_;
  std::optional<Autosave> autosave_;
  std::map<std::string, Kept> kept_;
  std::map<uint32_t, std::string> keys_;
  double now_ = 0;
  int count_ = 0;
};

}  // namespace trama
