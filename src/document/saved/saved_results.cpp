#include "document/saved/saved_results.h"

namespace trama {

Json measureToJson(const Measure& measure) {
  Json json;
  json["name"] = measure.name;
  json["inFileOrder"] = measure.inFileOrder;
  json["asDrawn"] = measure.asDrawn;
  return json;
}

Json qualityToJson(const LayoutQuality& quality) {
  Json json;
  json["sampled"] = Json::array();
  for (const QualityRow& row : qualityRows()) {
    const std::optional<QualityFigure>& figure = quality.*row.figure;
    json[std::string(row.key)] = figure ? Json(figure->value) : Json();
    if (figure && figure->isSampled) json["sampled"].push_back(row.key);
  }
  return json;
}

}  // namespace trama
