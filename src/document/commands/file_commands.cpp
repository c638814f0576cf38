#include "base/text.h"
#include "document/commands/sections.h"
#include "document/link.h"
#include "io/export.h"

namespace trama {
namespace {

auto requesting(Request::Kind kind, std::string_view detail = "") {
  return simply([=](Editor& editor) { editor.request({kind, std::string(detail)}); });
}

Status openExampleNamed(Editor& editor, const Value& value) {
  const Result<const Example*> example = findExample(textOf(value));
  if (!example) return example.error();
  editor.open([example = *example](const Document& before, Progress&) {
    return openExample(*example, before);
  });
  return {};
}

Status openLink(Editor& editor, const Value& value) {
  editor.open([fragment = textOf(value)](const Document&, Progress&) -> Opening {
    Result<Document> document = documentFromFragment(fragment);
    if (!document) return {std::nullopt, {Message::Tone::Failure, document.error().message}};
    return {std::move(*document), {}};
  });
  return {};
}

Status importAgain(Editor& editor, const Value& value) {
  ImportSource source = editor.session().importSource();
  const auto* options = std::get_if<ImportOptions>(&value);
  if (!source.files) return Error{"No file has been opened, so there is no reading to change."};
  if (options == nullptr) {
    editor.request({Request::Kind::ShowImport});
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
  if (!isPicture && (data == nullptr || data->extension != format)) {
    std::string known = "png, ppm, svg";
    for (const ExportFormat& each : exportFormats()) known += ", " + std::string(each.extension);
    return Error{"Trama does not write " + inQuotes(format) + ". It writes " + known + "."};
  }
  if (!editor.document.pane.shown()) return Error{"There is no layout to export yet."};
  editor.request({Request::Kind::Export, format});
  return {};
}

void cancel(Editor& editor) {
  if (!editor.session().isOpening()) {
    // A layout that is still being prepared is called off by taking back what asked for it.
    if (editor.session().isPreparing() && editor.session().history().canUndo()) editor.undo();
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
  return {
      {"open", "Open", "Open graph files. You can also drop them on the page, or paste a table.",
       "o", kGroup, requesting(Kind::PickFiles)},
      {"example", "Examples", "Open a graph that comes with Trama.", "", kGroup, openExampleNamed},
      {"open-link", "Open a link", "Open what follows the # of a share link.", "", kGroup,
       openLink},
      {"import", "Import settings", "See how the files were read, and change it.", "", kGroup,
       importAgain},
      {"cancel", "Cancel", "Stop opening, and keep the graph on show.", "", kGroup, simply(cancel),
       false},
      {"share", "Share", "Copy a link that opens just what you see. Nothing is uploaded.", "",
       kGroup, requesting(Kind::Share)},
      {"export", "Export", "Save the picture or the data.", "", kGroup, exportAs},
      {"screenshot", "Screenshot as PNG", "Save the picture as it is on the screen.", "p", kGroup,
       requesting(Kind::Screenshot, "png")},
      {"screenshot-ppm", "Screenshot as PPM", "Save the picture in the paper’s plain format.", "P",
       kGroup, requesting(Kind::Screenshot, "ppm")},
      {"undo", "Undo", "Take back the last change.", "Ctrl+z", kGroup, simply([](Editor& editor) {
         if (editor.session().history().canUndo()) editor.undo();
       }),
       false},
      {"redo", "Redo", "Make the change again.", "Ctrl+Shift+z", kGroup, simply([](Editor& editor) {
         if (editor.session().history().canRedo()) editor.redo();
       }),
       false},
      {"panel", "Side panel", "Show or hide the controls.", "b", kGroup,
       requesting(Kind::TogglePanel)},
      {"help", "Help", "List the keys and gestures.", "?", kGroup, requesting(Kind::ToggleHelp)},
  };
}

}  // namespace trama
