#include "document/examples.h"

#include "base/embedded.h"
#include "base/text.h"
#include "graph/generators.h"
#include "io/import.h"

namespace trama {
namespace {

constexpr EmbeddedFile kExampleFiles[] = {
#include "examples.inc"
};

/// From the files in assets/examples whose names start with `prefix`.
Network bundled(std::string_view prefix) {
  std::vector<File> files;
  for (const auto& [name, content] : kExampleFiles) {
    if (name.starts_with(prefix)) files.push_back({std::string(name), std::string(content)});
  }
  Progress progress;
  return std::move(importFiles(files, {}, progress)->network);
}

}  // namespace

std::span<const Example> examples() {
  static constexpr Example kExamples[] = {
      {"karate", "Zachary’s Karate Club", "34",
       "Friendships in a club that split in two. Wayne Zachary, 1977.",
       [] { return bundled("karate."); }},
      {"ring", "Ring with long edges", "48", "The synthetic graph of Alzate’s paper.",
       [] { return numbered(ringWithChords(48)); }},
      {"miserables", "Les Misérables", "77",
       "Characters who appear together, weighted by how often. Donald Knuth, 1993.",
       [] { return bundled("miserables."); }},
      {"women", "Southern Women", "32",
       "Who came to which of fourteen events. Allison Davis, Burleigh Gardner and Mary Gardner, "
       "1941.",
       [] { return bundled("women."); }, "sierra"},
      {"films", "Films and actors", "39", "Some films, and some of the actors in them.",
       [] { return bundled("films."); }, "sierra"},
      {"communities", "Planted communities", "1,200",
       "Eight groups with a few edges between them. Compare the models on it.",
       [] { return plantedCommunities({.nodes = 1200, .groups = 8, .mixing = 0.02F}); }},
      {"tree", "Tree", "1,093", "Six generations, with three children to each parent.",
       [] { return numbered(balancedTree(1093, 3)); }},
      {"mesh", "Mesh", "2,400", "A sheet of triangles. Try the random start to see it fold.",
       [] { return numbered(triangleMesh(60, 40)); }},
      {"torus", "Torus", "4,800", "A sheet of squares, closed both ways.",
       [] { return numbered(torusMesh(100, 48)); }},
      {"large-tree", "Large tree", "87,381",
       "Eight generations, with four children to each parent.",
       [] { return numbered(balancedTree(87'381, 4)); }},
      {"large-mesh", "Large mesh", "100,000", "A sheet of 400 by 250 nodes.",
       [] { return numbered(triangleMesh(400, 250)); }},
      {"large-communities", "Large communities", "100,000", "Twelve planted groups.",
       [] { return plantedCommunities({100'000, 12, 3, 0.01F}); }},
  };
  return kExamples;
}

Result<const Example*> findExample(std::string_view name) {
  std::string names;
  for (const Example& example : examples()) {
    if (example.name == name) return &example;
    names += (names.empty() ? "" : ", ") + std::string(example.name);
  }
  return Error{"There is no example " + inQuotes(name) + ". There are: " + names + "."};
}

}  // namespace trama
