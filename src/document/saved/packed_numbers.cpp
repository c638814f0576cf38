#include "document/saved/packed_numbers.h"

#include <algorithm>
#include <bit>

namespace trama {
namespace {

constexpr uint64_t kMostBytesPerNumber = 5;

/// Seven bits to a byte, the lowest first. The top bit says that more follow.
void appendVarint(uint64_t number, std::string& bytes) {
  for (; number >= 0x80; number >>= 7) bytes += char(number | 0x80);
  bytes += char(number);
}

std::optional<uint64_t> takeVarint(std::string_view& bytes) {
  uint64_t number = 0;
  for (uint64_t at = 0; at < kMostBytesPerNumber && !bytes.empty(); ++at) {
    const auto byte = uint8_t(bytes[0]);
    bytes.remove_prefix(1);
    number |= uint64_t{byte & 0x7fU} << (7 * at);
    if (byte < 0x80) return number;
  }
  return std::nullopt;
}

/// Foresees each edge from those before it, and writes down only how it differs. A source is mostly
/// the one before, or the next. What a target is depends on the file.
class EdgeCoder {
 public:
  enum class Targets : uint8_t {
    OftenNew,  ///< The nodes are numbered as the edges meet them.
    Rising,    ///< The edges are sorted.
  };

  EdgeCoder(int64_t nodeCount, Targets targets) : nodeCount_(nodeCount), targets_(targets) {}

  int64_t codeOfSource(int64_t source) const { return wrapped(source - source_); }
  int64_t sourceOf(int64_t code) const { return wrapped(source_ + code); }

  int64_t codeOfTarget(int64_t source, int64_t target) const {
    if (targets_ == Targets::Rising) return wrapped(target - startFor(source));
    return target == nextNew(source) ? 0 : target + 1;
  }
  int64_t targetOf(int64_t source, int64_t code) const {
    if (targets_ == Targets::Rising) return wrapped(startFor(source) + code);
    return code == 0 ? nextNew(source) : code - 1;
  }

  void pass(int64_t source, int64_t target) {
    highest_ = std::max({highest_, source, target});
    source_ = source;
    target_ = target;
  }

 private:
  int64_t wrapped(int64_t number) const { return (number % nodeCount_ + nodeCount_) % nodeCount_; }
  int64_t startFor(int64_t source) const { return source == source_ ? target_ : source; }
  int64_t nextNew(int64_t source) const { return std::max(highest_, source) + 1; }

  int64_t nodeCount_;
  Targets targets_;
  int64_t source_ = 0;
  int64_t target_ = 0;
  int64_t highest_ = 0;
};

struct CodedEdges {
  CodedEdges(std::span<const int64_t> ends, EdgeCoder coder) {
    for (size_t at = 0; at + 1 < ends.size(); at += 2) {
      sources.push_back(coder.codeOfSource(ends[at]));
      targets.push_back(coder.codeOfTarget(ends[at], ends[at + 1]));
      bits += std::bit_width(uint64_t(targets.back()));
      coder.pass(ends[at], ends[at + 1]);
    }
  }

  std::vector<int64_t> sources;
  std::vector<int64_t> targets;
  uint64_t bits = 0;  ///< Of the targets' codes: a guess at how well they will compress.
};

}  // namespace

void packNumbers(std::span<const int64_t> numbers, std::vector<std::string>& parts) {
  const auto [least, most] = std::minmax_element(numbers.begin(), numbers.end());
  const auto width = (uint64_t(std::bit_width(uint64_t(*most - *least))) + 7) / 8;
  const auto signLast = uint64_t(*least < 0 ? -2 * *least - 1 : 2 * *least);
  for (const uint64_t number : {uint64_t{numbers.size()}, signLast, width})
    appendVarint(number, parts.back());
  for (uint64_t byte = 0; byte < width; ++byte) {
    std::string& plane = parts.emplace_back();
    for (const int64_t number : numbers) plane += char((number - *least) >> (8 * byte));
  }
}

std::optional<std::vector<int64_t>> unpackNumbers(std::string_view& bytes, size_t most) {
  const std::optional<uint64_t> count = takeVarint(bytes);
  const std::optional<uint64_t> signLast = takeVarint(bytes);
  const std::optional<uint64_t> width = takeVarint(bytes);
  if (!count || !signLast || !width || *count > most || *width > kMostBytesPerNumber ||
      *count * *width > bytes.size())
    return std::nullopt;
  const auto half = int64_t(*signLast / 2);
  std::vector<int64_t> numbers(*count, *signLast % 2 == 1 ? -half - 1 : half);
  for (uint64_t byte = 0; byte < *width; ++byte) {
    for (size_t at = 0; at < numbers.size(); ++at)
      numbers[at] += int64_t{uint8_t(bytes[at])} << (8 * byte);
    bytes.remove_prefix(numbers.size());
  }
  return numbers;
}

void packEdges(std::span<const int64_t> ends, std::vector<std::string>& parts) {
  using Targets = EdgeCoder::Targets;
  const int64_t nodeCount = *std::max_element(ends.begin(), ends.end()) + 1;
  const CodedEdges asNew(ends, {nodeCount, Targets::OftenNew});
  const CodedEdges asRising(ends, {nodeCount, Targets::Rising});
  const bool isRising = asRising.bits < asNew.bits;
  appendVarint(nodeCount, parts.back());
  appendVarint(uint64_t(isRising ? Targets::Rising : Targets::OftenNew), parts.back());
  packNumbers(asNew.sources, parts);
  packNumbers(isRising ? asRising.targets : asNew.targets, parts);
}

std::optional<std::vector<int64_t>> unpackEdges(std::string_view& bytes, size_t most) {
  const uint64_t nodeCount = takeVarint(bytes).value_or(0);
  const uint64_t way = takeVarint(bytes).value_or(UINT64_MAX);
  const auto sources = unpackNumbers(bytes, most / 2);
  const auto targets = unpackNumbers(bytes, most / 2);
  if (nodeCount == 0 || way > uint64_t(EdgeCoder::Targets::Rising) || !sources || !targets ||
      sources->size() != targets->size())
    return std::nullopt;
  EdgeCoder coder(int64_t(nodeCount), static_cast<EdgeCoder::Targets>(way));
  std::vector<int64_t> ends;
  for (size_t edge = 0; edge < sources->size(); ++edge) {
    const int64_t source = coder.sourceOf((*sources)[edge]);
    const int64_t target = coder.targetOf(source, (*targets)[edge]);
    ends.insert(ends.end(), {source, target});
    coder.pass(source, target);
  }
  return ends;
}

}  // namespace trama
