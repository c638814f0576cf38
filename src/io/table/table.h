#pragma once

#include <string_view>

#include "io/draft/draft.h"
#include "io/table/plan.h"

namespace trama {

/// Reads the table as planned. Fails the job if the plan has a problem.
void readTable(std::string_view text, const TablePlan& plan, Draft& draft);

/// The part of `readTable` for adjacency and biadjacency matrices.
void readMatrix(std::string_view text, const TablePlan& plan, Draft& draft);

}  // namespace trama
