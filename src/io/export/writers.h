#pragma once

#include "io/export.h"

namespace trama {

std::string writeNodeCsv(const Export& what);
std::string writeEdgeCsv(const Export& what);
std::string writeGraphMl(const Export& what);
std::string writeGexf(const Export& what);
std::string writeNodeLink(const Export& what);

}  // namespace trama
