#include "views/controls.h"

namespace trama {

void addColumnOptions(const Network& network, std::string_view command, const std::string* chosen,
                      std::vector<Option>& options) {
  for (const Column& column : network.nodeColumns) {
    options.push_back(
        {columnTitle(column), command, column.name, chosen != nullptr && *chosen == column.name});
  }
}

}  // namespace trama
