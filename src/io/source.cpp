#include "io/source.h"

#include <algorithm>

#include "base/text.h"
#include "io/bytes/archive.h"
#include "io/bytes/encoding.h"
#include "io/bytes/lines.h"
#include "io/bytes/signatures.h"
#include "io/limits.h"
#include "io/table/end_names.h"
#include "io/table/table.h"
#include "io/table/workbook.h"

namespace trama {
namespace {

/// What is copied from a chat or a README comes between two lines of three backticks.
std::string_view withoutFence(std::string_view text) {
  std::string_view inside = trimmed(text);
  if (!inside.starts_with("```") || !inside.ends_with("```")) return text;
  inside.remove_prefix(std::min(inside.find_first_of("\r\n"), inside.size()));
  return inside.substr(0, inside.rfind("```"));
}

Source openSheet(Workbook& workbook, size_t sheet, const File& file, FileOptions options,
                 Job& job) {
  const std::string& name = workbook.sheetNames()[sheet];
  Source source{file.name + ", sheet " + inQuotes(name)};
  *source.storage = workbook.sheetText(sheet);
  options.encoding = Encoding::Utf8;
  options.separator = Separator::Tab;
  options.sheet = name;
  source.text = decodeText(*source.storage, options.encoding, *source.storage, job);
  source.plan = planTable(source.text, name, options);
  source.plan.reading.name = file.name;
  source.plan.reading.format = "Excel workbook";
  source.plan.reading.sheets = workbook.sheetNames();
  return source;
}

/// Higher for a sheet that is surer to hold the edges.
int edgeSheetRank(const TablePlan& plan) {
  if (!plan.problem.empty() || plan.reading.isNodeTable()) return 0;
  if (findNamedEnds(plan.header)) return 3;
  return plan.reading.mayBeNodeTable ? 1 : 2;
}

/// The best sheet of edges and the first of nodes. Sheets of notes are passed over.
std::vector<Source> chooseSheets(Workbook& workbook, const File& file, const FileOptions& options,
                                 Job& job) {
  std::optional<Source> edges;
  std::optional<Source> nodes;
  std::optional<Source> faulty;
  size_t tables = 0;
  for (size_t sheet = 0; sheet < workbook.sheetNames().size() && job.ok(); ++sheet) {
    Source source = openSheet(workbook, sheet, file, options, job);
    tables += source.plan.problem.empty();
    if (edgeSheetRank(source.plan) > (edges ? edgeSheetRank(edges->plan) : 0)) {
      edges = std::move(source);
    } else if (!nodes && source.plan.problem.empty() && source.plan.reading.isNodeTable()) {
      nodes = std::move(source);
    } else if (!faulty) {
      faulty = std::move(source);
    }
  }
  std::vector<Source> chosen;
  if (edges) chosen.push_back(std::move(*edges));
  if (nodes) chosen.push_back(std::move(*nodes));
  if (chosen.empty() && faulty) chosen.push_back(std::move(*faulty));
  if (tables > chosen.size()) {
    job.warn("The workbook has " + countOf(tables, "table") + ". Read the sheet " +
             inQuotes(chosen[0].plan.reading.chosen.sheet) +
             "; choose another with the sheet option.");
  }
  return chosen;
}

std::vector<Source> openWorkbook(const File& file, const FileOptions& options, Job& job) {
  Workbook workbook(file.bytes, job);
  if (!job.ok()) return {};
  if (options.sheet.empty()) return chooseSheets(workbook, file, options, job);
  const std::vector<std::string>& names = workbook.sheetNames();
  uint64_t sheet = std::find(names.begin(), names.end(), options.sheet) - names.begin();
  if (sheet == names.size()) sheet = parseCount(options.sheet).value_or(0) - 1;
  if (sheet >= names.size()) {
    std::string list;
    for (const std::string& name : names) list += (list.empty() ? "" : ", ") + inQuotes(name);
    job.fail("There is no sheet " + inQuotes(options.sheet) + ". The workbook has " + list + ".");
    sheet = 0;
  }
  std::vector<Source> chosen;
  chosen.push_back(openSheet(workbook, sheet, file, options, job));
  return chosen;
}

/// A graph file with a damaged beginning must not pass for a table unremarked.
void noteMisleadingExtension(std::string_view extension, TablePlan& plan) {
  const GraphFormat* expected = formatOfExtension(extension);
  if (expected == nullptr || findNamedEnds(plan.header)) return;
  const std::string note = "The name suggests " + std::string(expected->title) +
                           ", but the file does not begin as that format does";
  plan.warnings.push_back(note + ", and was read as a table.");
  if (!plan.problem.empty()) plan.problem = note + ". Check its first lines.";
}

void openText(const File& file, FileOptions options, size_t enough, Source& source, Job& job) {
  std::string_view bytes = file.bytes;
  std::string_view name = file.name;
  if (isGzip(bytes)) {
    bytes = *source.storage = gunzip(bytes, enough, job);
    if (extensionOf(name) == "gz") name.remove_suffix(3);
  }
  if (const std::string why = whyUnreadable(bytes, extensionOf(name)); !why.empty()) job.fail(why);
  if (!job.ok()) return;
  if (bytes.size() > enough) {
    while (enough > 0 && (bytes[enough] & 0xc0) == 0x80) --enough;
    bytes = bytes.substr(0, enough);
  }
  source.text = withoutFence(decodeText(bytes, options.encoding, *source.storage, job));
  source.plan.reading.chosen = options;
  if (trimmed(source.text).empty()) job.fail("The file is empty.");
  if (looksBinary(source.text)) job.fail("This is binary data, not a table or a graph file.");
  if (!job.ok()) return;
  source.format = detectFormat(source.text, extensionOf(name));
  if (source.format != nullptr) {
    source.plan.reading.format = source.format->title;
    source.plan.reading.chosen.kind = TableKind::Automatic;
  } else {
    source.plan = planTable(source.text, name, options);
    source.plan.reading.name = file.name;
    noteMisleadingExtension(extensionOf(name), source.plan);
  }
}

}  // namespace

std::vector<Source> openFile(const File& file, const FileOptions& options, size_t enough,
                             Job& job) {
  job.setFile(file.name);
  if (file.bytes.size() > kMostFileBytes) job.failOverLimit(kMostFileBytes >> 20, "MB");
  std::vector<Source> sources;
  if (isZip(file.bytes) && job.ok()) sources = openWorkbook(file, options, job);
  if (sources.empty()) {
    Source& source = sources.emplace_back(Source{file.name});
    source.plan.reading.name = file.name;
    if (job.ok()) openText(file, options, enough, source, job);
  }
  return sources;
}

void takeAsNodeTable(Source& source, FileOptions options) {
  const FileReading before = source.plan.reading;
  options.kind = TableKind::Nodes;
  options.encoding = before.chosen.encoding;
  options.separator = before.chosen.separator;
  options.sheet = before.chosen.sheet;
  source.plan = planTable(source.text, before.name, options);
  source.plan.reading.format = before.format;
  source.plan.reading.sheets = before.sheets;
}

void readSource(const Source& source, Draft& draft) {
  draft.job.setFile(source.name);
  if (source.format != nullptr) {
    source.format->read(source.text, draft);
  } else {
    readTable(source.text, source.plan, draft);
  }
}

}  // namespace trama
