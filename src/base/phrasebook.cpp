#include "base/phrasebook.h"

#include <algorithm>
#include <optional>

namespace trama {
namespace {

constexpr char kVerbatimBegin = '\x01';
constexpr char kVerbatimEnd = '\x02';
constexpr std::string_view kAnyGap = "{}";
constexpr std::string_view kAmountGap = "{#}";
constexpr std::string_view kOpeningQuote = "“";
constexpr std::string_view kClosingQuote = "”";
constexpr size_t kNowhere = std::string_view::npos;

// Several times what the program's longest messages need. Text from a file cannot cost more.
constexpr size_t kLongestText = 4000;
constexpr int kMostTries = 500;
constexpr int kDeepestNesting = 24;

/// For each byte, whether it is inside quotes or verbatim. The outermost marks are not inside.
std::vector<bool> findOwnText(std::string_view text) {
  std::vector<bool> isOwn(text.size());
  const size_t lastClosing = text.rfind(kClosingQuote);
  bool isVerbatim = false;
  int quotes = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] == kVerbatimEnd) isVerbatim = false;
    if (!isVerbatim && quotes > 0 && text.substr(at).starts_with(kClosingQuote))
      quotes = at == lastClosing ? 0 : quotes - 1;
    isOwn[at] = isVerbatim || quotes > 0;
    if (text[at] == kVerbatimBegin) isVerbatim = true;
    if (!isVerbatim && text.substr(at).starts_with(kOpeningQuote)) ++quotes;
  }
  return isOwn;
}

bool beginsWithNumber(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && text[0] >= '0' && text[0] <= '9';
}

/// 1,250.5 or -1e-07, but not the address 127.0.0.1.
bool isWrittenNumber(std::string_view text) {
  const size_t point = text.find('.');
  return beginsWithNumber(text) && beginsWithNumber(text.substr(text.size() - 1)) &&
         text.find_first_not_of("0123456789,.-+e") == kNowhere &&
         (point == kNowhere || text.find_first_of(",.", point + 1) == kNowhere);
}

std::string withDecimalComma(std::string_view number) {
  std::string text(number);
  for (char& mark : text) {
    if (mark == ',' || mark == '.') mark = mark == ',' ? '.' : ',';
  }
  return text;
}

std::string withGapsFilled(std::string_view form, const std::vector<std::string>& gaps) {
  std::string text;
  size_t next = 0;
  for (size_t at = 0; at < form.size(); ++at) {
    const size_t close = form[at] == '{' ? form.find('}', at) : kNowhere;
    if (close > at + 2) {
      text += form[at];
      continue;
    }
    const size_t gap = close == at + 1 ? next++ : size_t(form[at + 1] - '1');
    if (gap < gaps.size()) text += gaps[gap];
    at = close;
  }
  return text;
}

}  // namespace

/// The work on one text. Every `text` below is a part of it, and gives nothing if it is not known.
class Phrasebook::Reading {
 public:
  using Known = std::optional<std::string>;

  Reading(const Phrasebook& book, std::string_view whole)
      : book_(book), whole_(whole), isOwn_(findOwnText(whole)) {}

  std::string translatedOrSame(std::string_view text) {
    return translated(text).value_or(std::string(text));
  }

 private:
  Known translated(std::string_view text) {
    if (text.empty() || --triesLeft_ < 0 || depth_ == kDeepestNesting) return std::nullopt;
    if (const auto phrase = book_.phrases_.find(text); phrase != book_.phrases_.end())
      return phrase->second;
    if (isOwnText(text)) return std::string(text);
    if (isWrittenNumber(text))
      return book_.hasDecimalComma_ ? withDecimalComma(text) : std::string(text);
    ++depth_;
    Known known = asSeparateThings(text);
    if (!known) known = asSentences(text);
    if (!known) known = byPattern(text);
    if (!known) known = asPlaceAndMessage(text);
    if (!known) known = asList(text);
    if (!known && text.ends_with('.')) {
      known = translated(text.substr(0, text.size() - 1));
      if (known) *known += '.';
    }
    --depth_;
    return known;
  }

  /// The next place of `piece` outside the person's own text.
  size_t find(std::string_view text, std::string_view piece, size_t from = 0) const {
    size_t at = text.find(piece, from);
    while (at != kNowhere && isOwn_[text.data() - whole_.data() + at]) {
      at = text.find(piece, at + 1);
    }
    return at;
  }

  bool isOwnText(std::string_view text) const {
    if (text[0] == kVerbatimBegin) return text.find(kVerbatimEnd) == text.size() - 1;
    return text.starts_with(kOpeningQuote) && text.ends_with(kClosingQuote) &&
           find(text, kClosingQuote) == text.size() - kClosingQuote.size();
  }

  Known asSeparateThings(std::string_view text) {
    constexpr std::string_view kJoint = " · ";
    const size_t at = find(text, kJoint);
    if (at == kNowhere) return std::nullopt;
    const std::string first = translatedOrSame(text.substr(0, at)).append(kJoint);
    return first + translatedOrSame(text.substr(at + kJoint.size()));
  }

  /// A stop after something unknown may be that of "Mr. Hi.csv", and ends no sentence.
  Known asSentences(std::string_view text) {
    const size_t stop = find(text, ". ");
    const Known first = stop == kNowhere ? std::nullopt : translated(text.substr(0, stop + 1));
    if (!first) return std::nullopt;
    return *first + " " + translatedOrSame(text.substr(stop + 2));
  }

