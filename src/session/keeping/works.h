// The rule by which nothing that a person has done is lost.
//
// A work is one entry in the list that the browser keeps, and each autosave writes over the last of
// its work. So a Document may take the place of another within a work only if it was made from it,
// by an edit or an undo, or else holds all that the other held. Any other begins a new work, and
// the old one stays in the list as it was.
#pragma once

#include "document/document.h"

namespace trama {

/// How the kept list has a work that is opened from it.
struct KeptAs {
  std::string key;  ///< The store's own name for it.
  bool isEdited = false;
};

/// Numbers the works of one Session from 1, and knows which have been edited.
class Works {
 public:
  struct Edits {
    uint32_t count = 0;
    std::string_view latest;  ///< The name of a command. Empty if it was before this Session.
  };

  /// Makes `next`, which is to take the place of `shown`, a new work.
  void begin(const Document& shown, Document& next);

  /// The same, but only if `next` lacks something. Returns whether edits are thus left behind.
  bool beginIfLosing(const Document& shown, Document& next);

  void noteReopened(uint32_t work, KeptAs kept);

  /// `command` must outlive this.
  void noteEdit(uint32_t work, std::string_view command);
  Edits editsOf(uint32_t work) const { return list_[work].edits; }

  /// Empty unless the work was opened from the kept list.
  const std::string& keyOf(uint32_t work) const { return list_[work].key; }

 private:
  struct Work {
    Edits edits;
    bool holdsEdits = false;  ///< That were made in an earlier work.
    std::string key{};
  };

  std::vector<Work> list_{1};
};

}  // namespace trama
