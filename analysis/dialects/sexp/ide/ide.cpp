#include "analysis/dialects/sexp/ide/ide.h"

#include <algorithm>

#include "analysis/dialects/common/ide/tree_ide.h"
#include "analysis/dialects/sexp/ide/completion.h"
#include "analysis/dialects/sexp/ide/import_rename.h"
#include "analysis/dialects/sexp/ide/indentation.h"
#include "analysis/dialects/sexp/ide/member_rename.h"
#include "analysis/dialects/sexp/names/builtins.h"
#include "analysis/dialects/sexp/names/imports.h"
#include "analysis/document.h"
#include "lexer/dialects/sexp/lexer.h"

namespace polyasm::sexp {
namespace {

/// The keyword in `(macro m (@tuple rest) ...)`, whose parameter takes all remaining arguments.
constexpr std::string_view kRestKeyword = "tuple";

/// The signature of the builtin, function or macro that the head of a call names.
std::optional<SignatureInfo> signatureOfHead(const Document& document,
                                             const ClassifiedToken& head) {
  const bool isBuiltin =
      head.meaning == Meaning::BuiltinFunction || head.meaning == Meaning::Keyword;
  const Builtin* builtin = isBuiltin ? findBuiltin(head.text) : nullptr;
  if (builtin == nullptr) return signatureOfDefinition(document, head, kRestKeyword);
  SignatureInfo signature{std::string(head.text), {}, 0, std::string(builtin->help)};
  forEachWord(builtin->parameters,
              [&](std::string_view name) { signature.parameters.emplace_back(name); });
  return signature;
}

}  // namespace

const ByteSet& Ide::wordBytes() const {
  static constexpr ByteSet kBytes = ~(ByteSet::between('\0', ' ') | ByteSet("()[]{}\"'`$@#"));
  return kBytes;
}

void Ide::complete(const Document& document, Position start, CompletionCollector& items) const {
  completeAt(document, start, items);
}

std::optional<TypedInclude> Ide::includeAt(const Document& document, Position cursor) const {
  return typedImportAt(document, cursor);
}

std::vector<std::string> Ide::includeSpellings(const Include& model, std::string_view name) const {
  if (model.is(ImportKind::Path)) return {std::string(name)};
  std::string module(name.substr(0, name.size() - dottedExtensionOf(name).size()));
  std::ranges::replace(module, '/', '.');
  return {module};
}

std::optional<SignatureInfo> Ide::signatureAt(const Document& document, Position cursor) const {
  const auto open = openBracketAt(document, cursor);
  if (!open || open->before.back().text != "(" || open->inside.empty() ||
      open->inside[0].end() == cursor)
    return std::nullopt;
  auto signature = signatureOfHead(document, open->inside[0]);
  if (!signature) return std::nullopt;
  signature->name.insert(signature->name.begin(), '(');
  signature->opening = signature->parameters.empty() ? "" : " ";
  signature->closing = ")";
  // Each finished argument has exactly one token here that passes this test.
  signature->active =
      std::count_if(open->inside.begin() + 1, open->inside.end(), [&](const ClassifiedToken& each) {
        return !each.is(Kind::Prefix) && each.meaning != Meaning::Flag && !each.continued &&
               each.end() < cursor;
      });
  return signature;
}

std::vector<Notation> Ide::notations() const { return {{"decimal", 10}}; }

std::optional<std::string> Ide::widenRename(std::vector<FileOccurrence>& sites) const {
  if (auto obstacle = obstacleInImports(sites)) return obstacle;
  return addMemberFetches(sites);
}

Indents Ide::indents(const Document& document, std::optional<uint32_t> step) const {
  return indentLines(document, step.value_or(kDefaultIndentStep));
}

}  // namespace polyasm::sexp
