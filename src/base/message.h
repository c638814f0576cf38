#pragma once

#include <optional>
#include <string>
#include <vector>

namespace trama {

/// A button on a message, which runs a command.
struct Offer {
  std::string label;
  std::string command;
  std::string value;
};

/// What just happened, for the person.
struct Message {
  enum class Tone { Note, Warning, Failure };

  Tone tone = Tone::Note;
  std::string headline{};
  std::vector<std::string> details{};
  bool isAboutImport = false;  ///< The import panel can tell more, and change the reading.

  std::optional<Offer> offer{};
  bool pointsToKeptWork = false;  ///< What the offer brings back is in the kept list too.

  /// For a change that has set some of the person's work aside.
  void offerToUndo(std::string label) {
    offer = {std::move(label), "undo", ""};
    pointsToKeptWork = true;
  }

  std::string text() const {
    std::string all = headline;
    for (const std::string& detail : details) all += " " + detail;
    return all;
  }
};

}  // namespace trama
