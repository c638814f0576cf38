#include "app/downloads.h"

#include <algorithm>

#include "app/page.h"
#include "base/memory.h"
#include "io/export.h"
#include "scene/svg.h"

namespace trama {
namespace {

/// The title without its extensions, and without anything that a file system might refuse.
std::string stemOf(const Document& document) {
  std::string stem = document.example.empty() ? document.title : document.example;
  stem.erase(std::min(stem.find('.', 1), stem.size()));
  const auto isUnsafe = [](char c) {
    return uint8_t(c) < ' ' || std::string_view(R"(/\:*?"<>|)").find(c) != std::string_view::npos;
  };
  std::replace_if(stem.begin(), stem.end(), isUnsafe, '-');
  return (stem.empty() ? "graph" : stem) + "-layout";
}

/// Text formats are built whole in memory, in a string that doubles as it grows.
Status checkRoomFor(const Network& network) {
  constexpr uint64_t kBytesPerValue = 3 * 48;
  const uint64_t values = uint64_t{network.graph.nodeCount()} * (3 + network.nodeColumns.size()) +
                          uint64_t{network.graph.edgeCount()} * (1 + network.edgeColumns.size());
  if (values * kBytesPerValue < freeMemoryBytes()) return {};
  return Error{
      "There is not enough memory to write this graph in that format. CSV takes the least."};
}

Status downloadPicture(const Request& request, const Document& document, const Stage& stage,
                       Renderer& renderer, const std::string& name) {
  // The picture is the room between the panels.
  Projection projection = stage.projection();
  const Rect room = projection.viewport.room;
  projection.viewport.size = room.size();
  projection.viewport.room = {Vec2(0), room.size()};
  std::vector<Label> labels = stage.labels();
  for (Label& label : labels) label.centre -= room.low;
  projection.centre -= room.low;

  const Appearance& look = document.appearance;
  if (request.detail == "svg") {
    if (Status status = checkRoomFor(*document.network); !status) return status;
    const std::string svg =
        toSvg(stage.scene(), projection, labels, {look.pictureWidth, look.pictureBackground});
    pageDownload(name.c_str(), "image/svg+xml", svg.data(), svg.size());
    return {};
  }
  const bool isExport = request.kind == Request::Kind::Export;
  if (isExport) projection.viewport.pixelRatio = float(look.pictureWidth) / room.size().x;
  const bool isTransparent = isExport && !look.pictureBackground && request.detail == "png";
  const Result<Image> image = renderer.capture(stage.scene(), projection, labels, isTransparent);
  if (!image) return image.error();
  if (request.detail == "png") {
    pageDownloadPng(name.c_str(), image->pixels.data(), image->width, image->height);
  } else {
    const std::string ppm = toPpm(*image);
    pageDownload(name.c_str(), "image/x-portable-pixmap", ppm.data(), ppm.size());
  }
  return {};
}

}  // namespace

Status download(const Request& request, const Document& document, const Stage& stage,
                Renderer& renderer) {
  if (!stage.scene().positions)
    return Error{"There is no layout to save yet. Try again in a moment."};
  const std::string name = stemOf(document) + "." + request.detail;
  const ExportFormat* format = exportFormatOf(name);
  if (format == nullptr) return downloadPicture(request, document, stage, renderer, name);
  if (!name.ends_with(".csv")) {
    if (Status status = checkRoomFor(*document.network); !status) return status;
  }
  const std::string bytes = format->write(*document.network, *document.pane.shown());
  pageDownload(name.c_str(), std::string(format->mediaType).c_str(), bytes.data(), bytes.size());
  return {};
}

}  // namespace trama
