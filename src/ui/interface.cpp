#include "ui/interface.h"

#include "document/commands.h"
#include "ui/panels/panels.h"

namespace trama {
namespace {

constexpr float kNarrowestPageWithPanel = 760;
constexpr double kNoteSeconds = 7;
constexpr double kSecondsBeforeProgress = 0.35;

double secondsFor(const Message& note) {
  return note.offer ? 2 * kNoteSeconds : kNoteSeconds;
}

bool isAnyPopupOpen() {
  return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

}  // namespace

Rect Interface::draw(Stage& stage, float framesPerSecond) {
  const Document& document = session_.document();
  const Theme& theme = themeOf(document.appearance.theme);
  applyStyle(theme);
  controls_.clear();
  Ui ui{session_, theme, fonts_, controls_};

  Rect room{Vec2(0), fromIm(ImGui::GetIO().DisplaySize)};
  isPanelShown_ = wantsPanel_.value_or(room.size().x >= kNarrowestPageWithPanel);
  // Messages share the top row with the legend, where they cover the least of the graph.
  Rect noticeRoom = room;
  if (document.network) {
    drawTopBar(ui, room, isPanelShown_);
    if (isPanelShown_) drawSidePanel(ui, room);
    drawViewButtons(ui, room);
    if (document.appearance.hud) drawHud(ui, room, framesPerSecond);
    noticeRoom = room;
    drawLegend(ui, room, stage.scene().legend);

    drawNodeCard(ui, room, stage.scene());
  }
  drawNotices(ui, noticeRoom);
  drawHelp(ui, isHelpOpen_);
  drawImportPanel(ui, isImportOpen_, importFile_);
  if (isDropping_) drawDropTarget(ui);
  pointer_.update(ui, stage);
  return room;
}

void Interface::drawNotices(Ui& ui, const Rect& room) {
  const double now = ImGui::GetTime();
  const Message& message = session_.message();
  if (messageNumber_ != session_.messageNumber()) {
    messageNumber_ = session_.messageNumber();
    isMessageShown_ = !message.headline.empty();
    messageSince_ = now;
  }
  // Warnings and failures stay until they are dismissed.
  if (message.tone == Message::Tone::Note && now >= messageSince_ + secondsFor(message))
    isMessageShown_ = false;
  if (isMessageShown_ && !isImportOpen_) isMessageShown_ = drawMessage(ui, room, message);

  if (!session_.isOpening() && !session_.isPreparing()) idleAt_ = now;
  if (now - idleAt_ > kSecondsBeforeProgress && !isImportOpen_) drawProgress(ui, room);
}

std::optional<double> Interface::secondsUntilChange() const {
  if (!isMessageShown_ || session_.message().tone != Message::Tone::Note) return std::nullopt;
  return messageSince_ + secondsFor(session_.message()) - ImGui::GetTime();
}

bool Interface::isTyping() const {
  return ImGui::GetIO().WantTextInput;
}

bool Interface::pressKey(std::string_view key) {
  if (key == "Escape" && isAnyPopupOpen()) {
    // The topmost menu or dialog closes itself on seeing it.
    ImGui::GetIO().AddKeyEvent(ImGuiKey_Escape, true);
    ImGui::GetIO().AddKeyEvent(ImGuiKey_Escape, false);
    return true;
  }
  if (key == "Escape") isMessageShown_ = false;
  const bool cancels = key == "Escape" && session_.isOpening();
  const Command* command = cancels ? findCommand("cancel") : commandForKey(key);
  if (command == nullptr) return false;
  const bool isForForces =
      command->group == CommandGroup::Layout || command->group == CommandGroup::Physics;
  if (isForForces && !session_.document().pane.isForceView() && command->name != "demo") {
    session_.tell({.headline = "That key works in the force view.",
                   .offer = Offer{"Go there", "view", "force"}});
    return true;
  }
  const Status status = session_.run(command->name);
  if (!status) session_.tell({Message::Tone::Failure, status.error().message});
  return true;
}

bool Interface::serve(const Request& request) {
  switch (request.kind) {
    case Request::Kind::ToggleHelp:
      isHelpOpen_ = !isHelpOpen_;
      isImportOpen_ = false;
      return true;
    case Request::Kind::TogglePanel:
      wantsPanel_ = isPanelShown_ = !isPanelShown_;
      return true;
    case Request::Kind::ShowImport:
      isImportOpen_ = true;
      isHelpOpen_ = false;
      return true;
    default:
      return false;
  }
}

}  // namespace trama
