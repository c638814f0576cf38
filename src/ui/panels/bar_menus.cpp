// The menus of the top bar that open graphs and choose views.
#include "document/commands.h"
#include "document/lessons.h"
#include "ui/menus.h"
#include "ui/panels/panels.h"
#include "ui/text_widgets.h"

namespace trama {

void drawFileMenu(Ui& ui, bool isPressed) {
  if (!beginMenu("file", isPressed, 380)) return;
  for (const char* name : {"new", "save"}) commandItem(ui, name);
  if (ui.session.importSource().files) commandItem(ui, "import");
  drawLatestWorks(ui);
  endMenu();
}

void drawExamplesMenu(Ui& ui, bool isPressed) {
  if (!beginMenu("examples", isPressed, 300)) return;
  for (const Example& example : examples()) {
    const MenuItem item{example.title, example.size, "", example.name == ui.document().example};
    if (menuItem(ui, "example:" + std::string(example.name), item))
      ui.run("example", std::string(example.name));
    tooltip(ui, std::string(example.size) + " nodes", example.help);
  }
  menuHeading(ui, "Lessons");
  for (const BundledLesson& lesson : bundledLessons()) {
    if (menuItem(ui, "lesson:" + std::string(lesson.name), {lesson.title}))
      ui.run("lesson", std::string(lesson.name));
  }
  endMenu();
}

void drawViewsMenu(Ui& ui, bool isPressed) {
  if (!beginMenu("views", isPressed, 310)) return;
  const Document& document = ui.document();
  for (int index = 0; index < int(views().size()); ++index) {
    const View& view = views()[index];
    if (index > 0 && view.family == ViewFamily::Bipartite &&
        views()[index - 1].family != view.family)
      menuHeading(ui, "For bipartite graphs");
    if (menuItem(ui, "view:" + std::string(view.name),
                 {.text = view.label, .isChecked = index == document.pane().view}))
      ui.run("view", std::string(view.name));
    tooltip(ui, view.label, view.help);
  }
  menuHeading(ui, "Side by side");
  for (const char* name : {"three-panes", "three-models", "flat-beside"}) commandItem(ui, name);
  if (document.panes.size() < kMostPanes) commandItem(ui, "add-pane");
  if (document.panes.size() > 1 && menuItem(ui, "one-pane", {"Only this pane"}))
    ui.run("panes", 1.0);
  endMenu();
}

}  // namespace trama
