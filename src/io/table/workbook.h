#pragma once

// Excel's .xlsx (ECMA-376, SpreadsheetML). A sheet is turned into tab-separated text, so that it
// goes through the same guesses as any other table.

#include <string>
#include <string_view>
#include <vector>

#include "io/bytes/archive.h"
#include "io/job.h"

namespace trama {

class Workbook {
 public:
  /// Fails the job if the archive is not a workbook. `bytes` must outlive this object.
  Workbook(std::string_view bytes, Job& job);

  const std::vector<std::string>& sheetNames() const { return names_; }

  /// A line for each row of the sheet, with dates in ISO 8601 and formulas as their last results.
  std::string sheetText(size_t sheet);

 private:
  const ZipEntry* find(std::string_view path) const;
  void readSheetList();
  void readStrings();
  void readStyles();
  std::string cellText(std::string_view type, uint64_t style, std::string_view value) const;

  Job& job_;
  std::vector<ZipEntry> entries_;
  std::vector<std::string> names_;
  std::vector<std::string> paths_;
  std::vector<std::string> strings_;
  std::vector<bool> isDateStyle_;
  bool countsFrom1904_ = false;
};

}  // namespace trama
