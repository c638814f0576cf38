#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace trama {

/// Translates the program's English as it is about to be shown, so that nothing below the panels
/// needs to know of languages. docs/languages.md has the rules.
class Phrasebook {
 public:
  /// In `english`, {} stands for any text, and {#} for an amount such as "12" or "3 nodes". The
  /// translation takes them in order as {}, or as {1}, {2}.
  void add(std::string english, std::string translation);

  /// Where 1,250.5 is written 1.250,5.
  void useDecimalComma() { hasDecimalComma_ = true; }

  /// What it cannot translate stays as it is. The marks of `verbatim` are taken out.
  std::string translate(std::string_view text) const;

 private:
  struct Pattern {
    std::vector<std::string> pieces;  ///< Around the gaps.
    std::vector<bool> isAmount;       ///< For each gap.
    std::string translation;
    size_t fixedLength = 0;
  };

  class Reading;

  std::map<std::string, std::string, std::less<>> phrases_;
  std::vector<Pattern> patterns_;  ///< Those with the most fixed text first.
  bool hasDecimalComma_ = false;
};

/// Marks a person's own text, such as a node called "Open", so that it is never translated.
std::string verbatim(std::string_view text);

}  // namespace trama
