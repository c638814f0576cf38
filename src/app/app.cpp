#include "app/app.h"

#include <cmath>

#include "app/downloads.h"
#include "app/page.h"
#include "document/link.h"

namespace trama {
namespace {

// After input, Dear ImGui needs a few frames to lay out, and a tooltip needs its delay.
constexpr float kSecondsAfterInput = 0.6F;
constexpr int kFramesAfterInput = 5;

constexpr float kUsualFrameSeconds = 1.0F / 60;

uint32_t toHex(Colour colour) {
  return colour.r << 16 | colour.g << 8 | colour.b;
}

float measureText(const std::string& text, bool isBold) {
  return pageMeasureText(text.c_str(), kLabelFontSize, isBold);
}

void drawText(const std::string& text, const TextLook& look, Image& image) {
  pageDrawText(text.c_str(), look.fontPixels, look.isBold, toHex(look.colour), toHex(look.halo),
               image.pixels.data(), image.width, image.height);
}

}  // namespace

App::App(std::unique_ptr<Window> window)
    : session(pageThreads()), stage(measureText), window_(std::move(window)), renderer_(drawText) {}

std::optional<double> App::frame(float seconds) {
  const bool followsPause = seconds == 0;
  if (!followsPause) frameRate_.addFrame(seconds);
  const float elapsed = followsPause ? kUsualFrameSeconds : seconds;
  secondsSinceInput_ += elapsed;
  ++framesSinceInput_;
  if (window_->takeEvents()) secondsSinceInput_ = 0;
  if (secondsSinceInput_ == 0 || followsPause || !session.isIdle()) framesSinceInput_ = 0;

  // The ratio that SDL reports wavers with the rounding of the canvas's size.
  const float ratio = window_->pixelRatio();
  if (std::abs(ratio - fontRatio_) > 0.02F) {
    fontRatio_ = ratio;
    interface.setPixelRatio(ratio);
    panelPainter_.uploadFonts();
  }

  const bool animates = !pagePrefersReducedMotion();
  session.setAnimated(animates);
  session.update(elapsed);
  window_->beginPanels();
  const Rect room = interface.draw(stage, framesPerSecond());
  stage.update(session.document(), session.clusters(),
               {{window_->size(), room, ratio}, elapsed, animates});
  for (const Request& request : session.takeRequests()) serve(request);
  renderer_.draw(stage, seconds);
  ImGui::Render();
  panelPainter_.draw();
  describeToPage();

  const bool isAfterInput =
      secondsSinceInput_ < kSecondsAfterInput || framesSinceInput_ < kFramesAfterInput;
  if (isAfterInput || !isStill() || interface.isTyping()) return 0;
  return interface.secondsUntilChange();
}

bool App::isStill() const {
  return session.isIdle() && !stage.isMoving() && renderer_.isComplete();
}

void App::serve(const Request& request) {
  framesSinceInput_ = 0;
  if (interface.serve(request)) return;
  Status status;
  if (request.kind == Request::Kind::PickFiles) {
    pagePickFiles();
  } else if (request.kind == Request::Kind::Share) {
    const Result<std::string> fragment = fragmentOf(session.document());
    if (fragment) pageCopyLink(fragment->c_str());
    if (!fragment) status = fragment.error();
  } else {
    status = download(request, session.document(), stage, renderer_);
  }
  if (!status) session.tell({Message::Tone::Failure, status.error().message});
}

void App::describeToPage() {
  const std::pair now(session.document().title, session.messageNumber());
  if (now == described_) return;
  described_ = now;
  framesSinceInput_ = 0;
  pageDescribe(now.first.c_str(), session.message().text().c_str());
}

}  // namespace trama
