#pragma once

#include <string_view>

#include "io/table/sample.h"

namespace trama {

enum class Verdict { Data, ProbablyData, ProbablyHeader, Header };

/// Whether the first of the rows names the columns, judged by how it differs from the others.
Verdict judgeFirstRow(SampleRows rows);

/// Whether columns are often called this.
bool isKnownName(std::string_view name);

}  // namespace trama
