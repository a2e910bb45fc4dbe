#include "protocol/lsp/semantic_tokens.h"

#include <array>
#include <variant>

#include "analysis/document.h"
#include "analysis/ide/semantic_tokens.h"
#include "server/lsp/handlers/handlers.h"
#include "server/workspace/position_map.h"

namespace polyasm {
namespace {

// The legend holds standard names only, so that every theme colours them.
constexpr auto kTypes = std::to_array<std::string_view>(
    {"comment", "string", "number", "operator", "keyword", "macro", "type", "enumMember",
     "namespace", "function", "variable", "parameter", "property", "regexp"});
constexpr auto kModifiers = std::to_array<std::string_view>(
    {"declaration", "modification", "readonly", "defaultLibrary", "documentation"});

/// A token type and its modifiers as numbers. A name that is not in the legend does not compile.
struct Look {
  consteval Look(std::string_view typeName, std::string_view modifier = {},
                 std::string_view another = {})
      : modifiers(bitOf(modifier) | bitOf(another)) {
    while (kTypes.at(type) != typeName) ++type;
  }

  static constexpr uint32_t bitOf(std::string_view modifier) {
    if (modifier.empty()) return 0;
    uint32_t bit = 0;
    while (kModifiers.at(bit) != modifier) ++bit;
    return 1U << bit;
  }

  uint32_t type = 0;
  uint32_t modifiers = 0;
};

/// The only place that decides colours.
Look lookOf(Classification token) {
  const auto orDeclared = [&](Look use, Look declaration) {
    return token.access == Access::Definition ? declaration : use;
  };
  switch (token.meaning) {
    case Meaning::Comment:
    case Meaning::DisabledCode: return {"comment"};
    case Meaning::Documentation: return {"comment", "documentation"};
    case Meaning::Number: return {"number"};
    case Meaning::String: return {"string"};
    case Meaning::Regex: return {"regexp"};
    case Meaning::Operator: return {"operator"};
    case Meaning::Keyword:
    case Meaning::Instruction: return {"keyword"};
    case Meaning::Interpolation:
    case Meaning::Directive: return {"macro"};
    case Meaning::TypeKeyword:
    case Meaning::Class:
    case Meaning::Tag: return {"type"};
    case Meaning::Flag: return {"enumMember"};
    case Meaning::Property: return {"property"};
    case Meaning::BuiltinFunction: return {"function", "defaultLibrary"};
    case Meaning::QuotedSymbol:
    case Meaning::BuiltinConstant: return {"variable", "readonly"};
    case Meaning::Constant:
      return orDeclared({"variable", "readonly"}, {"variable", "readonly", "declaration"});
    case Meaning::Scope: return orDeclared({"namespace"}, {"namespace", "declaration"});
    case Meaning::Function:
    case Meaning::Label: return orDeclared({"function"}, {"function", "declaration"});
    case Meaning::Macro: return orDeclared({"macro"}, {"macro", "declaration"});
    case Meaning::Parameter: return orDeclared({"parameter"}, {"parameter", "declaration"});
    case Meaning::Variable:
    case Meaning::None:
    case Meaning::Bracket: break;
  }
  if (token.access == Access::Write) return {"variable", "modification"};
  return orDeclared({"variable"}, {"variable", "declaration"});
}

/// `line` is that of the token before the first.
std::vector<uint32_t> encode(const std::vector<SemanticToken>& semanticTokens, uint32_t line = 0) {
  std::vector<uint32_t> data;
  data.reserve(semanticTokens.size() * lsp::kIntegersPerToken);
  uint32_t column = 0;
  for (const SemanticToken& each : semanticTokens) {
    if (each.line != line) column = 0;
    const Look look = lookOf(each.classification);
    data.insert(data.end(),
                {each.line - line, each.column - column, each.length, look.type, look.modifiers});
    line = each.line;
    column = each.column;
  }
  return data;
}

/// Gives an id to the tokens that have just been taken. No two results of a session have the same
/// id.
lsp::ResultId recordResult(Session& session, OpenDocument& open) {
  open.sentTokens = {++session.lastResultId, open.file->source.generation()};
  return session.lastResultId;
}

lsp::SemanticTokens allTokens(Session& session, const lsp::TextDocumentParams& params) {
  Document* document = session.analysed(params.textDocument.uri);
  if (document == nullptr) return {};
  return {recordResult(session, *session.find(params.textDocument.uri)),
          encode(takeSemanticTokens(*document, session.columnUnit))};
}

std::variant<lsp::SemanticTokens, lsp::SemanticTokensDelta> changedTokens(
    Session& session, const lsp::SemanticTokensDeltaParams& params) {
  Document* document = session.analysed(params.textDocument.uri);
  if (document == nullptr) return lsp::SemanticTokens{};
  OpenDocument& open = *session.find(params.textDocument.uri);
  if (!open.sentTokens || open.sentTokens->resultId != params.previousResultId ||
      open.sentTokens->generation != open.file->source.generation()) {
    return allTokens(session, {params.textDocument});
  }

  lsp::SemanticTokensDelta delta{recordResult(session, open)};
  for (const SemanticTokenEdit& edit : takeSemanticTokenEdits(*document, session.columnUnit)) {
    delta.edits.push_back({edit.start * lsp::kIntegersPerToken,
                           edit.removed * lsp::kIntegersPerToken,
                           encode(edit.added, edit.previousLine)});
  }
  return delta;
}

lsp::SemanticTokens tokensInRange(Session& session, const lsp::SemanticTokensRangeParams& params) {
  const Document* document = session.analysed(params.textDocument.uri);
  if (document == nullptr) return {};
  const Range range = PositionMap(document->text(), session.columnUnit).toBytes(params.range);
  return {std::nullopt, encode(semanticTokensIn(*document, range, session.columnUnit))};
}

void refreshSemanticTokens(Session& session) {
  if (session.client.refreshesSemanticTokens) session.ask("workspace/semanticTokens/refresh");
}

void announceSemanticTokens(const lsp::ClientCapabilities& /*client*/,
                            lsp::ServerCapabilities& server) {
  server.semanticTokensProvider = {{kTypes.begin(), kTypes.end()},
                                   {kModifiers.begin(), kModifiers.end()}};
}

}  // namespace

void addSemanticTokens(HandlerTable& table) {
  table.capabilityProviders.push_back(announceSemanticTokens);
  table.refreshers.push_back(refreshSemanticTokens);
  table.onRequest("textDocument/semanticTokens/full", allTokens);
  table.onRequest("textDocument/semanticTokens/full/delta", changedTokens);
  table.onRequest("textDocument/semanticTokens/range", tokensInRange);
}

}  // namespace polyasm
