#include "analysis/dialects/monogram/syntax/strings.h"

#include <fmt/core.h>

#include <memory>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/syntax/nesting_level.h"
#include "analysis/dialects/monogram/syntax/sequences.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {
namespace {

bool opensString(const TokenView& token) {
  return token.is(Kind::String, Kind::StringStart, Kind::LinesStart);
}

/// Fills in `interpolationEnds` from `first` to the end of its line.
void matchInterpolations(ParseState& state, const TokenView& first) {
  std::pmr::vector<TokenIndex> starts(state.interpolationEnds.get_allocator());
  for (const TokenView& token : state.unit.tokens().subspan(first.index)) {
    if (token.start.line != first.start.line) break;
    state.interpolationEnds.resize(token.index + 1);
    if (token.is(Kind::InterpolationStart)) starts.push_back(token.index);
    if (!token.is(Kind::InterpolationEnd) || starts.empty()) continue;
    state.interpolationEnds[starts.back()] = token.index;
    starts.pop_back();
  }
}

/// The words of the interpolation that `opener` starts, without those of interpolations inside it.
/// They are on the heap because interpolations nest, and a `Vocabulary` is large.
std::unique_ptr<Vocabulary> interpolatedWords(const ParseState& state, const TokenView& opener) {
  auto words = std::make_unique<Vocabulary>();
  const auto tokens = state.unit.tokens();
  for (TokenIndex i = opener.index + 1; i < state.interpolationEnds[opener.index]; ++i) {
    if (tokens[i].is(Kind::InterpolationStart)) i = state.interpolationEnds[i];
    if (!tokens[i].is(Kind::Identifier)) continue;
    const bool prefix = isSign(&tokens[i + 1], "!") && tokens[i + 1].start == tokens[i].end();
    words->count(tokens[i].text, prefix ? Placement::Prefix : Placement::Free, 1);
  }
  words->updateRoles();
  return words;
}

void reportUnclosedInterpolation(ParseState& state, const TokenView& opener) {
  state.errors.always(opener.range(), Code::UnclosedBracket,
                      fmt::format("this interpolation lacks its {} on this line",
                                  quote(kClosingBrackets.substr(bracketKind(opener.text[1]), 1))));
}

/// Returns whether the interpolation is closed. If not, the rest of its line has been skipped.
bool parseInterpolation(ParseState& state) {
  TokenStream& in = state.in;
  const NodeStart start = state.startAtNext();
  const TokenView opener = in.take();
  if (state.interpolationEnds.size() <= opener.index) matchInterpolations(state, opener);
  const TokenIndex end = state.interpolationEnds[opener.index];
  if (end == 0 || bracketKind(state.unit.tokens()[end].text[0]) != bracketKind(opener.text[1])) {
    reportUnclosedInterpolation(state, opener);
    in.skipRestOfLine();
    return false;
  }

  const auto words = interpolatedWords(state, opener);
  const TokenStream::Region outer = std::exchange(in.region, {words.get(), end, in.openers.size()});
  if (const NestingLevel level(state, opener); level.isAllowed()) {
    for (Separators separators; in.peek() != nullptr;) parseItem(state, separators, kItemContext);
  }
  in.region = outer;
  if (in.peekOnLine() != nullptr) in.take();
  state.finish(start, Node::Interpolation, opener);
  return true;
}

/// Parses one string from its opening quote on.
class StringParser {
 public:
  /// `dotTag` is the `sql` of `.sql"text"`, or empty.
  StringParser(ParseState& state, NodeStart start, std::string_view dotTag)
      : state_(state),
        in_(state.in),
        start_(start),
        dotTag_(dotTag),
        first_(in_.take()),
        opening_(*readOpening(first_.text)) {}

  void parse() {
    if (first_.text[0] == '\\') warnOfOldRawMark();
    if (first_.is(Kind::String)) {
      checkEscapes(first_, opening_.length, first_.text.size() - closer().size());
      state_.finish(start_, Node::String, first_);
    } else if (first_.is(Kind::StringStart)) {
      piecesOnOneLine();
      state_.finish(start_, Node::InterpolatedString, first_);
    } else {
      checkSpecifier();
      lines();
      state_.finish(start_, Node::MultilineString, first_);
    }
  }

 private:
  std::string_view closer() const { return opening_.quote->closer; }

  void warnOfOldRawMark() {
    Diagnostic& found = state_.errors.warn(
        first_.part(0, 1), Code::NonPortable,
        R"(since release 0.6, a raw string starts with "@" and no longer with a backslash)");
    found.suggest("@");
  }

  void checkEscapes(const TokenView& token, size_t begin, size_t end) {
    if (opening_.raw) return;
    const std::string_view text = token.text.substr(0, end);
    for (size_t at = text.find('\\', begin); at < end;) {
      const Escape escape = readEscape(text.substr(at));
      // A backslash at the end of a line continues it in other languages, and is harmless here.
      if (!escape.known && escape.length > 1) {
        const std::string_view written = text.substr(at, escape.length);
        Diagnostic& found = state_.errors.warn(
            token.part(at, at + escape.length), Code::BadEscape,
            written == "\\u"
                ? R"(without four hexadecimal digits, "\u" stands for itself)"
                : quote(written) + " is no escape, and stands for both its characters");
        found.fixes.push_back({"Escape the backslash", {{token.part(at, at), "\\"}}});
      }
      at = text.find('\\', at + escape.length);
    }
  }

  /// Adds a `StringText` for some bytes of a token, unless there are none.
  void addText(const TokenView& token, size_t begin, size_t end) {
    if (begin == end) return;
    checkEscapes(token, begin, end);
    const StringStyle style{static_cast<uint8_t>(opening_.quote - kQuotes.data()), opening_.raw};
    state_.tree.leaf(Node::StringText, token, style).range = token.part(begin, end);
  }

