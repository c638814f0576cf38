#pragma once

#include "document/appearance.h"
#include "document/pane.h"
#include "document/presence.h"

namespace trama {

struct Lesson;

/// What follows from the rest of a Document, kept so that no frame has to work it out.
struct Derived {
  std::shared_ptr<const Network> network;
  std::optional<Period> period;  ///< Of the graph's times, if it has any.
  std::vector<Magnet> matched;   ///< The magnets as they were when `matches` were found.
  std::vector<MagnetMatch> matches;
  std::shared_ptr<const Presence> presence;  ///< Null while all is shown.
};

/// All that a person would want back tomorrow. Copies are cheap, as the large parts are shared.
struct Document {
  std::string title;
  std::string example;  ///< Its name, if the graph as opened is a bundled example.
  std::shared_ptr<const Network> asRead;   ///< The graph as it was opened,
  std::shared_ptr<const Network> opened;   ///< as it was last edited,
  std::shared_ptr<const Network> network;  ///< and as shown: with the demo's bridges, if any.
  uint32_t work = 0;  ///< Which entry of the kept list it is saved in: see works.h.

  std::vector<Pane> panes{1};
  size_t activePane = 0;  ///< The one that commands and settings are about.
  Appearance appearance;
  Playback playback;
  AnalysisSettings analysis;

  // Shared by all panes.
  std::vector<NodeId> selection;
  EdgeId selectedEdge = kNoEdge;
  NodeId focus = kNoNode;     ///< Of the radial views. Without one, the best connected node.
  std::vector<NodeId> trail;  ///< A path on show. A cycle ends with its first node.
  std::vector<Magnet> magnets;
  std::vector<Condition> filter;
  std::optional<Period> window;  ///< Of time. Without one, all times are shown.

  /// The k-means clusters of the last layout that came to rest. New ones take their colours.
  Shared<uint8_t> clusters;

  std::shared_ptr<const Lesson> lesson;
  size_t lessonStep = 0;
  bool isPresenting = false;

  Derived derived;  ///< See refreshDerived.

  Pane& pane() { return panes[activePane]; }
  const Pane& pane() const { return panes[activePane]; }

  /// Null if there is none.
  const Pane* firstPaneOf(ViewFamily family) const;

  /// The pane whose force layout the clusters are of, and a flat projection shows. Null if none.
  const Pane* leadingPane() const;

  void clearSelection();
};

/// A sequence of saved states to step through.
struct Lesson {
  struct Step {
    std::string caption;
    Document state;  ///< Without a lesson. A pane without positions goes on from those on show,
    bool restarts = false;  ///< or from the seed if this says so.
  };

  std::string title;
  std::vector<Step> steps;

  /// It was opened to be presented, and has not been changed since. Another graph ends it.
  bool isBorrowed = false;
};

inline constexpr size_t kMostLessonSteps = 100;

/// Brings `derived` and the panes' foldings up to date. It costs little where they are.
void refreshDerived(Document& document);

/// Goes to another view, with the whole graph in the frame.
void enterView(Document& document, Pane& pane, int view);

/// Gives the document a pane for each view. Panes that are there keep their settings, and new ones
/// take the active pane's.
void arrangeViews(Document& document, std::span<const int> wanted);

/// A document of a newly opened graph. It keeps the panes and settings of `shown` that are a
/// matter of taste, and colours by what the graph itself suggests.
Document documentFor(std::shared_ptr<const Network> network, std::string title,
                     const Document& shown);

struct SuggestedColouring {
  ColourBy by;
  std::string column;
};
SuggestedColouring suggestedColouring(const Network& network);

/// The model's name for a force layout, and otherwise the view's.
std::string_view paneTitle(const Pane& pane);

/// The column that sizes the nodes. Null if none does.
const Column* sizeColumnOf(const Document& document);

/// The first column that parts the nodes into a few groups, or null.
const Column* likelyClasses(const Network& network);

}  // namespace trama
