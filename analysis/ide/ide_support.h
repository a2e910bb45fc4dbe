// What a dialect implements for the editing features, beyond what they learn from its names. Each
// function is called afresh on an analysed document, and its texts are plain, not Markdown.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>
#include "analysis/diagnostics/diagnostic.h"
#include "analysis/document.h"
#include "analysis/ide/support/classified_tokens.h"
#include "analysis/ide/support/completion_collector.h"
#include "analysis/ide/support/number_notation.h"
#include "lexer/support/ascii.h"

namespace polyasm {

struct HoverInfo {
  /// Shown as source code. It may be empty.
  std::string code;
  std::vector<std::string> notes;
};

/// The instruction, function or macro whose operands are being typed.
struct SignatureInfo {
  /// The label is the name, the opening, the parameters between separators, and the closing.
  std::string name;
  std::vector<std::string> parameters;
  /// The index of the parameter at the cursor. It may be past the last.
  size_t active = 0;
  std::string help;
  std::string_view opening = " ";
  std::string_view separator = " ";
  std::string_view closing;
};

enum class HintKind : uint8_t { Number, Shift, Constant, Character, StackEffect, StackDepth };

struct InlayHint {
  Position position;
  std::string label;
  HintKind kind = HintKind::Number;
  /// The hint stands before the token that it is about, instead of after it.
  bool before = false;
};

/// A word of a construct, such as the `if`, `else` or `endif` of a Monogram form.
struct ConstructWord {
  Range token;
  /// The part of the token that repeats the construct's name, like the `if` of `endif`. Nothing for
  /// a word such as `else`.
  std::optional<Range> name;
};

/// A construct whose words belong together for navigation and rename. They are found in the syntax
/// when they are asked for, because storing them as names would make a document a third larger.
struct Construct {
  /// In the order of the text, so the opener is the first.
  std::vector<ConstructWord> words;
  ConstructWord atCursor;
};

/// The path of an include, while it is being typed. For `include "lib/i‸`, `written` is `lib/`.
struct TypedInclude {
  /// What has been written before the last part of the path.
  Include written;
  /// The folder which that names, from one of those that are searched; empty, or ending in `/`.
  std::string folder;
  /// Where the last part starts.
  Position start;
  char separator = '/';
  bool omitsExtension = false;
};

/// A word, and an instruction that the user's configuration could make it stand for.
struct MnemonicGuess {
  std::string word;
  std::string_view instruction;
};

/// For each line, the indent of its code; nothing to leave that line as it is.
using Indents = std::vector<std::optional<uint32_t>>;

class IdeSupport {
 public:
  virtual ~IdeSupport() = default;

  /// The hover of a token that the program does not define, such as an instruction or a number.
  virtual std::optional<HoverInfo> describe(const Document& document,
                                            const ClassifiedToken& token) const = 0;

  /// A last note for the hover of any token: what it becomes, if it is a macro's call or the like.
  virtual std::optional<std::string> expansionOf(const Document& /*document*/,
                                                 const ClassifiedToken& /*token*/) const {
    return std::nullopt;
  }

  /// The bytes that a name or mnemonic is made of, sigils included. Bytes beyond ASCII always
  /// count.
  virtual const ByteSet& wordBytes() const = 0;
  /// Adds what could stand in place of the word that starts at `start`.
  virtual void complete(const Document& document, Position start,
                        CompletionCollector& items) const = 0;
  virtual std::optional<SignatureInfo> signatureAt(const Document& document,
                                                   Position cursor) const = 0;

  /// Adds the inlay hints of one line. A hint after a number replaces the default one, its decimal
  /// value.
  virtual void hint(const Document& /*document*/, uint32_t /*line*/,
                    std::vector<InlayHint>& /*hints*/) const {}
  virtual std::vector<Notation> notations() const = 0;
  /// Adds the fixes that are too costly to work out before the user asks for them.
  virtual void addFixes(const Document& /*document*/, Diagnostic& /*diagnostic*/) const {}
  /// If the diagnostic is about an unknown mnemonic, what that may mean; the likeliest first.
  virtual std::vector<MnemonicGuess> guessMnemonic(const Document& /*document*/,
                                                   const Diagnostic& /*diagnostic*/) const {
    return {};
  }
  /// The edit that turns a range into a comment, for a dialect in which the editor's own command
  /// cannot.
  virtual std::optional<Fix> commentOut(const Document& /*document*/, Range /*range*/) const {
    return std::nullopt;
  }
  /// Whether the file is a whole program, which `polyasm run` can start.
  virtual bool isRunnable(const Document& /*document*/) const { return false; }
  /// Starts a comment that may stand on a line of its own anywhere in this file.
  virtual std::string_view lineCommentOpener(const Document& document) const;

  /// The include whose path the cursor is in.
  virtual std::optional<TypedInclude> includeAt(const Document& /*document*/,
                                                Position /*cursor*/) const {
    return std::nullopt;
  }
  /// Ways in which an include like `model` might name the file with this relative path.
  virtual std::vector<std::string> includeSpellings(const Include& /*model*/,
                                                    std::string_view /*name*/) const {
    return {};
  }

  virtual bool canRename(const NameEntry& /*defined*/) const { return true; }
  /// Whether another file's definition of the same name defines the same thing anew. If it does
  /// not, it is a mistake, and each can be renamed on its own.
  virtual bool mayBeRedefined(const Occurrence& /*definition*/) const { return true; }

  /// Adds the other places that must be renamed along with these references. If it cannot tell
  /// which they are, it returns the reason, and the rename is refused.
  virtual std::optional<std::string> widenRename(std::vector<FileOccurrence>& /*sites*/) const {
    return std::nullopt;
  }
  /// The construct of which a word is at the cursor.
  virtual std::optional<Construct> constructAt(const Document& /*document*/,
                                               Position /*cursor*/) const {
    return std::nullopt;
  }
  /// `step` is the indent that the user has set, if any.
  virtual Indents indents(const Document& document, std::optional<uint32_t> step) const = 0;
};

/// For the line-based dialects: a unit's first line is at the margin if `outdented` says so of its
/// code, and otherwise one step in. Its other lines are left alone.
Indents indentStatements(const Document& document, uint32_t step,
                         bool (*outdented)(const ClassifiedTokens& code));

}  // namespace polyasm
