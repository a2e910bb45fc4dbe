// What the parser must know about a macro or variable to read what follows its name.
#pragma once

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
  Signature(Form form, std::span<const ParameterType> parameters);

  bool is(Form form) const { return form_ == form; }
  bool isDefined() const { return !is(Form::Undefined); }
  bool isValue() const { return is(Form::Value); }
  /// Valid until the process ends.
  std::span<const ParameterType> parameters() const;

  friend bool operator==(Signature, Signature) = default;

 private:
  Form form_ : 2 = Form::Undefined;
  /// The number of the stored list, or 0 if there are no parameters.
  uint32_t list_ : 30 = 0;
};

}  // namespace polyasm::whitespace
