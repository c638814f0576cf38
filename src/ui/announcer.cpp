#include "ui/announcer.h"

#include "base/phrasebook.h"
#include "base/text.h"

namespace trama {
namespace {

std::string describeSelection(const Document& document) {
  const Network& network = *document.network;
  const auto describeNode = [&](NodeId node) {
    return verbatim(network.label(node)) + ", " + countOf(network.graph.degree(node), "neighbour");
  };
  if (document.selectedEdge != kNoEdge) {
    const auto [source, target] = network.graph.edges()[document.selectedEdge];
    return "The edge between " + inQuotes(network.label(source)) + " and " +
           inQuotes(network.label(target)) + " is selected.";
  }
  if (document.selection.size() > 1)
    return "Selected: " + countOf(document.selection.size(), "node");
  if (document.selection.empty()) return "";
  return document.trail.size() == 2 ? "Neighbour: " + describeNode(document.trail[1])
                                    : "Selected: " + describeNode(document.selection[0]);
}

}  // namespace

std::vector<std::string> Announcer::update(const Session& session) {
  std::vector<std::string> news;
  if (std::exchange(messageNumber_, session.messageNumber()) != session.messageNumber()) {
    news = session.message().details;
    news.insert(news.begin(), session.message().headline);
  }
  const Document& document = session.document();
  if (!document.network) return news;
  const std::string selection = describeSelection(document);
  if (std::exchange(selection_, selection) != selection) news.push_back(selection);
  const std::string caption =
      document.isPresenting ? document.lesson->steps[document.lessonStep].caption : "";
  if (std::exchange(caption_, caption) != caption) news.push_back(caption);
  std::erase(news, "");
  return news;
}

}  // namespace trama
