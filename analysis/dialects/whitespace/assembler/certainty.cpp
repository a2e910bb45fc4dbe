#include "analysis/dialects/whitespace/assembler/certainty.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/flavours/flavour_inference.h"
#include "analysis/dialects/whitespace/flavours/flavoured_frontend.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

/// These warnings say that one assembler lacks a form whose meaning is clear, or concern an operand
/// that is judged again when its value is taken.
constexpr std::array kHarmlessWarnings = {
    Code::BadOperand,     Code::LeadingZero,     Code::MnemonicCase,     Code::NumberOutOfRange,
    Code::UnclosedString, Code::UnknownMnemonic, Code::UnsupportedSyntax};

bool stopsAssembly(const Diagnostic& diagnostic, const SyntaxNode* statement) {
  if (diagnostic.severity != Severity::Warning) return diagnostic.severity == Severity::Error;
  return statement == nullptr || statement->is(Node::Error, Node::GroupWord) ||
         std::ranges::count(kHarmlessWarnings, diagnostic.code) == 0;
}

/// Where the body of a macro's definition starts. It is judged only where it is expanded.
std::optional<Position> startOfBody(const SyntaxTree& tree, const SyntaxNode* statement) {
  if (statement == nullptr || !statement->is(Node::MacroDefinition, Node::TextDefinition))
    return std::nullopt;
  for (const SyntaxNode& child : tree.childrenOf(*statement)) {
    if (child.is(Node::MacroBody)) return tree.tokenOf(child).end();
    if (child.is(Node::Replacement)) return child.range.start;
  }
  return std::nullopt;
}

/// Words that some assemblers use for another instruction than the usual one.
struct Ambiguity {
  Op usual;
  std::string_view spellings;
  Op other;
};

constexpr std::array kAmbiguities = {
    Ambiguity{Op::End, "end exit", Op::Ret},
    Ambiguity{Op::Retrieve, "read", Op::Readi},
    Ambiguity{Op::Readc, "in input", Op::Readi},
    Ambiguity{Op::Printc, "out output print", Op::Printi},
};

/// The other meaning is likely if the file has another word for the usual one, and none for it.
std::optional<std::string_view> likelyOtherMeaning(const Mnemonic& mnemonic,
                                                   const Evidence& evidence) {
  // It reads a character only in the family of `inn` and `outc`.
  if (mnemonic.op == Op::Readc && mnemonic.spelling == "inc" &&
      evidence.of("outc") + evidence.of("outn") + evidence.of("inn") == 0)
    return "an increment";
  for (const auto& [usual, spellings, other] : kAmbiguities) {
    if (usual != mnemonic.op || evidence.of(other) > 0 ||
        evidence.of(usual) == evidence.of(mnemonic) ||
        (other == Op::Ret && evidence.of(Op::Call) == 0))
      continue;
    bool listed = false;
    forEachWord(spellings, [&](std::string_view each) { listed |= each == mnemonic.spelling; });
    if (listed) return operationOf(other).name;
  }
  return std::nullopt;
}

/// `pop 3` and `10 push 1` are not likely to mean a push of 3 or of 10.
bool isPlainlyPushed(InputFile& file, const TokenView& literal) {
  const TokenView* next = file.reader.cursor().peekOnLine();
  const Mnemonic* then = next == nullptr ? nullptr : file.modes().mnemonicOf(next->text);
  if (then != nullptr &&
      (next->start == literal.end() || then->op == Op::PrintString || then->op == Op::Slide))
    return true;
  return file.lastLine == literal.start.line ? file.lastOp == Op::Push : next == nullptr;
}

const std::vector<const Flavour*>& rivalsOf(InputFile& file) {
  if (!file.rivalFlavours)
    file.rivalFlavours = flavoursThatFit(frontendOf(file.reader.document()).evidence());
  return *file.rivalFlavours;
}

/// In `push -'a'` and `push - 5`, the `-` is meant as a sign, and not as a character or as `sub`.
void requireNoLooseSign(InputFile& file, const SyntaxNode& statement) {
  const StatementReader& reader = file.reader;
  const Siblings operands = reader.tree().childrenOf(statement);
  const bool isOperand = !operands.empty() && operands.front().is(Node::BadValue);
  const TokenView& sign = reader.tree().tokenOf(isOperand ? operands.front() : statement);
  const TokenView* next =
      sign.text == "-" || sign.text == "+" ? file.reader.cursor().after(sign) : nullptr;
  if (next == nullptr || !isLiteral(*next) || (!isOperand && next->start != sign.end())) return;
  throw Finding{reader.placeOf(sign), Code::BadOperand,
                "a sign must touch its number, and a character takes none"};
}

}  // namespace

