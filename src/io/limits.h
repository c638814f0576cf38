#pragma once

// Past these sizes an import is refused at once. docs/formats.md lists them.

#include <cstddef>

namespace trama {

inline constexpr size_t kMostFileBytes = size_t{512} << 20;  ///< Also once unpacked.
inline constexpr size_t kMostNodes = 4'000'000;
inline constexpr size_t kMostEdges = 20'000'000;  ///< Before repeats are merged.
inline constexpr size_t kMostCellsInRow = 100'000;
inline constexpr size_t kMostAttributes = 5'000;

/// Readers recurse once a level, and a worker thread may have only 1 MB of stack.
inline constexpr size_t kMostNesting = 100;

}  // namespace trama
