#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/result.h"
#include "document/document.h"

namespace trama {

/// One value of a parameter that is a choice.
struct Choice {
  std::string_view name;
  std::string_view label;
  std::string_view help{};
};

/// What a change does to the layout.
enum class Effect { None, Reheat, Restart, SetTemperature, Reframe, EnterView };

/// A setting of the Document, described once. Its slider, its clamp, its command, its CLI flag
/// and its place in a saved document are all made from this.
struct Parameter {
  enum class Kind { Toggle, Integer, Real, Choice };

  /// What it bears on: the positions, any picture of them, or only the live page.
  enum class Scope { Layout, Picture, Page };

  /// Reads and writes the setting as a number: 0 or 1 for a toggle, an index for a choice.
  struct Field {
    Kind kind;
    double (*get)(const Document&);
    void (*set)(Document&, double);
    bool isOfPane;  ///< Each pane has its own, and this is about the active one.
  };

  struct Range {
    double least = 0;
    double most = 1;
    bool logarithmic = false;
  };

  std::string_view name;
  std::string_view label;
  std::string_view help;
  Field field;
  Range range{};
  std::vector<Choice> choices{};
  Effect effect = Effect::None;

  /// Whether the setting does anything at present. Null means always.
  bool (*applies)(const Document&) = nullptr;

  /// Refuses a value that does not suit the graph, or makes the document ready for it. May be null.
  Status (*prepare)(Document&, double) = nullptr;

  Scope scope = Scope::Layout;

  Kind kind() const { return choices.empty() ? field.kind : Kind::Choice; }
  double get(const Document& document) const { return field.get(document); }
  double defaultValue() const { return get(Document{}); }

  /// The nearest value that is allowed.
  double clamped(double value) const;

  /// A value as typed: a number, on or off, or the name of a choice. Not yet clamped.
  Result<double> parse(std::string_view text) const;
  std::string format(double value) const;

  /// What `parse` accepts, for messages and help: "fr, linlog or se", "a number from 0 to 5".
  std::string describeValues() const;
};

}  // namespace trama
