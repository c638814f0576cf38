#pragma once

#include <functional>
#include <string>
#include <variant>

#include "analysis/timeline.h"
#include "base/result.h"
#include "document/camera.h"
#include "document/magnet.h"
#include "io/import_options.h"

namespace trama {

class Editor;

/// A list or an object from a script.
struct JsonText {
  std::string text;
};

/// What a command is given. Keys give nothing, and people and scripts give text, numbers or JSON.
/// The panels and the pointer give the rest.
using Value = std::variant<std::monostate, double, std::string, JsonText, std::vector<NodeId>, Pin,
                           Camera, ImportOptions, Magnet, std::vector<Condition>, Period>;

enum class CommandGroup {
  File,
  Views,
  Layout,
  Physics,
  Look,
  Camera,
  Selection,
  Groups,
  Magnets,
  Analysis,
  Edit,
  Lesson
};

struct Command {
  std::string_view name;
  std::string_view label;
  std::string_view help;

  /// As the browser names it, after any of "Ctrl+" and "Shift+": "t", "T", "Space", "Ctrl+z".
  std::string_view key;
  CommandGroup group;
  std::function<Status(Editor&, const Value&)> run;

  bool isUndoable = true;
  bool needsValue = false;
  bool needsNoGraph = false;
  bool isSetting = false;  ///< An address may run it.
};

/// Text as it is and a number as it would be typed. Empty for any other value.
std::string textOf(const Value& value);

}  // namespace trama
