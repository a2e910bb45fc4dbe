// nuvm's namespaces, and the payloads in which the binder passes on what it knows about a name.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "analysis/names/name_index.h"
#include "lexer/dialects/nuvm/operations.h"

namespace polyasm::nuvm {

enum class Space : NameSpace {
  /// Named in lower case, because labels ignore case. `.procedure @main 2` annotates its label with
  /// a `DeclaredCount` of locals. A marker is a faulty word that may be meant to define or use the
  /// label, which is then reported as neither undefined nor unused.
  Label,
  /// Named by its index in decimal. A definition has a `ConstantDefinition`, and a read has a
  /// `ConstantUse`.
  Constant,
  /// Named by its index in decimal. Nothing defines it.
  Global,
  /// Like a global, but a member of the label that starts its procedure.
  Local,
  /// One of the five parts of a module, named and defined by its keyword. A definition has a
  /// `DeclaredCount`, which only `.globals-count` fills in. A marker is the first of a run of
  /// statements that belong in the part but stand outside it.
  Part,
};

inline NameKey partKey(Operation part) { return {Space::Part, spellingOf(part)}; }
inline NameKey firstConstantKey() { return {Space::Constant, "0"}; }

/// How many globals a module has, or how many locals a procedure has.
struct DeclaredCount {
  /// Nothing if the operand is faulty.
  std::optional<uint32_t> value;

  friend bool operator==(const DeclaredCount&, const DeclaredCount&) = default;
};

struct ConstantDefinition {
  /// Nothing if the keyword is unknown.
  std::optional<Operation> keyword;

  friend bool operator==(const ConstantDefinition&, const ConstantDefinition&) = default;
};

enum class ConstantUse : uint8_t { Operand, EntryPoint };

/// What the binder must know about a label from elsewhere in the file. See `Frontend::parseInfo`.
enum class LabelKind : uint8_t { Plain, ProcedureStart };

/// The payload of a resolution without a target. It says whether that is a mistake.
enum class Absence : uint8_t {
  /// The missing definition is no mistake, or is reported elsewhere.
  Harmless,
  Undefined,
};

/// The occurrence that has the `DeclaredCount` for a global or a local, or null. `owner` is
/// `.globals-count` for a global, and the procedure's label for a local.
inline const Occurrence* countDeclaration(NameId owner, const NameIndex& names) {
  const bool isPart = owner != NameId::None && names[owner].isIn(Space::Part);
  return names.earliest(owner, isPart ? Role::Definition : Role::Annotation);
}

}  // namespace polyasm::nuvm
