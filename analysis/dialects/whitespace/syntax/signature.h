// What the parser must know about a macro or variable to read what follows its name.
#pragma once

#include <compare>
#include <cstdint>
#include <span>

namespace polyasm::whitespace {

enum class ParameterType : uint8_t {
  /// A number or a string. A body that ends in a bare `push` has such a parameter.
  Literal,
  Number,
  String,
  Label,
};

/// What a macro does with an argument that is a label. If it does several, the greatest counts.
enum class LabelRole : uint8_t { Unknown, Jump, Call, Definition };

struct ArgumentRole {
  LabelRole role = LabelRole::Unknown;
  /// Through how many macros the label passes before it has that role; 0 if the role is unknown.
  uint8_t hops = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const ArgumentRole&, const ArgumentRole&) = default;
};

/// What the body of a macro in brackets starts with, which decides where the macro may stand. A
/// variable holds a `Number` or a `String`.
enum class MacroContent : uint32_t { Unknown, Number, Label, Instruction, String };

/// What else the body of a macro means for its calls.
struct BodyFacts {
  /// So many of the last parameters are those of a macro whose call ends the body.
  uint32_t borrowedParameters = 0;
  /// The body ends in a mnemonic like `add`, so a number after the call is its operand.
  bool takesOptionalNumber = false;
  /// The body defines a label that is the same in each expansion.
  bool definesLabel = false;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const BodyFacts&, const BodyFacts&) = default;
};

/// A small value that fits a payload, however many parameters it has. Equal lists of parameters are
/// stored once for the whole process, so signatures from different files can be compared.
class Signature {
 public:
  enum class Form : uint32_t {
    Undefined,
    /// The name stands for an operand, as a variable or a constant does.
    Value,
    /// A macro that takes one argument for each parameter.
    Fixed,
    /// A macro whose parameters are not known. It takes whatever literals follow it.
    Open,
  };

  Signature() = default;
  explicit Signature(Form form) : form_(form) {}
  Signature(Form form, std::span<const ParameterType> parameters,
            std::span<const ArgumentRole> roles = {}, MacroContent content = MacroContent::Unknown,
            BodyFacts facts = {});

  bool is(Form form) const { return form_ == form; }
  bool isDefined() const { return !is(Form::Undefined); }
  bool isValue() const { return is(Form::Value); }
  MacroContent content() const { return content_; }
  BodyFacts facts() const;

  // These two are valid until the process ends.

  /// A macro whose arguments stand in parentheses has none here, because any text may be one.
  std::span<const ParameterType> parameters() const;
  /// One for each argument, or none if no argument can be a label.
  std::span<const ArgumentRole> roles() const;

  /// What holds of a name that has both definitions.
  Signature commonWith(Signature other) const;

  friend bool operator==(Signature, Signature) = default;

 private:
  Form form_ : 2 = Form::Undefined;
  MacroContent content_ : 3 = MacroContent::Unknown;
  /// The number of the stored lists and facts, or 0 if there are none.
  uint32_t lists_ : 27 = 0;
};

}  // namespace polyasm::whitespace
