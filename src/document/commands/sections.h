#pragma once

// The parts of the command table, a file each.

#include <vector>

#include "document/parameter.h"
#include "document/session.h"

namespace trama {

std::vector<Command> fileCommands();
std::vector<Command> layoutCommands();
std::vector<Command> parameterCommands();
std::vector<Command> drawingCommands();
std::vector<Command> cameraCommands();
std::vector<Command> selectionCommands();

/// Sets a parameter to the nearest value that it allows, and gives the change its effect.
Status setParameter(Editor& editor, std::string_view name, double value);

/// Lays out again from the seed, without pins.
void restartLayout(Editor& editor);

/// If the graph is not bipartite, shows an odd cycle and offers a way on to `view`. Returns
/// whether it did.
bool offerSeparateSets(Editor& editor, int view);

/// Lets the camera frame the whole graph again.
void refit(Document& document);

/// A command that takes no value and cannot fail.
template <class Action>
auto simply(Action action) {
  return [action](Editor& editor, const Value&) {
    action(editor);
    return Status();
  };
}

}  // namespace trama
