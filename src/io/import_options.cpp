#include "io/import_options.h"

namespace trama {
namespace {

constexpr ChoiceName kAutomatic{"auto", "Automatic"};

constexpr ChoiceName kEncodings[] = {
    kAutomatic,
    {"utf-8", "UTF-8"},
    {"utf-16le", "UTF-16"},
    {"utf-16be", "UTF-16, big-endian"},
    {"windows-1252", "Windows-1252"},
    {"mac-roman", "Mac Roman"},
};
constexpr ChoiceName kSeparators[] = {
    kAutomatic,     {"comma", "Comma"}, {"semicolon", "Semicolon"},
    {"tab", "Tab"}, {"bar", "Bar"},     {"spaces", "Spaces"},
};
constexpr ChoiceName kHeaders[] = {
    kAutomatic,
    {"yes", "First row names the columns"},
    {"no", "No header"},
};
constexpr ChoiceName kDecimalMarks[] = {
    kAutomatic,
    {"point", "Point: 1,250.5"},
    {"comma", "Comma: 1.250,5"},
};
constexpr ChoiceName kDateOrders[] = {
    kAutomatic,
    {"day-first", "Day first: 31/12/2024"},
    {"month-first", "Month first: 12/31/2024"},
};
constexpr ChoiceName kTableKinds[] = {
    kAutomatic,
    {"edges", "Edge list"},
    {"nodes", "Node table"},
    {"adjacency", "Adjacency matrix"},
    {"biadjacency", "Biadjacency matrix"},
    {"neighbours", "Adjacency list"},
};
constexpr ChoiceName kIdSets[] = {
    kAutomatic,
    {"shared", "One set of nodes"},
    {"separate", "Two separate sets"},
};
constexpr ChoiceName kColumnRoles[] = {
    kAutomatic,
    {"attribute", "Attribute"},
    {"ignore", "Ignored"},
    {"source", "Source"},
    {"target", "Target"},
    {"ends", "Both ends"},
    {"weight", "Weight"},
    {"direction", "Direction"},
    {"id", "Id"},
    {"label", "Label"},
    {"x", "x"},
    {"y", "y"},
    {"z", "z"},
    {"colour", "Colour"},
    {"time", "Time"},
    {"start", "Start time"},
    {"end", "End time"},
};

}  // namespace

std::span<const ChoiceName> choiceNames(Encoding) {
  return kEncodings;
}
std::span<const ChoiceName> choiceNames(Separator) {
  return kSeparators;
}
std::span<const ChoiceName> choiceNames(Header) {
  return kHeaders;
}
std::span<const ChoiceName> choiceNames(DecimalMark) {
  return kDecimalMarks;
}
std::span<const ChoiceName> choiceNames(DateOrder) {
  return kDateOrders;
}
std::span<const ChoiceName> choiceNames(TableKind) {
  return kTableKinds;
}
std::span<const ChoiceName> choiceNames(IdSets) {
  return kIdSets;
}
std::span<const ChoiceName> choiceNames(ColumnRole) {
  return kColumnRoles;
}

}  // namespace trama
