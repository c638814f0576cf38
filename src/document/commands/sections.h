#pragma once

// The parts of the command table, a file each.

#include <vector>

#include "document/editor.h"
#include "document/parameter.h"

namespace trama {

std::vector<Command> fileCommands();
std::vector<Command> layoutCommands();
std::vector<Command> parameterCommands();
std::vector<Command> drawingCommands();
std::vector<Command> cameraCommands();
std::vector<Command> selectionCommands();
std::vector<Command> pinCommands();
std::vector<Command> paneCommands();
std::vector<Command> groupCommands();
std::vector<Command> magnetCommands();
std::vector<Command> columnCommands();
std::vector<Command> analysisCommands();
std::vector<Command> editCommands();
std::vector<Command> lessonCommands();

inline constexpr const char* kSelectTwoNodes =
    "Select two nodes first: one, and then another with Shift or with the box tool.";

/// Sets a parameter to the nearest value that it allows, and gives the change its effect.
Status setParameter(Editor& editor, std::string_view name, double value);

/// Runs a measure in the background and adds its columns. `then` is given the first, by name.
void analyse(Editor& editor, std::string_view measure,
             std::function<void(Editor&, const std::string&)> then);

/// Opens the group of a node about that node. Unless `keepsOthers`, closes the others.
void openGroup(Pane& pane, NodeId focus, bool keepsOthers);

/// If the graph is not bipartite, shows an odd cycle and offers a way on to `view`. Returns
/// whether it did.
bool offerSeparateSets(Editor& editor, int view);

/// A command that is of no use without a value.
inline Command withValue(Command command) {
  command.needsValue = true;
  return command;
}

/// A command that an address may run.
inline Command forAddresses(Command command) {
  command.isSetting = true;
  return command;
}

/// A command that only asks the page for something.
inline std::function<Status(Editor&, const Value&)> requesting(Request::Kind kind,
                                                               std::string_view detail = "") {
  return [=](Editor& editor, const Value&) {
    editor.request({kind, std::string(detail)});
    return Status();
  };
}

/// A command that opens a dialog, shows a tab or picks a tool, which the panels know by its name.
inline Command panelCommand(std::string_view name, std::string_view label, std::string_view help,
                            std::string_view key, CommandGroup group) {
  return {name, label, help, key, group, requesting(Request::Kind::Panel, name)};
}

/// A command that takes no value and cannot fail.
template <class Action>
auto simply(Action action) {
  return [action](Editor& editor, const Value&) {
    action(editor);
    return Status();
  };
}

}  // namespace trama
