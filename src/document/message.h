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
  std::string headline;
  std::vector<std::string> details{};
  bool isAboutImport = false;  ///< The import panel can tell more, and change the reading.

  std::optional<Offer> offer{};

  std::string text() const {
    std::string all = headline;
    for (const std::string& detail : details) all += " " + detail;
    return all;
  }
};

}  // namespace trama
