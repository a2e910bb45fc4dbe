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

std::string_view withoutMarkers(const Spot& comment) {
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

void appendComments(const Spots& spots, std::string& text) {
  for (const Spot& spot : spots) {
    const std::string_view words = spot.comment ? withoutMarkers(spot) : "";
    if (!words.empty()) text.append(text.empty() ? "" : "\n").append(words);
  }
}

bool isCommentLine(const Spots& spots) {
  return !spots.empty() && std::ranges::all_of(spots, &Spot::comment) &&
         !spots[0].text.starts_with("#!");
}

Help describeName(const Document& document, const Site& site) {
  const Document& owner = *site.document;
  const Range token = owner.rangeOf(*site.mention);
  const Spots code = codeOn(owner, token.start.line);
  // Of a very long line, the part from the name on tells most.
  const Position start = token.end.column - code.front().range.start.column > kMostCodeBytes
                             ? token.start
                             : code.front().range.start;
  Help help{shortened(owner.text().slice({start, code.back().range.end}), kMostCodeBytes)};
  if (std::string comment = commentBeside(site); !comment.empty())
    help.notes.push_back(std::move(comment));
  if (&owner != &document)
    help.notes.push_back("Defined in " + owner.path().substr(owner.path().find_last_of('/') + 1));
  return help;
}

}  // namespace

std::string commentBeside(const Site& definition) {
  const Document& owner = *definition.document;
  const uint32_t line = owner.rangeOf(*definition.mention).start.line;
  Spots own = spotsOn(owner, line);
  const bool parameter = own[definition.mention->token].style == Style::ParameterDefinition;
  own.erase(own.begin(), own.begin() + definition.mention->token);
  std::string text;
  appendComments(own, text);
  if (text.empty() && !parameter) {
    uint32_t first = line;
    while (first > 0 && line - first < kMostCommentLines &&
           isCommentLine(spotsOn(owner, first - 1)))
      --first;
    for (; first < line; ++first) appendComments(spotsOn(owner, first), text);
  }
  return shortened(std::move(text), kMostCommentBytes);
}

std::optional<Hover> hover(const Document& document, Position cursor) {
  const Mention* name = document.mentionAt(cursor);
  const Site site = name != nullptr ? definitionOf(document, *name) : Site();
  const auto spot = spotAt(document, cursor);
  const bool own =
      spot && (!site || spot->range != document.rangeOf(*name) || spot->style == Style::Type);
  if (own && spot->style != Style::Comment) {
    if (auto help = document.language().advisor().describe(document, *spot))
      return Hover{spot->range, std::move(*help)};
  }
  if (!site) return std::nullopt;
  return Hover{document.rangeOf(*name), describeName(document, site)};
}

}  // namespace polyasm
