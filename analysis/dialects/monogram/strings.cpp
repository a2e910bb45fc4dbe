#include "lexer/dialects/monogram/strings.h"

#include <fmt/core.h>

#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/parser.h"
#include "lexer/support/ascii.h"

namespace polyasm::monogram {
namespace {

constexpr ByteSet kSpecifierCharacters = kLetters | kDigits | ByteSet("_");

Attributes stringAttributes(std::string_view quote, std::string_view specifier) {
  return {{"quote", std::string(quote)}, {"specifier", std::string(specifier)}};
}

Attributes stringAttributes(std::string_view quote, std::string_view specifier, std::string value) {
  Attributes attributes = stringAttributes(quote, specifier);
  attributes.push_back({"value", std::move(value)});
  return attributes;
}

bool isString(const TokenView& token) {
  return token.is(Kind::String, Kind::StringStart, Kind::LinesStart);
}

}  // namespace

void Parser::regex(const TokenView& token) {
  const size_t mark = kRegexQuote.size();
  const bool closed = token.text.size() >= 2 * mark && token.text.ends_with(kRegexQuote);
  if (!closed)
    in_.flaw(token.part(0, mark), Code::UnclosedString,
             "this regular expression is not closed on its line");
  if (unit_.wantsTree())
    unit_.leaf("string", token.range(),
               stringAttributes("regex", "regex",
                                std::string(token.text.substr(
                                    mark, token.text.size() - (closed ? 2 : 1) * mark))));
}

/// Reads `.tag"text"` or `."text"` if the dot that comes next starts one.
bool Parser::taggedString() {
  const Position afterDot = in_.peek()->end();
  const auto second = in_.ahead();
  if (!second || second->start != afterDot) return false;
  const auto third = in_.ahead(2);
  const bool tagged =
      second->is(Kind::Identifier) && third && third->start == second->end() && isString(*third);
  if (!tagged && !isString(*second)) return false;
  const Start start = here();
  unit_.paint(in_.take(), Style::Type);
  const std::optional<TokenView> tag = tagged ? std::optional(in_.take()) : std::nullopt;
  if (tag) unit_.paint(*tag, Style::Type);
  string(start, tag ? nameOf(*tag) : "");
  return true;
}

void Parser::string(Start start, std::string_view tag) {
  const TokenView first = in_.take();
  const Opening opening = *readOpening(first.text);
  if (first.text[0] == '\\') {
    in_.warn(first.part(0, 1), Code::NonPortable,
             R"(since release 0.6, a raw string starts with "@" and no longer with a backslash)")
        .suggest("@");
  }
  if (tag.empty()) tag = opening.tag;
  if (first.is(Kind::LinesStart)) return linesString(start, first, tag);
  oneLineString(start, first, tag);
}

void Parser::checkEscapes(const TokenView& token, size_t begin, size_t end) {
  const std::string_view text = token.text.substr(0, end);
  for (size_t at = text.find('\\', begin); at < end;) {
    const Escape escape = readEscape(text.substr(at));
    // One at the end of a line is a continuation in other languages, and harmless here.
    if (!escape.known && escape.length > 1) {
      const std::string_view both = text.substr(at, escape.length);
      in_.warn(token.part(at, at + escape.length), Code::BadEscape,
               both == "\\u" ? R"(without four hexadecimal digits, "\u" stands for itself)"
                             : fmt::format("{} is no escape, and stands for both its characters",
                                           quote(both)))
          .fixes.push_back({"Escape the backslash", {{token.part(at, at), "\\"}}});
    }
    at = text.find('\\', at + escape.length);
  }
}

/// Makes the node for some bytes of a token, unless there are none.
void Parser::stringText(const TokenView& token, size_t begin, size_t end, bool raw,
                        std::string_view quote) {
  if (!raw) checkEscapes(token, begin, end);
  if (begin == end || !unit_.wantsTree()) return;
  const std::string_view text = token.text.substr(begin, end - begin);
  unit_.leaf("string", token.part(begin, end),
             stringAttributes(quote, "", raw ? std::string(text) : decodeEscapes(text)));
}

void Parser::oneLineString(Start start, const TokenView& first, std::string_view tag) {
  const Opening opening = *readOpening(first.text);
  const Quote& quote = *opening.quote;
  if (first.is(Kind::String)) {
    const size_t end = first.text.size() - quote.closer.size();
    if (!opening.raw) checkEscapes(first, opening.length, end);
    if (!unit_.wantsTree()) return;
    const std::string_view text = first.text.substr(opening.length, end - opening.length);
    std::string value = opening.raw ? std::string(text) : decodeEscapes(text);
    if (value.empty() && !opening.raw)
      return node(start, "join", stringAttributes(quote.name, tag));
    return node(start, "string", stringAttributes(quote.name, tag, std::move(value)));
  }

  stringText(first, opening.length, first.text.size(), opening.raw, quote.name);
  for (bool open = true; open;) {
    const TokenView* next = in_.peekOnLine();
    if (next == nullptr) {
      Diagnostic& found = in_.flaw(
          first.part(0, opening.length), Code::UnclosedString,
          "this string is not closed on its line; a string of several lines takes three quotes");
      in_.endOfOpenString = in_.end();
      if (!unit_.slice({first.start, in_.end()}).ends_with('\\'))
        found.fixes.push_back(
            {"Add the closing quote", {{{in_.end(), in_.end()}, std::string(quote.closer)}}});
      break;
    }
    if (next->is(Kind::InterpolationStart)) {
      open = interpolation();
      continue;
    }
    const TokenView piece = in_.take();
    open = !piece.is(Kind::StringEnd);
    stringText(piece, 0, piece.text.size() - (open ? 0 : quote.closer.size()), false, quote.name);
  }
  if (unit_.wantsTree()) node(start, "join", stringAttributes(quote.name, tag));
}

void Parser::linesString(Start start, const TokenView& first, std::string_view tag) {
  const Opening opening = *readOpening(first.text);
  const Quote& quote = *opening.quote;
  const size_t begin = opening.length + 2 * quote.opener.size();
  const size_t end = first.text.find_last_not_of(" \t") + 1;
  const std::string_view specifier = first.text.substr(begin, end - begin);
  if (!specifier.empty() &&
      (!kSpecifierCharacters.spans(specifier) || kDigits.contains(specifier[0]))) {
    in_.flaw(first.part(begin, end), Code::BadSpecifier,
             "only a name may follow three opening quotes; the text starts on the next line");
  } else if (!specifier.empty() && !tag.empty() && specifier != tag) {
    in_.flaw(first.part(begin, end), Code::BadSpecifier,
             fmt::format("the specifier must be the same as the tag {}", polyasm::quote(tag)))
        .suggest(tag);
  }

  // The closing line gives the indent, so the lines are read in two passes.
  const size_t firstLine = unit_.lines().size();
  const bool opens = unit_.lines().back().endState != 0 && in_.peekOnLine() == nullptr;
  std::optional<Token> closer;
  while (opens && !closer && unit_.takeLine()) {
    const auto tokens = unit_.lines().back().tokens;
    if (!tokens.empty() && tokens[0].is(Kind::LinesEnd)) closer = tokens[0];
  }
  if (closer) {
    const std::string_view indent =
        unit_.lines().back().text.substr(0, closer->end() - 3 * quote.closer.size());
    bool wellIndented = true;
    for (size_t i = firstLine; i + 1 < unit_.lines().size(); ++i) {
      in_.moveTo(unit_.lines()[i].number);
      const TokenView* piece = in_.peekOnLine();
      if (piece != nullptr && !piece->text.starts_with(indent) &&
          std::exchange(wellIndented, false)) {
        in_.flaw(piece->range(), Code::BadIndentation,
                 "each line of a string starts with the indent of its closing quotes");
      }
      stringLine(quote.name, opening.raw, indent);
    }
    if (in_.hasMore()) in_.take();
  } else if (opens) {
    in_.flaw(first.part(0, begin), Code::UnclosedString,
             "this string is never closed; its three closing quotes must start a line");
    in_.silenced = true;
    in_.skipRest();
  }
  if (unit_.wantsTree())
    node(start, "joinlines", stringAttributes(quote.name, specifier.empty() ? tag : specifier));
}

void Parser::stringLine(std::string_view quote, bool raw, std::string_view indent) {
  const Start start{unit_.mark(), in_.end()};
  const TokenView* first = in_.peekOnLine();
  const bool indented = first != nullptr && first->text.starts_with(indent);
  bool interpolated = false;
  for (size_t skipped = indented ? indent.size() : 0; in_.peekOnLine() != nullptr; skipped = 0) {
    if (in_.peekOnLine()->is(Kind::InterpolationStart)) {
      interpolated = true;
      interpolation();
    } else {
      const TokenView piece = in_.take();
      stringText(piece, skipped, piece.text.size(), raw, quote);
    }
  }
  if (unit_.wantsTree() && (interpolated || unit_.mark() == start.mark))
    node(start, "join", stringAttributes(quote, ""));
}

/// Returns whether it is closed; if not, it has taken the rest of its line.
bool Parser::interpolation() {
  const Start start{unit_.mark(), in_.peekOnLine()->start};
  const TokenView opener = in_.take();
  const auto tokens = unit_.tokens();
  if (interpolationEnds_.size() <= opener.index) matchInterpolations(opener);
  const uint32_t end = interpolationEnds_[opener.index];
  if (end == 0 || bracketKind(tokens[end].text[0]) != bracketKind(opener.text[1])) {
    in_.flaw(opener.range(), Code::UnclosedBracket,
             fmt::format("this interpolation lacks its {} on this line",
                         quote(kClosingBrackets.substr(bracketKind(opener.text[1]), 1))));
    in_.skipLine();
    return false;
  }

  // It is a document of its own, with its own form words.
  Vocabulary words;
  for (uint32_t i = opener.index + 1; i < end; ++i) {
    if (tokens[i].is(Kind::InterpolationStart)) i = interpolationEnds_[i];
    if (tokens[i].is(Kind::Identifier))
      words.count(tokens[i].text,
                  isSign(&tokens[i + 1], "!") && tokens[i + 1].start == tokens[i].end()
                      ? Standing::Prefix
                      : Standing::Free,
                  1);
  }
  words.settle();
  const Vocabulary* outerWords = std::exchange(in_.words, &words);
  const auto outerLimit = std::exchange(in_.limit, end);
  const size_t outerFloor = std::exchange(in_.floor, in_.open.size());
  if (enter(opener)) {
    for (Separators separators; in_.peek() != nullptr;) item(separators, {true, false, true});
  }
  --depth_;
  in_.words = outerWords;
  in_.limit = outerLimit;
  in_.floor = outerFloor;
  if (in_.peekOnLine() != nullptr) in_.take();
  if (unit_.wantsTree())
    node(start, "interpolation", {{"kind", std::string(bracketName(opener.text[1]))}});
  return true;
}

/// Pairs the starts and ends from `first` to the end of its line.
void Parser::matchInterpolations(const TokenView& first) {
  std::vector<uint32_t> starts;
  for (const TokenView& each : unit_.tokens().subspan(first.index)) {
    if (each.start.line != first.start.line) break;
    interpolationEnds_.resize(each.index + 1);
    if (each.is(Kind::InterpolationStart)) starts.push_back(each.index);
    if (!each.is(Kind::InterpolationEnd) || starts.empty()) continue;
    interpolationEnds_[starts.back()] = each.index;
    starts.pop_back();
  }
}

}  // namespace polyasm::monogram