void requireCleanParse(StatementReader& reader, const SyntaxNode* statement) {
  if (reader.diagnostics().empty()) return;
  const std::optional<Position> body = startOfBody(reader.tree(), statement);
  for (Diagnostic& each : std::exchange(reader.diagnostics(), {})) {
    if (stopsAssembly(each, statement) && !(body && *body <= each.range.start))
      throw Finding{reader.placeOf(each.range), each.code, std::move(each.message)};
  }
}

void requirePlainMeaning(InputFile& file, const SyntaxNode& statement) {
  const Modes& modes = file.modes();
  if (modes.flavour->isGeneric()) requireNoLooseSign(file, statement);
  if (modes.declared) return;
  const TokenView& head = file.reader.tree().tokenOf(statement);
  const Mnemonic* mnemonic = statement.payload.as<StatementSyntax>().mnemonic();
  if (mnemonic == nullptr) {
    if (!modes.spellsPush || isPlainlyPushed(file, head)) return;
    throw Finding{file.reader.placeOf(head), Code::SurplusOperand,
                  R"(no instruction takes this operand; to push it, write "push" before it)"};
  }
  if (mnemonic->isTaught() || (!modes.flavour->isGeneric() && mnemonic->isIn(*modes.flavour)))
    return;
  auto other = likelyOtherMeaning(*mnemonic, frontendOf(file.reader.document()).evidence());
  // To all but the assemblers that have it, `jumpnz` would say "not zero".
  if (mnemonic->op == Op::Jnonpos &&
      std::ranges::none_of(rivalsOf(file),
                           [&](const Flavour* rival) { return mnemonic->isIn(*rival); }))
    other = operationOf(Op::Jnonzero).name;
  if (!other) return;
  const std::string_view usual = operationOf(mnemonic->op).name;
  throw Finding{file.reader.placeOf(head), Code::None,
                fmt::format("{} usually means {}, but this file may mean {} by it; say which under "
                            "[mnemonics] in .polyasm.toml",
                            quote(head.text), usual, *other)};
}

void requireKept(InputFile& file) {
  if (!file.rules.dropsCommentedLines || !file.modes().declared) return;
  const Cursor& cursor = file.reader.cursor();
  const auto rest = file.reader.tokens().subspan(cursor.nextIndex());
  if (rest.empty() || !rest[0].is(Kind::LineComment) || rest[0].start == cursor.end()) return;
  throw Finding{file.reader.placeOfStatement(), Code::UnsupportedSyntax,
                fmt::format("the {} assembler would drop this line because of the blank before its "
                            "comment; give the comment a line of its own",
                            file.reader.flavour().id)};
}

bool agreedRule(InputFile& file, const SyntaxNode& statement, bool FlavourRules::*rule,
                std::string_view matter) {
  const bool own = file.rulesFor(statement).*rule;
  if (file.modes().declared || file.modes().inherited) return own;
  for (const Flavour* rival : rivalsOf(file)) {
    if (rulesOf(*rival).*rule == own) continue;
    throw Finding{file.reader.placeOfStatement(), Code::None,
                  fmt::format("this file could be {} or {}, which differ on {}{}",
                              file.reader.flavour().id, rival->id, matter, kDeclareFlavour)};
  }
  return own;
}

bool isStringTakenForCharacter(InputFile& file, const Literal& literal, size_t characters) {
  const auto hasStrings = [](const Flavour* flavour) { return flavour->has(kPushedStrings); };
  if (file.modes().declared || !file.reader.flavour().isGeneric() ||
      (literal.kind == Node::Character && characters == 1) ||
      std::ranges::any_of(rivalsOf(file), hasStrings))
    return false;
  if (characters == 1 && frontendOf(file.reader.document()).evidence().of(Sign::LongerString) == 0)
    return true;
  throw Finding{literal.place, Code::None,
                fmt::format("assemblers differ on the order in which they push a string, and on "
                            "whether it ends in 0{}",
                            kDeclareFlavour)};
}

void requireUsedAsCharacter(const InputFile& file, const SourcePlace& string, Op next) {
  if (file.stringAsCharacter || next == Op::Printc || next == Op::Add || next == Op::Sub ||
      next == Op::Store)
    return;
  throw Finding{string, Code::None,
                "assemblers differ on whether this is a character or a string that ends in 0; use "
                "single quotes for a character"};
}

}  // namespace polyasm::whitespace