  void piecesOnOneLine() {
    addText(first_, opening_.length, first_.text.size());
    for (bool open = true; open;) {
      const TokenView* next = in_.peekOnLine();
      if (next == nullptr) return reportUnclosedOnLine();
      if (next->is(Kind::InterpolationStart)) {
        open = parseInterpolation(state_);
        continue;
      }
      const TokenView piece = in_.take();
      open = !piece.is(Kind::StringEnd);
      addText(piece, 0, piece.text.size() - (open ? 0 : closer().size()));
    }
  }

  void reportUnclosedOnLine() {
    Diagnostic& found = state_.errors.always(
        first_.part(0, opening_.length), Code::UnclosedString,
        "this string is not closed on its line; a string of several lines takes three quotes");
    const Position end = in_.end();
    state_.endOfUnclosedString = end;
    if (!state_.unit.slice({first_.start, end}).ends_with('\\'))
      found.fixes.push_back({"Add the closing quote", {{{end, end}, std::string(closer())}}});
  }

  void checkSpecifier() {
    const std::string_view specifier = specifierAfterQuotes(first_.text);
    if (specifier.empty()) return;
    const size_t begin = opening_.lengthWithThreeQuotes();
    const Range place = first_.part(begin, begin + specifier.size());
    std::string tag = decodeEscapes(dotTag_);
    if (tag.empty()) tag = opening_.tag;
    if (!isSpecifier(specifier)) {
      state_.errors.always(
          place, Code::BadSpecifier,
          "only a name may follow three opening quotes; the text starts on the next line");
    } else if (!tag.empty() && specifier != tag) {
      Diagnostic& found = state_.errors.always(
          place, Code::BadSpecifier, "the specifier must be the same as the tag " + quote(tag));
      found.suggest(tag);
    }
  }

  /// The closing line gives the indent, so all lines are taken before any is parsed.
  void lines() {
    Unit& unit = state_.unit;
    const bool goesOn = unit.lines().back().endState != 0 && in_.peekOnLine() == nullptr;
    if (!goesOn) return;
    const size_t firstLine = unit.lines().size();
    const auto indent = takeLinesUpToCloser();
    if (!indent) return reportNeverClosed();
    bool wellIndented = true;
    for (size_t i = firstLine; i + 1 < unit.lines().size(); ++i) {
      in_.moveTo(unit.lines()[i].number);
      const TokenView* piece = in_.peekOnLine();
      const bool indented = piece == nullptr || piece->text.starts_with(*indent);
      if (!indented && std::exchange(wellIndented, false)) reportBadIndent(*piece);
      line(indented ? indent->size() : 0);
    }
    if (in_.hasMore()) in_.take();
  }

  /// Returns the white space before the closing quotes; nothing if the text ends first.
  std::optional<std::string_view> takeLinesUpToCloser() {
    while (state_.unit.takeLine()) {
      const LexedLine& taken = state_.unit.lines().back();
      if (!taken.tokens.empty() && taken.tokens[0].is(Kind::LinesEnd))
        return taken.text.substr(0, taken.tokens[0].end() - 3 * closer().size());
    }
    return std::nullopt;
  }

  void reportNeverClosed() {
    state_.errors.always(first_.part(0, opening_.lengthWithThreeQuotes()), Code::UnclosedString,
                         "this string is never closed; its three closing quotes must start a line");
    state_.errors.silence();
    in_.skipRestOfUnit();
  }

  void reportBadIndent(const TokenView& piece) {
    state_.errors.always(piece.range(), Code::BadIndentation,
                         "each line of a string starts with the indent of its closing quotes");
  }

  /// The first `indent` bytes of the line are not part of the string.
  void line(size_t indent) {
    const NodeStart start = state_.startAfterLast();
    bool interpolated = false;
    for (; in_.peekOnLine() != nullptr; indent = 0) {
      if (in_.peekOnLine()->is(Kind::InterpolationStart)) {
        interpolated = true;
        parseInterpolation(state_);
      } else {
        const TokenView piece = in_.take();
        addText(piece, indent, piece.text.size());
      }
    }
    if (interpolated || state_.tree.orphansSince(start.mark).empty())
      state_.finish(start, Node::StringLine, first_);
  }

  ParseState& state_;
  TokenStream& in_;
  NodeStart start_;
  std::string_view dotTag_;
  TokenView first_;
  Opening opening_;
};

}  // namespace

bool atTaggedString(TokenStream& in) {
  const Position afterDot = in.peek()->end();
  const auto second = in.ahead();
  if (!second || second->start != afterDot) return false;
  if (!second->is(Kind::Identifier)) return opensString(*second);
  const auto third = in.ahead(2);
  return third && third->start == second->end() && opensString(*third);
}

void parseString(ParseState& state) {
  TokenStream& in = state.in;
  const NodeStart start = state.startAtNext();
  if (in.peek()->is(Kind::Sign)) state.tree.anonymous(Node::StringTagDot, in.take());
  std::string_view dotTag;
  if (in.peek()->is(Kind::Identifier)) {
    dotTag = in.peek()->text;
    state.tree.anonymous(Node::StringTag, in.take());
  }
  assert(opensString(*in.peek()));
  StringParser(state, start, dotTag).parse();
}

void parseRegex(ParseState& state) {
  const TokenView token = state.in.take();
  if (!isClosedRegex(token.text)) {
    state.errors.always(token.part(0, kRegexQuote.size()), Code::UnclosedString,
                        "this regular expression is not closed on its line");
  }
  state.tree.leaf(Node::Regex, token);
}

}  // namespace polyasm::monogram
