#pragma once

#include <optional>

#include "scene/stage.h"
#include "ui/pointer.h"
#include "ui/ui.h"

namespace trama {

/// All the panels together, and the little state that is theirs and not the Document's.
class Interface {
 public:
  explicit Interface(Session& session) : session_(session) {}

  /// Call it outside a frame, at the start and whenever the ratio changes.
  void setPixelRatio(float ratio) { fonts_ = loadFonts(ratio); }

  /// Lays the panels out for this frame, and returns the room that they leave for the graph.
  Rect draw(Stage& stage, float framesPerSecond);

  /// Runs the key's command. Returns false if the key is not ours, and is left to the browser.
  bool pressKey(std::string_view key);

  /// Whether keys are going into a text field.
  bool isTyping() const;

  /// Returns false for a request that is not about the panels.
  bool serve(const Request& request);

  void showDropTarget(bool isShown) { isDropping_ = isShown; }

  /// When something will change by itself, such as a message going away.
  std::optional<double> secondsUntilChange() const;

  const std::map<std::string, Rect>& controls() const { return controls_; }

 private:
  void drawNotices(Ui& ui, const Rect& room);

  Session& session_;
  Fonts fonts_;
  Pointer pointer_;
  std::map<std::string, Rect> controls_;

  std::optional<bool> wantsPanel_;  ///< Until the person says, it depends on the page's width.
  bool isPanelShown_ = false;
  bool isHelpOpen_ = false;
  bool isImportOpen_ = false;
  bool isDropping_ = false;
  size_t importFile_ = 0;

  uint32_t messageNumber_ = 0;
  bool isMessageShown_ = false;
  double messageSince_ = 0;
  double idleAt_ = 0;  ///< When there was last no long work going on.
};

}  // namespace trama
