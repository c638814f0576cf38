#include "base/phrasebook.h"

#include <algorithm>
#include <span>

namespace trama {
namespace {

constexpr char kVerbatimBegin = '\x01';
constexpr char kVerbatimEnd = '\x02';
constexpr std::string_view kGap = "{}";
constexpr std::string_view kOpeningQuote = "“";
constexpr std::string_view kClosingQuote = "”";
constexpr int kDeepestNesting = 8;

/// The end of the quotation or verbatim text that begins at `at`; or `at` itself if none does.
size_t endOfOwnText(std::string_view text, size_t at) {
  const bool isQuoted = text.substr(at).starts_with(kOpeningQuote);
  if (!isQuoted && (at == text.size() || text[at] != kVerbatimBegin)) return at;
  const size_t end = isQuoted ? text.find(kClosingQuote, at) : text.find(kVerbatimEnd, at);
  return end == std::string_view::npos ? at : end + (isQuoted ? kClosingQuote.size() : 1);
}

/// The next place of `piece` outside the person's own text.
size_t findPiece(std::string_view text, std::string_view piece, size_t from) {
  for (size_t at = from; at + piece.size() <= text.size();
       at = std::max(at + 1, endOfOwnText(text, at))) {
    if (text.substr(at).starts_with(piece)) return at;
  }
  return std::string_view::npos;
}

bool matchPattern(std::span<const std::string> pieces, std::string_view text,
                  std::vector<std::string_view>& gaps) {
  if (text.size() < pieces.front().size() + pieces.back().size()) return false;
  if (!text.starts_with(pieces.front()) || !text.ends_with(pieces.back())) return false;
  text = text.substr(pieces.front().size(),
                     text.size() - pieces.front().size() - pieces.back().size());
  gaps.clear();
  for (const std::string& piece : pieces.subspan(1, pieces.size() - 2)) {
    const size_t at = findPiece(text, piece, 0);
    if (at == std::string_view::npos) return false;
    gaps.push_back(text.substr(0, at));
    text.remove_prefix(at + piece.size());
  }
  gaps.push_back(text);
  return true;
}

bool isWrittenNumber(std::string_view text) {
  return text.find_first_not_of("0123456789,.-+e") == std::string_view::npos &&
         text.back() >= '0' && text.back() <= '9';
}

}  // namespace

std::string verbatim(std::string_view text) {
  std::string marked(text);
  std::erase(marked, kVerbatimEnd);
  return kVerbatimBegin + marked + kVerbatimEnd;
}

void Phrasebook::add(std::string english, std::string translation) {
  if (english.find(kGap) == std::string::npos) {
    phrases_.insert_or_assign(std::move(english), std::move(translation));
    return;
  }
  Pattern pattern{{}, std::move(translation)};
  for (size_t begin = 0; begin <= english.size();) {
    const size_t end = std::min(english.find(kGap, begin), english.size());
    pattern.pieces.push_back(english.substr(begin, end - begin));
    pattern.fixedLength += end - begin;
    begin = end + kGap.size();
  }
  const auto isShorter = [&](const Pattern& other) {
    return other.fixedLength < pattern.fixedLength;
  };
  patterns_.insert(std::find_if(patterns_.begin(), patterns_.end(), isShorter), pattern);
}

std::string Phrasebook::fill(const Pattern& pattern, const std::vector<std::string_view>& gaps,
                             int depth) const {
  const std::string& form = pattern.translation;
  std::string text;
  size_t next = 0;
  for (size_t at = 0; at < form.size(); ++at) {
    const size_t close = form[at] == '{' ? form.find('}', at) : std::string::npos;
    if (close > at + 2) {
      text += form[at];
      continue;
    }
    const size_t gap = close == at + 1 ? next++ : size_t(form[at + 1] - '1');
    const bool isQuoted = std::string_view(text).ends_with(kOpeningQuote);
    if (gap < gaps.size()) text += isQuoted ? std::string(gaps[gap]) : render(gaps[gap], depth + 1);
    at = close;
  }
  return text;
}

std::string Phrasebook::render(std::string_view text, int depth) const {
  std::string same(text);
  if (text.empty() || depth > kDeepestNesting || endOfOwnText(text, 0) == text.size()) return same;
  if (const auto phrase = phrases_.find(text); phrase != phrases_.end()) return phrase->second;
  if (isWrittenNumber(text)) {
    for (char& mark : same) {
      if (hasDecimalComma_ && (mark == ',' || mark == '.')) mark = mark == ',' ? '.' : ',';
    }
    return same;
  }

  // A gap may hold further sentences, but a short pattern must not swallow a whole message. So a
  // pattern must have a stop of its own to span one.
  const size_t stop = findPiece(text, ". ", 0);
  std::vector<std::string_view> gaps;
  for (const Pattern& pattern : patterns_) {
    const auto hasStop = [](const std::string& piece) {
      return piece.find(". ") != std::string::npos;
    };
    if (stop != std::string::npos &&
        std::none_of(pattern.pieces.begin(), pattern.pieces.end(), hasStop))
      continue;
    if (matchPattern(pattern.pieces, text, gaps)) return fill(pattern, gaps, depth);
  }

  // Otherwise it may be several things in a row: sentences, a place and a message, or a list.
  for (const std::string_view joint : {" · ", ": ", ". ", "; ", ", "}) {
    const size_t at = findPiece(text, joint, 0);
    if (at == std::string::npos || (joint == ": " && stop < at)) continue;
    const size_t kept = joint == ". " ? 1 : 0;
    return render(text.substr(0, at + kept), depth + 1) + std::string(joint.substr(kept)) +
           render(text.substr(at + joint.size()), depth + 1);
  }
  return same;
}

std::string Phrasebook::translate(std::string_view text) const {
  std::string shown = phrases_.empty() ? std::string(text) : render(text, 0);
  std::erase_if(shown, [](char c) { return c == kVerbatimBegin || c == kVerbatimEnd; });
  return shown;
}

}  // namespace trama
