#include "tests/support/slip_kinds.h"

#include <fmt/core.h>

#include <string>
#include <utility>

#include "analysis/frontend.h"
#include "lexer/support/ascii.h"

namespace polyasm::test {
namespace {

constexpr ByteSet kQuoteMarks("\"'`");
constexpr ByteSet kClosingMarks(")]}>:");
constexpr ByteSet kMarksInWords(".:@$%_-/");
constexpr ByteSet kAlphanumeric = kLetters | kDigits;
constexpr std::string_view kStrayCharacters = ",=.:()\"";

class SlipFinder {
 public:
  SlipFinder(const Document& program, SlipsByKind& slips) : program_(program), slips_(slips) {}

  void addLine(uint32_t number) {
    const LexedLine line = program_.text().lexedLine(number);
    std::vector<TokenView> code;
    for (const Token token : line.tokens) {
      const TokenView view = TokenView::of(line, token);
      if (!isComment(view)) code.push_back(view);
      addDroppedCloser(view);
    }
    for (const TokenView& token : code) addWithin(token);
    for (size_t i = 1; i < code.size(); ++i) addBetween(code[i - 1], code[i]);
    if (!code.empty()) addJoin(TokenView::of(line, line.tokens.back()));
  }

 private:
  Meaning meaningOf(const TokenView& token) const {
    return program_.frontend().tokenClasses()[token.kind].meaning;
  }
  bool isComment(const TokenView& token) const {
    return meaningOf(token) == Meaning::Comment || meaningOf(token) == Meaning::Documentation;
  }
  bool definesWithin(Range range) const {
    bool defines = false;
    program_.forEachOccurrenceOn(range.start.line, [&](const Occurrence& each) {
      defines |=
          each.role == Role::Definition && !each.hidden && range.holds(program_.rangeOf(each));
    });
    return defines;
  }

  Slip& add(std::string_view kind, Range range, std::string text = {}) {
    return slips_[kind].emplace_back(Slip{&program_, {range, std::move(text)}});
  }

  /// A closer is a closing bracket, the end of a tag, a colon, or a word such as `endif`.
  void addDroppedCloser(const TokenView& token) {
    const size_t size = token.text.size();
    const bool closes = isComment(token) ? token.text.ends_with(')')
                                         : meaningOf(token) != Meaning::String &&
                                               kClosingMarks.contains(token.text.back());
    if (closes) add("drop a closer", token.part(size - 1, size));
    if (size > 3 && token.text.starts_with("end") && meaningOf(token) == Meaning::Variable)
      add("drop a closer", token.range());
  }

  void addWithin(const TokenView& token) {
    const std::string_view text = token.text;
    add("drop a token", token.range()).dropsDefinition = definesWithin(token.range());
    const bool isMark = text.size() == 1 && !kAlphanumeric.contains(text[0]);
    add("double a token", token.range(), fmt::format("{0}{1}{0}", text, isMark ? "" : " "));
    for (const char stray : kStrayCharacters)
      add("add a stray character", token.part(0, 0), std::string(1, stray));

    const bool isString = meaningOf(token) == Meaning::String;
    for (size_t at = 0; at < text.size(); ++at) {
      if (isString && kQuoteMarks.contains(text[at])) add("drop a quote", token.part(at, at + 1));
      if (isString) continue;
      if (kLetters.contains(text[at])) addMisspellings(token, at);
      if (text.size() > 1 && kMarksInWords.contains(text[at]))
        add("drop a mark from a token", token.part(at, at + 1));
    }
  }

  void addMisspellings(const TokenView& token, size_t at) {
    constexpr std::string_view kKind = "misspell a word";
    const std::string_view text = token.text;
    const Range letter = token.part(at, at + 1);
    if (text.size() > 1) add(kKind, letter);
    add(kKind, letter, std::string(2, text[at]));
    add(kKind, letter, text[at] == 'q' ? "w" : "q");
    if (at == 0 && kLowerCase.contains(text[0])) add(kKind, letter, toUpper(text.substr(0, 1)));
    if (at + 1 < text.size() && kLetters.contains(text[at + 1]) && text[at] != text[at + 1])
      add(kKind, token.part(at, at + 2), {text[at + 1], text[at]});
  }

  void addBetween(const TokenView& left, const TokenView& right) {
    const std::string gap = program_.text().slice({left.end(), right.start});
    if (left.text != right.text) {
      add("swap two tokens", {left.start, right.end()},
          fmt::format("{}{}{}", right.text, gap, left.text));
    }
    // As an editor does, this gives the new line the indentation of the old.
    const std::string_view line = program_.text().line(left.start.line);
    add("split a line", {left.end(), right.start},
        fmt::format("\n{}", line.substr(0, line.find_first_not_of(" \t"))));
  }

  void addJoin(const TokenView& last) {
    const SourceText& text = program_.text();
    for (uint32_t below = last.start.line + 1; below < text.lineCount(); ++below) {
      const LexedLine line = text.lexedLine(below);
      if (line.tokens.empty()) continue;
      const Range joined{{below, line.tokens.front().begin()}, {below, line.tokens.back().end()}};
      add("join two lines", {last.end(), joined.start}, " ").dropsDefinition =
          isComment(last) && definesWithin(joined);
      return;
    }
  }

  const Document& program_;
  SlipsByKind& slips_;
};

}  // namespace

void addSlips(const Document& program, SlipsByKind& slips) {
  SlipFinder finder(program, slips);
  for (uint32_t line = 0; line < program.text().lineCount(); ++line) finder.addLine(line);
}

}  // namespace polyasm::test
