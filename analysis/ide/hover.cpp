#include "analysis/ide/hover.h"

#include <algorithm>
#include "analysis/document.h"
#include "analysis/frontend.h"

namespace polyasm {
namespace {

constexpr size_t kMostCodeBytes = 200;
constexpr size_t kMostCommentBytes = 2000;
constexpr uint32_t kMostCommentLines = 20;

std::string shortened(std::string text, size_t most) {
  if (text.size() <= most) return text;
  text.resize(byteColumn(text, static_cast<uint32_t>(most), ColumnUnit::Utf8));
  return text + "...";
}

std::string_view withoutMarkers(const ClassifiedToken& comment) {
  std::string_view text = comment.text;
  const bool block =
      comment.continued || text.starts_with('(') || text.starts_with('{') || text.starts_with("/*");
  const ByteSet openers(comment.continued       ? "*"
                        : text.starts_with('{') ? "{-"
                        : text.starts_with('/') ? "/*"
                                                : text.substr(0, 1));
  text.remove_prefix(ByteSet(" \t").skip(text, openers.skip(text, ByteSet(" \t").skip(text))));
  return text.substr(0, text.find_last_not_of(block ? " \t)}-*/" : " \t") + 1);
}

void appendComments(const ClassifiedTokens& tokens, std::string& text) {
  for (const ClassifiedToken& token : tokens) {
    const std::string_view words = token.comment ? withoutMarkers(token) : "";
    if (!words.empty()) text.append(text.empty() ? "" : "\n").append(words);
  }
}

bool isCommentLine(const ClassifiedTokens& tokens) {
  return !tokens.empty() && std::ranges::all_of(tokens, &ClassifiedToken::comment) &&
         !tokens[0].text.starts_with("#!");
}

HoverInfo describeName(const Document& document, const FileOccurrence& site) {
  const Document& owner = *site.document;
  const Range token = owner.rangeOf(*site.occurrence);
  const ClassifiedTokens code = codeOn(owner, token.start.line);
  // Of a very long line, the part from the name on tells most.
  const Position start = token.end.column - code.front().range.start.column > kMostCodeBytes
                             ? token.start
                             : code.front().range.start;
  HoverInfo help{shortened(owner.text().slice({start, code.back().range.end}), kMostCodeBytes)};
  if (std::string comment = commentBeside(site); !comment.empty())
    help.notes.push_back(std::move(comment));
  if (&owner != &document)
    help.notes.push_back("Defined in " + owner.path().substr(owner.path().find_last_of('/') + 1));
  return help;
}

}  // namespace

std::string commentBeside(const FileOccurrence& definition) {
  const Document& owner = *definition.document;
  const uint32_t line = owner.rangeOf(*definition.occurrence).start.line;
  ClassifiedTokens own = tokensOn(owner, line);
  const bool parameter = own[definition.occurrence->token].style == Style::ParameterDefinition;
  own.erase(own.begin(), own.begin() + definition.occurrence->token);
  std::string text;
  appendComments(own, text);
  if (text.empty() && !parameter) {
    uint32_t first = line;
    while (first > 0 && line - first < kMostCommentLines &&
           isCommentLine(tokensOn(owner, first - 1)))
      --first;
    for (; first < line; ++first) appendComments(tokensOn(owner, first), text);
  }
  return shortened(std::move(text), kMostCommentBytes);
}

std::optional<Hover> hover(const Document& document, Position cursor) {
  const Occurrence* name = document.occurrenceAt(cursor);
  const FileOccurrence site = name != nullptr ? definitionOf(document, *name) : FileOccurrence();
  const auto token = tokenAt(document, cursor);
  const bool own =
      token && (!site || token->range != document.rangeOf(*name) || token->style == Style::Type);
  if (own && token->style != Style::Comment) {
    if (auto help = document.frontend().ide().describe(document, *token))
      return Hover{token->range, std::move(*help)};
  }
  if (!site) return std::nullopt;
  return Hover{document.rangeOf(*name), describeName(document, site)};
}

}  // namespace polyasm
