#pragma once

#include "graph/network.h"
#include "io/import_report.h"
#include "io/job.h"

namespace trama {

enum class JoinMode {
  AddRows,    ///< Every row is a node, and the nodes take the order of the table.
  KeepNodes,  ///< The nodes and their order stay, and rows that name none are left out.
};

/// Gives the nodes of `network` the labels, positions, colours and attributes of `table`. Rows are
/// matched by id, or by label where that matches more of them.
void joinNodeTable(Network& network, const Network& table, JoinMode mode, ImportReport& report,
                   Job& job);

/// Roughly what a copy takes.
uint64_t memoryOf(const Network& network);

}  // namespace trama
