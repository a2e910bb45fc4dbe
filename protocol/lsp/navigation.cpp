#include "protocol/lsp/navigation.h"

#include <fmt/compile.h>

#include <array>
#include <nlohmann/json.hpp>

namespace polyasm::lsp {
namespace {

// Editors ask for symbols and folds after each keystroke, and a large file has tens of thousands.
// Building them as JSON values first would take far longer than writing them directly.

void appendNumber(std::string& text, uint32_t number) {
  const fmt::format_int digits(number);
  text.append(digits.data(), digits.size());
}

void appendRange(std::string& text, std::string_view key, const Range& range) {
  std::array<char, 160> buffer;  // This has room for a short key and four numbers of ten digits.
  char* const end = fmt::format_to(buffer.data(),
                                   FMT_COMPILE(R"(,"{}":{{"start":{{"line":{},"character":{}}},)"
                                               R"("end":{{"line":{},"character":{}}}}})"),
                                   key, range.start.line, range.start.character, range.end.line,
                                   range.end.character);
  text.append(buffer.data(), end - buffer.data());
}

/// Appends the start of a symbol's object, without the closing brace.
void openSymbol(std::string& text, std::string_view name, SymbolKind kind) {
  text.append(R"({"name":)").append(quoteJson(name)).append(R"(,"kind":)");
  appendNumber(text, static_cast<uint32_t>(kind));
}

void appendSymbol(std::string& text, const DocumentSymbol& symbol) {
  openSymbol(text, symbol.name, symbol.kind);
  appendRange(text, "range", symbol.range);
  appendRange(text, "selectionRange", symbol.selectionRange);
  for (const DocumentSymbol& child : symbol.children) {
    text += &child == &symbol.children.front() ? R"(,"children":[)" : ",";
    appendSymbol(text, child);
  }
  text += symbol.children.empty() ? "}" : "]}";
}

std::string roomForSymbols(size_t count) {
  constexpr size_t kUsualBytes = 256;
  std::string text;
  text.reserve(count * kUsualBytes);
  return text;
}

}  // namespace

void from_json(const Json& json, ReferenceParams& params) {
  from_json(json, static_cast<TextDocumentPositionParams&>(params));
  if (const auto context = json.find("context"); context != json.end() && context->is_object())
    params.includeDeclaration = context->value("includeDeclaration", true);
}

void to_json(Json& json, const DocumentHighlight& highlight) {
  json["range"] = highlight.range;
  json["kind"] = highlight.kind;
}

std::string toJsonText(const DocumentSymbol& symbol) {
  std::string text = roomForSymbols(1 + symbol.children.size());
  appendSymbol(text, symbol);
  return text;
}

std::string toJsonText(const SymbolInformation& symbol) {
  std::string text = roomForSymbols(1);
  openSymbol(text, symbol.name, symbol.kind);
  text.append(R"(,"location":{"uri":)").append(quoteJson(symbol.location.uri.spelling()));
  appendRange(text, "range", symbol.location.range);
  text += '}';
  if (!symbol.containerName.empty())
    text.append(R"(,"containerName":)").append(quoteJson(symbol.containerName));
  text += '}';
  return text;
}

void from_json(const Json& json, WorkspaceSymbolParams& params) {
  json.at("query").get_to(params.query);
}

void to_json(Json& json, const CallHierarchyItem& item) {
  json["name"] = item.name;
  json["kind"] = item.kind;
  json["uri"] = item.uri.spelling();
  json["range"] = item.range;
  json["selectionRange"] = item.selectionRange;
}

void from_json(const Json& json, CallHierarchyCallsParams& params) {
  const Json& item = json.at("item");
  params.uri = Uri(item.at("uri").get<std::string>());
  item.at("selectionRange").get_to(params.selectionRange);
}

void to_json(Json& json, const CallHierarchyCall& call) {
  json[call.incoming ? "from" : "to"] = call.other;
  json["fromRanges"] = call.fromRanges;
}

void to_json(Json& json, const DocumentLink& link) {
  json["range"] = link.range;
  json["target"] = link.target.spelling();
}

std::string toJsonText(const FoldingRange& range) {
  return fmt::format(FMT_COMPILE(R"({{"startLine":{},"endLine":{}{}{}}})"), range.startLine,
                     range.endLine, range.kind.empty() ? "" : R"(,"kind":)",
                     range.kind.empty() ? "" : quoteJson(range.kind));
}

void from_json(const Json& json, SelectionRangeParams& params) {
  json.at("textDocument").get_to(params.textDocument);
  json.at("positions").get_to(params.positions);
}

void to_json(Json& json, const SelectionRange& selection) {
  Json* level = &json;
  for (const Range& range : selection.ranges) {
    if (&range != &selection.ranges.front()) level = &(*level)["parent"];
    (*level)["range"] = range;
  }
}

}  // namespace polyasm::lsp
