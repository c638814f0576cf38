#include "base/text.h"
#include "document/commands/sections.h"
#include "document/saved/link.h"
#include "io/export.h"

namespace trama {
namespace {

Status openExampleNamed(Editor& editor, const Value& value) {
  const Result<const Example*> example = findExample(textOf(value));
  if (!example) return example.error();
  editor.open([example = *example](const Document&, Progress&) { return openExample(*example); });
  return {};
}

Status openLink(Editor& editor, const Value& value) {
  editor.open([fragment = textOf(value)](const Document&, Progress&) -> Opening {
    Result<Document> document = documentFromFragment(fragment);
    if (!document) return {.message = {Message::Tone::Failure, document.error().message}};
    return {.document = std::move(*document)};
  });
  return {};
}

Status importAgain(Editor& editor, const Value& value) {
  ImportSource source = editor.session().importSource();
  const auto* options = std::get_if<ImportOptions>(&value);
  if (!source.files) return Error{"No file has been opened, so there is no reading to change."};
  if (options == nullptr) {
    editor.request({Request::Kind::Panel, "import"});
    return {};
  }
  source.options = *options;
  editor.open([source](const Document& before, Progress& progress) {
    return openSource(source, before, progress);
  });
  return {};
}

Status exportAs(Editor& editor, const Value& value) {
  const std::string format = lowercase(textOf(value));
  const bool isPicture = format == "png" || format == "ppm" || format == "svg";
  const ExportFormat* data = exportFormatOf("graph." + format);
  if (!isPicture && format != "trama" && (data == nullptr || data->extension != format)) {
    std::string known = "trama, png, ppm, svg";
    for (const ExportFormat& each : exportFormats()) known += ", " + std::string(each.extension);
    return Error{"Trama does not write " + inQuotes(format) + ". It writes " + known + "."};
  }
  if (!editor.document.pane().shown() && format != "trama")
    return Error{"There is no layout to export yet."};
  editor.request({Request::Kind::Export, format});
  return {};
}

void cancel(Editor& editor) {
  if (!editor.session().isOpening()) {
    if (editor.session().isAnalysing()) return editor.cancelJobs();

    // A layout that is still being prepared is called off by taking back what asked for it.
    if (editor.session().activity()) editor.undo();
    return;
  }
  editor.cancelOpening();
  if (editor.document.network) {
    editor.tell({.headline = "Opening was cancelled."});
  } else {
    static_cast<void>(openExampleNamed(editor, std::string("ring")));
  }
}

}  // namespace

std::vector<Command> fileCommands() {
  using Kind = Request::Kind;
  constexpr CommandGroup kGroup = CommandGroup::File;
  std::vector<Command> table{
      {"open", "Open", "Open graph files. You can also drop them on the page, or paste a table.",
       "o", kGroup, requesting(Kind::PickFiles)},
      withValue({"example", "Examples", "Open a graph that comes with Trama.", "", kGroup,
                 openExampleNamed}),
      withValue({"open-link", "Open a link", "Open what follows the # of a share link.", "", kGroup,
                 openLink}),
      {"cancel", "Cancel", "Stop the work that is going on, and keep the graph on show.", "",
       kGroup, simply(cancel), false},
      panelCommand("help", "Help", "List the keys and gestures.", "?", kGroup)};
  for (Command& command : table) command.needsNoGraph = true;
  table.insert(
      table.end(),
      {{"import", "Import settings", "See how the files were read, and change it.", "", kGroup,
        importAgain},
       {"save", "Save", "Save everything as a .trama file.", "Ctrl+s", kGroup,
        requesting(Kind::Export, "trama")},
       panelCommand("kept-work", "Kept work", "Open, rename or delete what this browser has kept.",
                    "", kGroup),
       panelCommand("share", "Share",
                    "Get a link that opens just what you see. Nothing is uploaded.", "", kGroup),
       withValue({"export", "Export", "Save the picture or the data.", "", kGroup, exportAs}),
       {"screenshot", "Screenshot as PNG", "Save the picture as it is on the screen.", "p", kGroup,
        requesting(Kind::Screenshot, "png")},
       {"screenshot-ppm", "Screenshot as PPM", "Save the picture in the paper’s plain format.", "P",
        kGroup, requesting(Kind::Screenshot, "ppm")},
       {"undo", "Undo", "Take back the last change.", "Ctrl+z", kGroup,
        simply([](Editor& editor) { editor.undo(); }), false},
       {"redo", "Redo", "Make the change again.", "Ctrl+Shift+z", kGroup,
        simply([](Editor& editor) { editor.redo(); }), false},
       panelCommand("panel", "Side panel", "Show or hide the controls.", "b", kGroup),
       {"full-screen", "Full screen", "Fill the screen, or stop doing so.", "", kGroup,
        requesting(Kind::FullScreen)},
       panelCommand("search", "Search", "Find a node by its name, or a command.", "/", kGroup),
       panelCommand("commands", "All commands", "Search the list of commands.", "Ctrl+k", kGroup)});
  return table;
}

}  // namespace trama
