#pragma once

#include <string>
#include <vector>

#include "scene/projection.h"

namespace trama {

/// The text fields on show. Each is covered by an input element of the page, so that pasting,
/// accents, input methods and on-screen keyboards work as they do anywhere else.
struct Fields {
  struct Field {
    std::string name;
    std::string label;
    std::string text;
    Rect box;
    bool isMultiline = false;
    bool isReadOnly = false;
    bool takesKeyboard = false;  ///< In this frame,
    bool goesOn =
        false;  ///< and typing goes on after its text, where it would otherwise replace it.

    bool operator==(const Field&) const = default;
  };

  /// Something that happened in one of them.
  struct Event {
    std::string name;
    std::string kind;  ///< "input", "commit", or the name of a key.
    std::string text;
  };

  std::vector<Field> shown;
  std::vector<Event> events;  ///< Since the frame before.
  std::string editing;        ///< The name of the one that has the keyboard.
};

}  // namespace trama