  Known byPattern(std::string_view text) {
    std::vector<std::string> gaps;
    for (const Pattern& pattern : book_.patterns_) {
      const std::string& first = pattern.pieces.front();
      const std::string& last = pattern.pieces.back();
      if (text.size() < pattern.fixedLength || !text.starts_with(first) || !text.ends_with(last))
        continue;
      gaps.resize(pattern.isAmount.size());
      if (matchGaps(pattern, 0, text.substr(first.size(), text.size() - first.size() - last.size()),
                    gaps))
        return withGapsFilled(pattern.translation, gaps);
    }
    return std::nullopt;
  }

  /// `text` reaches from the start of this gap to the end of the last.
  bool matchGaps(const Pattern& pattern, size_t gap, std::string_view text,
                 std::vector<std::string>& gaps) {
    if (gap + 1 == gaps.size()) return matchGap(pattern, gap, text, gaps[gap]);
    const std::string& piece = pattern.pieces[gap + 1];
    for (size_t at = find(text, piece); at != kNowhere && --triesLeft_ >= 0;
         at = find(text, piece, at + 1)) {
      if (matchGap(pattern, gap, text.substr(0, at), gaps[gap]) &&
          matchGaps(pattern, gap + 1, text.substr(at + piece.size()), gaps))
        return true;
    }
    return false;
  }

  bool matchGap(const Pattern& pattern, size_t gap, std::string_view text, std::string& filling) {
    const std::string& before = pattern.pieces[gap];
    // Neither an amount nor a gap at the very start reaches from a place into its message.
    if ((pattern.isAmount[gap] || before.empty()) && find(text, ": ") != kNowhere) return false;
    if (pattern.isAmount[gap]) {
      const Known amount = beginsWithNumber(text) ? translated(text) : std::nullopt;
      filling = amount.value_or("");
      return amount.has_value();
    }
    const bool isOwn = before.ends_with(kOpeningQuote) || before.ends_with('(');
    filling = isOwn ? std::string(text) : translatedOrSame(text);
    return true;
  }

  /// Anything, such as a file's name, may stand before a known sentence.
  Known asPlaceAndMessage(std::string_view text) {
    const size_t at = text.ends_with('.') ? find(text, ": ") : kNowhere;
    const Known message = at == kNowhere ? std::nullopt : translated(text.substr(at + 2));
    if (!message) return std::nullopt;
    return translatedOrSame(text.substr(0, at)) + ": " + *message;
  }

  /// All or nothing, so that a word in the midst of a person's caption is left alone.
  Known asList(std::string_view text) {
    for (const std::string_view joint : {": ", ", ", " – "}) {
      const size_t at = find(text, joint);
      if (at == kNowhere) continue;
      Known first = translated(text.substr(0, at));
      if (!first) return std::nullopt;
      const std::string_view second = text.substr(at + joint.size());
      const bool mayBeName = joint == ": " && second.find(' ') == kNowhere;  // "Export: GraphML"
      const Known rest = mayBeName ? translatedOrSame(second) : translated(second);
      return rest ? Known(first->append(joint).append(*rest)) : std::nullopt;
    }
    return std::nullopt;
  }

  const Phrasebook& book_;
  std::string_view whole_;
  std::vector<bool> isOwn_;
  int triesLeft_ = kMostTries;
  int depth_ = 0;
};

std::string verbatim(std::string_view text) {
  std::string marked(text);
  std::erase(marked, kVerbatimEnd);
  return kVerbatimBegin + marked + kVerbatimEnd;
}

void Phrasebook::add(std::string english, std::string translation) {
  Pattern pattern{{""}, {}, std::move(translation)};
  for (std::string_view rest = english; !rest.empty();) {
    const bool isAmount = rest.starts_with(kAmountGap);
    if (isAmount || rest.starts_with(kAnyGap)) {
      pattern.isAmount.push_back(isAmount);
      pattern.pieces.emplace_back();
      rest.remove_prefix(isAmount ? kAmountGap.size() : kAnyGap.size());
    } else {
      pattern.pieces.back() += rest[0];
      ++pattern.fixedLength;
      rest.remove_prefix(1);
    }
  }
  if (pattern.isAmount.empty()) {
    phrases_.insert_or_assign(std::move(english), std::move(pattern.translation));
    return;
  }
  // Nothing would tell where one of two gaps in a row ends.
  if (std::count(pattern.pieces.begin() + 1, pattern.pieces.end() - 1, "") > 0) return;
  const auto place = std::find_if(patterns_.begin(), patterns_.end(), [&](const Pattern& other) {
    return other.fixedLength < pattern.fixedLength;
  });
  patterns_.insert(place, std::move(pattern));
}

std::string Phrasebook::translate(std::string_view text) const {
  const bool isLeft = (phrases_.empty() && patterns_.empty()) || text.size() > kLongestText;
  std::string shown = isLeft ? std::string(text) : Reading(*this, text).translatedOrSame(text);
  std::erase_if(shown, [](char c) { return c == kVerbatimBegin || c == kVerbatimEnd; });
  return shown;
}

}  // namespace trama
