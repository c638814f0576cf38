#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "base/result.h"
#include "document/camera.h"
#include "io/import_options.h"
#include "layout/solver.h"

namespace trama {

class Editor;

/// What a command is given. Keys give nothing, and people and scripts give text or numbers. The
/// panels and the pointer give the rest.
using Value = std::variant<std::monostate, double, std::string, std::vector<NodeId>, Pin, Camera,
                           ImportOptions>;

enum class CommandGroup { File, Views, Layout, Physics, Look, Camera, Selection };

struct Command {
  std::string_view name;
  std::string_view label;
  std::string_view help;

  /// As the browser names it, after any of "Ctrl+" and "Shift+": "t", "T", "Space", "Ctrl+z".
  std::string_view key;
  CommandGroup group;
  std::function<Status(Editor&, const Value&)> run;
  bool isUndoable = true;
};

/// Text as it is and a number as it would be typed. Empty for any other value.
std::string textOf(const Value& value);

}  // namespace trama
