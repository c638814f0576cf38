#pragma once

// The parts of the parameter table, and what their rows are written with.

#include <type_traits>
#include <vector>

#include "document/parameter.h"

namespace trama {

std::vector<Parameter> layoutParameters();
std::vector<Parameter> drawingParameters();
std::vector<Parameter> pictureParameters();
std::vector<Parameter> pageParameters();

// The part of a document that has a member.
template <class T>
auto& ownerIn(auto& document, T Pane::*) {
  return document.pane();
}
template <class T>
auto& ownerIn(auto& document, T LayoutSettings::*) {
  return document.pane().layout;
}
template <class T>
auto& ownerIn(auto& document, T DrawingSettings::*) {
  return document.pane().drawing;
}
template <class T>
auto& ownerIn(auto& document, T Appearance::*) {
  return document.appearance;
}
template <class T>
auto& ownerIn(auto& document, T Playback::*) {
  return document.playback;
}

template <class T>
auto& ownerIn(auto& document, T Grouping::*) {
  return document.pane().grouping;
}
template <class T>
auto& ownerIn(auto& document, T AnalysisSettings::*) {
  return document.analysis;
}

template <class T, class Owner>
constexpr bool isOfPane(T Owner::*) {
  return !std::is_same_v<Owner, Appearance> && !std::is_same_v<Owner, Playback> &&
         !std::is_same_v<Owner, AnalysisSettings>;
}

/// `kFirst` is the value that the first choice stands for.
template <auto kMember, int kFirst = 0>
Parameter::Field field() {
  using Held =
      std::remove_reference_t<decltype(ownerIn(std::declval<Document&>(), kMember).*kMember)>;
  using Number = std::conditional_t<std::is_floating_point_v<Held>, float, int>;
  using Kind = Parameter::Kind;
  constexpr Kind kNumberKind = std::is_floating_point_v<Held> ? Kind::Real : Kind::Integer;
  return {std::is_same_v<Held, bool> ? Kind::Toggle : kNumberKind,
          [](const Document& document) {
            return double(Number(ownerIn(document, kMember).*kMember) - kFirst);
          },
          [](Document& document, double value) {
            ownerIn(document, kMember).*kMember = Held(Number(value) + kFirst);
          },
          isOfPane(kMember)};
}

std::vector<Choice> choicesFrom(const auto& table) {
  std::vector<Choice> choices;
  for (const auto& row : table) choices.push_back({row.name, row.label, row.help});
  return choices;
}

}  // namespace trama
