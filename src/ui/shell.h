// What the panels know of the page around them, and what they ask of it.
#pragma once

#include "document/saved/json_reader.h"

namespace trama {

/// An entry of the list that the browser keeps. One that an earlier release wrote has no counts.
struct KeptWork {
  std::string key;
  std::string title;
  std::string lesson;
  std::string when;
  std::string view;      ///< As paneTitle gives it.
  std::string lastEdit;  ///< The name of a command.
  uint32_t work = 0;     ///< Its Document::work, if this page has had it open.
  uint32_t nodes = 0;
  uint32_t steps = 0;  ///< As in WorkSummary.
  uint32_t step = 0;
  bool isEdited = false;
  bool isWaiting = false;  ///< The store has refused it, so only this page has it.
  bool isDeleted = false;  ///< Just now, which can still be undone.
};

struct Shell {
  std::string address;      ///< Of the page, without a query.
  std::string source;       ///< The address of the hosted file that was last opened,
  uint32_t sourceWork = 0;  ///< and the Document::work that it became.
  std::string language = "en";
  bool isEmbedded = false;
  bool canFillScreen = false;

  std::vector<KeptWork> works;  ///< The latest first.
  bool isStoreFull = false;

  /// Each is the name of a function of `shell` in web/main.js, and its argument.
  std::vector<std::pair<std::string_view, Json>> calls;
};

}  // namespace trama
