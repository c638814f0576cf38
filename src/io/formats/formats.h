#pragma once

// The graph formats. To add one, write its two functions in a file of its own, and add a line to
// the table in formats.cpp.

#include <string_view>

#include "io/draft/draft.h"

namespace trama {

struct GraphFormat {
  std::string_view title;
  std::string_view extensions;

  /// Judges by the beginning of the text. The extension only settles what the text leaves open.
  bool (*matches)(std::string_view text, std::string_view extension);

  /// Adds the graph to the draft, or fails its job.
  void (*read)(std::string_view text, Draft& draft);
};

/// Null if the text is in none of the formats, and so perhaps a table.
const GraphFormat* detectFormat(std::string_view text, std::string_view extension);

/// The format whose files usually have this extension, or null.
const GraphFormat* formatOfExtension(std::string_view extension);

bool isGraphMl(std::string_view text, std::string_view extension);
bool isGexf(std::string_view text, std::string_view extension);
bool isGml(std::string_view text, std::string_view extension);
bool isPajek(std::string_view text, std::string_view extension);
bool isMatrixMarket(std::string_view text, std::string_view extension);
bool isSif(std::string_view text, std::string_view extension);
bool isNodeLink(std::string_view text, std::string_view extension);
bool isDot(std::string_view text, std::string_view extension);

void readGraphMl(std::string_view text, Draft& draft);
void readGexf(std::string_view text, Draft& draft);
void readGml(std::string_view text, Draft& draft);
void readPajek(std::string_view text, Draft& draft);
void readMatrixMarket(std::string_view text, Draft& draft);
void readSif(std::string_view text, Draft& draft);
void readNodeLink(std::string_view text, Draft& draft);
void readDot(std::string_view text, Draft& draft);

}  // namespace trama
