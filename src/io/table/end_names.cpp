#include "io/table/end_names.h"

#include <algorithm>
#include <vector>

#include "io/table/guesses.h"
#include "io/values/vocabulary.h"

namespace trama {
namespace {

struct EndWords {
  std::string_view source;
  std::string_view target;
};

/// The most telling come first.
constexpr EndWords kEndWords[] = {
    {kSourceWords, kTargetWords},
    {"sourceid sourcenode fromid fromnode srcid", "targetid targetnode toid tonode dstid"},
    {"de source origem desde", "a para"},
    {"start begin", "end ziel"},
    {"ego", "alter"},
    {"parent padre pai", "child hijo filho enfant"},
    {"head subject", "tail object"},
    {"follower citing bait buyer", "followee followed following cited prey seller"},
    {"1", "2"},
    {"a", "b"},
    {"u", "v"},
    {"i", "j"},
    {"first left home one", "second right away two"},
};

/// "Valid from" and "Valid to" are not ends, nor are "source port" and "target port".
constexpr std::string_view kNotEndStems =
    "valid date time year fecha data datum port type lat lon lng latitude longitude";

struct SplitName {
  size_t column;
  std::string stem;
};

/// For each name with one of the words, the rest of that name.
std::vector<SplitName> splitNames(const std::vector<std::vector<std::string>>& names,
                                  std::string_view list) {
  std::vector<SplitName> found;
  for (size_t column = 0; column < names.size(); ++column) {
    SplitName split{column, {}};
    bool hasWord = false;
    bool isExcluded = false;
    for (const std::string& word : names[column]) {
      const bool isTheWord = !hasWord && isListed(list, word);
      if (!isTheWord) split.stem += word;
      hasWord = hasWord || isTheWord;
      isExcluded = isExcluded || isListed(kNotEndStems, word);
    }
    if (hasWord && !isExcluded) found.push_back(std::move(split));
  }
  return found;
}

/// Lower is better: "source" beats "source id", which beats "source name" and "source country".
int stemRank(const std::string& stem) {
  if (stem.empty()) return 0;
  if (isListed(kIdWords, stem)) return 1;
  return isListed(kThingWords, stem) || stem.ends_with("id") || stem.ends_with("name") ? 2 : 3;
}

}  // namespace

std::optional<NamedEnds> findNamedEnds(std::span<const std::string> names) {
  constexpr int kUnlikeStems = 4;
  std::vector<std::vector<std::string>> words;
  for (const std::string& name : names.first(std::min(names.size(), kMostGuessedColumns))) {
    words.push_back(wordsOf(name));
  }
  for (const EndWords& ends : kEndWords) {
    const bool areExplicit = &ends - kEndWords < 2;
    const std::vector<SplitName> targets = splitNames(words, ends.target);
    std::optional<NamedEnds> best;
    int bestRank = 0;
    for (const SplitName& source : splitNames(words, ends.source)) {
      for (const SplitName& target : targets) {
        const bool areAlike = source.stem == target.stem;
        const bool areBothPlain = std::max(stemRank(source.stem), stemRank(target.stem)) <= 2;
        if (source.column == target.column || !(areAlike || (areExplicit && areBothPlain)))
          continue;
        const int rank = areAlike ? stemRank(source.stem) : kUnlikeStems;
        if (best && rank >= bestRank) continue;
        best = {source.column, target.column, areExplicit, source.stem};
        bestRank = rank;
      }
    }
    if (best) return best;
  }
  return std::nullopt;
}

std::optional<std::pair<std::string_view, std::string_view>> splitEdgeName(std::string_view name) {
  const size_t open = name.find(" (");
  const size_t close = name.find(") ", open);
  if (close == std::string_view::npos) return std::nullopt;
  return std::pair(name.substr(0, open), name.substr(close + 2));
}

}  // namespace trama
