// What a dialect knows that the editing features need beyond the common model. All of it is asked
// afresh of an analysed document, and is plain text.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>
#include "analysis/diagnostics/diagnostic.h"
#include "analysis/ide/definition.h"
#include "analysis/ide/support/classified_tokens.h"
#include "analysis/ide/support/completion_collector.h"
#include "lexer/support/ascii.h"

namespace polyasm {

struct HoverInfo {
  /// In the dialect's own syntax; may be empty.
  std::string code;
  std::vector<std::string> notes;
};

/// What is being called or given operands.
struct SignatureInfo {
  /// The label is the name, the opening, the parameters between separators, and the closing.
  std::string name;
  std::vector<std::string> parameters;
  /// May be past the last.
  size_t active = 0;
  std::string help;
  std::string_view opening = " ";
  std::string_view separator = " ";
  std::string_view closing;
};

enum class HintKind : uint8_t { Number, Shift, Constant, Character };

struct InlayHint {
  Position position;
  std::string label;
  HintKind kind = HintKind::Number;
  /// It stands before the token that it is about.
  bool before = false;
};

/// A way to write an integer.
struct Notation {
  std::string_view name;
  unsigned radix;
  std::string_view prefix;
  std::string_view suffix;
  /// In order of value.
  std::string_view digits = "0123456789abcdef";
  /// Empty if it cannot be negative.
  std::string_view minus = "-";
};

/// For each line, the indent of its code; nothing to leave that line as it is.
using Indents = std::vector<std::optional<uint32_t>>;

class IdeSupport {
 public:
  virtual ~IdeSupport() = default;

  /// For a token that has no definition: an instruction, number or operator, say.
  virtual std::optional<HoverInfo> describe(const Document& document,
                                            const ClassifiedToken& token) const = 0;

  /// What a name or mnemonic is made of, with its sigils. Bytes beyond ASCII always count.
  virtual const ByteSet& wordBytes() const = 0;
  /// Adds what could stand in place of the word that starts at `start`.
  virtual void complete(const Document& document, Position start,
                        CompletionCollector& items) const = 0;
  virtual std::optional<SignatureInfo> signatureAt(const Document& document,
                                                   Position cursor) const = 0;

  /// Adds the hints of one line. One for a number replaces that number's decimal value.
  virtual void hint(const Document& /*document*/, uint32_t /*line*/,
                    std::vector<InlayHint>& /*hints*/) const {}
  virtual std::vector<Notation> notations() const = 0;
  /// Adds the fixes that are too costly to work out unasked.
  virtual void addFixes(const Document& /*document*/, Diagnostic& /*diagnostic*/) const {}
  /// Where comments cannot simply be nested: the edit that makes one of the range.
  virtual std::optional<Fix> commentOut(const Document& /*document*/, Range /*range*/) const {
    return std::nullopt;
  }
  virtual bool canRename(const NameEntry& /*defined*/) const { return true; }

  /// Adds to the references of a name what else must be renamed with it. Gives the reason if that
  /// cannot be told.
  virtual std::optional<std::string> widenRename(std::vector<FileOccurrence>& /*sites*/) const {
    return std::nullopt;
  }
  /// Whether the name is that of a construct, which may bind other names once it is renamed.
  virtual bool namesConstruct(const NameEntry& /*defined*/) const { return false; }
  /// `step` is what the user set, if anything.
  virtual Indents indents(const Document& document, std::optional<uint32_t> step) const = 0;
};

/// The integer with this decimal spelling; nothing if the notation cannot write it.
std::optional<std::string> writeInteger(std::string_view decimal, const Notation& notation);

/// "decimal 255, hexadecimal 0xff", as a note.
std::string listNotations(std::string_view decimal, std::span<const Notation> notations);

/// For the line-based dialects: a unit's first line is at the margin if `outdented` says so of its
/// code, and otherwise one step in. Its other lines are left alone.
Indents indentStatements(const Document& document, uint32_t step,
                         bool (*outdented)(const ClassifiedTokens& code));

}  // namespace polyasm
