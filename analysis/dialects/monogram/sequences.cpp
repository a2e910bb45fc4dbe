#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/parser.h"

namespace polyasm::monogram {
namespace {

std::string closerOf(const TokenView& opener) {
  if (opener.is(Kind::Open)) return {kClosingBrackets[bracketKind(opener.text[0])]};
  return std::string(kCloserPrefix).append(opener.text);
}

std::string_view pluralOf(std::string_view separator) {
  if (separator == "newline") return "line breaks";
  return separator == "comma" ? "commas" : "semicolons";
}

}  // namespace

std::string_view bracketName(char bracket) {
  constexpr auto kNames = std::to_array<std::string_view>({"parentheses", "brackets", "braces"});
  return kNames[bracketKind(bracket)];
}

bool Parser::closes(const TokenView& token, const TokenView& opener) const {
  if (opener.is(Kind::Open))
    return token.is(Kind::Close) && bracketKind(token.text[0]) == bracketKind(opener.text[0]);
  if (opener.is(Kind::Sign)) return isSign(&token, "</");
  return token.is(Kind::Identifier) && token.text.starts_with(kCloserPrefix) &&
         token.text.substr(kCloserPrefix.size()) == opener.text;
}

bool Parser::closesSomething(const TokenView& token) const {
  const bool closer =
      token.is(Kind::Close) || isSign(&token, "</") || in_.roleOf(token) == WordRole::Closer;
  return closer &&
         std::any_of(in_.open.rbegin(), in_.open.rend() - static_cast<ptrdiff_t>(in_.floor),
                     [&](const TokenView& opener) { return closes(token, opener); });
}

/// Whether the sequence that `opener` began ends here, by its own closer or otherwise.
bool Parser::atEnd(const TokenView& opener) {
  const TokenView* next = in_.peek();
  if (next == nullptr || closes(*next, opener) || in_.leavesBracket()) return true;
  const bool bracket = next->is(Kind::Close) && opener.is(Kind::Open);
  if (!bracket && !(in_.roleOf(*next) == WordRole::Closer && opener.is(Kind::Identifier)))
    return closesSomething(*next);
  // A closer of the wrong kind is a slip for the right one if the file lacks that.
  unit_.dependOnModes();
  return closesSomething(*next) ||
         (bracket ? in_.balance.lacksCloser(opener.text[0]) : in_.words->lacksCloser(opener.text));
}

/// For a bracket or surround form, after `atEnd`.
std::optional<TokenView> Parser::takeCloser(const TokenView& opener) {
  const TokenView* next = in_.peek();
  const bool left = next != nullptr && in_.leavesBracket();
  in_.open.pop_back();
  if (next != nullptr && closes(*next, opener)) return in_.take();
  const std::string due = closerOf(opener);
  const bool spare = next != nullptr && next->is(Kind::Close) && opener.is(Kind::Open) &&
                     in_.balance.lacksOpener(next->text[0]);
  if (next != nullptr && !left && (spare || !closesSomething(*next))) {
    const TokenView wrong = in_.take();
    Diagnostic& found = in_.error(wrong.range(), Code::MismatchedCloser,
                                  fmt::format("{} must be closed by {}, not {}", quote(opener.text),
                                              quote(due), quote(wrong.text)));
    found.related.push_back({opener.range(), "opened here"});
    found.suggest(due);
    return std::nullopt;
  }
  const bool bracket = opener.is(Kind::Open);
  Diagnostic& found =
      in_.error(opener.range(), bracket ? Code::UnclosedBracket : Code::UnclosedBlock,
                fmt::format("{} is never closed; it lacks {}", quote(opener.text), quote(due)));
  in_.offerAtEnd(found, fmt::format("Add {}", quote(due)), bracket ? due : " " + due);
  // What encloses it could not have been closed before it either.
  if (next == nullptr && !in_.limit) in_.silenced = true;
  return std::nullopt;
}

/// Reads from just after the opener to just after its closer, and gives the kind of separator.
std::string_view Parser::bracketed(const TokenView& opener, Context context) {
  Separators separators;
  if (enter(opener)) {
    in_.open.push_back(opener);
    while (!atEnd(opener)) item(separators, context);
    takeCloser(opener);
  }
  --depth_;
  return separators.kind;
}

void Parser::delimited() {
  const Start start = here();
  const TokenView opener = in_.take();
  const bool parameters = !binders_.empty() && binders_.back().parameters == opener.index;
  const std::string_view separator = bracketed(
      opener, {true, false, true, false, parameters ? Binding::Parameter : Binding::None});
  if (unit_.wantsTree())
    node(start, "delimited",
         {{"kind", std::string(bracketName(opener.text[0]))},
          {"separator", std::string(separator)}});
}

void Parser::separate(Separators& separators, std::string_view kind, Range place) {
  if (separators.kind == "undefined") separators.kind = kind;
  if (separators.kind == kind || separators.kind == "mixed") return;
  const std::string message =
      fmt::format("a sequence keeps to one kind of separator, and this one began with {}",
                  pluralOf(separators.kind));
  const std::string sign = separators.kind == "comma" ? "," : ";";
  Diagnostic& found =
      in_.error(place, kind == "newline" ? Code::MissingSeparator : Code::MixedSeparators, message);
  if (kind == "newline") {
    in_.offerAtEnd(found, fmt::format("Add {}", quote(sign)), sign);
  } else {
    found.suggest(separators.kind == "newline" ? (in_.peekOnLine() == nullptr ? "" : "\n") : sign);
  }
  // The first one may just as well have been the slip, so the rest are let pass.
  separators.kind = "mixed";
}

void Parser::reportMissingSeparator(const Separators& separators, Context context) {
  const TokenView next = *in_.peek();
  const auto sign = in_.ahead();
  if (context.inForm && next.is(Kind::Identifier) && in_.roleOf(next) == WordRole::Plain && sign &&
      sign->is(Kind::Sign) && sign->start.line == next.start.line &&
      (sign->text == ":" || sign->text == ":-" || sign->text == ":+")) {
    const Range gap{next.end(), sign->at(1)};
    in_.error(next.range(), Code::MissingSeparator,
              R"(a label's ":" must touch its name, and no other sign)")
        .fixes.push_back({"Make it a label", {{gap, sign->text == ":" ? ":" : ": "}}});
    return;
  }
  const std::string_view advice = next.text == "{" ? "; braces make no call" : "";
  in_.error(next.range(), Code::MissingSeparator,
            fmt::format("a comma or semicolon{} must come before this{}",
                        context.lineBreaksEnd ? ", or a line break," : "", advice))
      .fixes.push_back({"Add a separator",
                        {{{in_.end(), in_.end()},
                          separators.kind == "semicolon" ? ";"
                          : separators.kind == "newline" ? "\n"
                                                         : ","}}});
}

/// One expression of a sequence, with the separator before or after it.
void Parser::item(Separators& separators, Context context) {
  const TokenView next = *in_.peek();
  if (next.is(Kind::Comma, Kind::Semicolon)) {
    in_.take();
    in_.error(next.range(), Code::MisplacedSeparator,
              fmt::format("no expression comes before this {}", quote(next.text)))
        .suggest("");
    return;
  }
  if (!startsOperand(next)) {
    reject();
    separators.due = false;
  } else {
    const bool lineBreak = in_.peekOnLine() == nullptr;
    if (separators.due && lineBreak && context.lineBreaksEnd) {
      separate(separators, "newline", next.range());
    } else if (separators.due) {
      reportMissingSeparator(separators, context);
    }
    expression(context);
    separators.due = true;
  }
  const TokenView* after = in_.peek();
  if (after == nullptr || !after->is(Kind::Comma, Kind::Semicolon)) return;
  const TokenView separator = in_.take();
  separate(separators, separator.is(Kind::Comma) ? "comma" : "semicolon", separator.range());
  separators.due = false;
}

}  // namespace polyasm::monogram
