#include "document/parameters.h"

#include "document/parameters/sections.h"

namespace trama {

std::span<const Parameter> parameters() {
  static const std::vector<Parameter> kTable = [] {
    std::vector<Parameter> table = layoutParameters();
    const auto append = [&](std::vector<Parameter> section, Parameter::Scope scope) {
      for (Parameter& parameter : section) table.emplace_back(std::move(parameter)).scope = scope;
    };
    append(drawingParameters(), Parameter::Scope::Layout);
    append(pictureParameters(), Parameter::Scope::Picture);
    append(pageParameters(), Parameter::Scope::Page);
    return table;
  }();
  return kTable;
}

const Parameter* findParameter(std::string_view name) {
  for (const Parameter& parameter : parameters()) {
    if (parameter.name == name) return &parameter;
  }
  return nullptr;
}

}  // namespace trama
