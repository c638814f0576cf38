#pragma once

#include <string_view>
#include <vector>

#include "io/draft/raw_column.h"
#include "io/formats/xml.h"

namespace trama {

/// GraphML and GEXF declare each attribute once, with a name, a type and a default, and then
/// refer to it by a key.
class AttributeKeys {
 public:
  explicit AttributeKeys(RawColumns& columns) : columns_(columns) {}

  /// The two formats differ in what they call the XML attributes for the name and the type.
  void declare(XmlNode element, const char* nameAttribute, const char* typeAttribute);

  /// An undeclared key is taken as a name.
  RawColumn& operator[](std::string_view key) { return columnOf(key, key); }

  RawColumns& columns() { return columns_; }

 private:
  RawColumn& columnOf(std::string_view key, std::string_view name);

  RawColumns& columns_;
  NameTable keys_;
  std::vector<RawColumn*> targets_;
};

}  // namespace trama
