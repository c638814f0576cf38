#include "app/browser_store.h"

#include "app/page.h"

namespace trama {
namespace {

/// As `Summary` in web/storage/autosave.js.
std::string summaryToJson(const WorkSummary& summary) {
  Json json;
  json["work"] = summary.work;
  json["key"] = summary.key;
  json["isOnShow"] = summary.isOnShow;
  json["edits"] = summary.edits.count;
  json["lastEdit"] = summary.edits.latest;
  json["title"] = summary.title;
  json["lesson"] = summary.lesson;
  json["view"] = summary.view;
  json["isExample"] = summary.isExample;
  json["nodes"] = summary.nodes;
  json["edges"] = summary.edges;
  json["steps"] = summary.steps;
  json["step"] = summary.step;
  return dumpJson(json);
}

}  // namespace

WorkStore browserStore() {
  return {
      [](const WorkSummary& summary) { return pageWantsAutosave(summaryToJson(summary).c_str()); },
      [](const WorkSummary& summary, std::string_view text) {
        pageAutosave(summaryToJson(summary).c_str(), text.data(), text.size());
      }};
}

KeptWork keptWorkFromJson(const Json& json) {
  JsonReader reader;
  const auto count = [&](const char* key) { return reader.index(json, key, UINT32_MAX, 0); };
  return {.key = reader.text(json, "key"),
          .title = reader.text(json, "title"),
          .lesson = reader.text(json, "lesson"),
          .when = reader.text(json, "when"),
          .view = reader.text(json, "view"),
          .lastEdit = reader.text(json, "lastEdit"),
          .work = count("work"),
          .nodes = count("nodes"),
          .steps = count("steps"),
          .step = count("step"),
          .isEdited = reader.flag(json, "isEdited"),
          .isWaiting = reader.flag(json, "isWaiting"),
          .isDeleted = reader.flag(json, "isDeleted")};
}

}  // namespace trama
