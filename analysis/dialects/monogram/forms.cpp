#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "analysis/dialects/monogram/parser.h"
#include "analysis/dialects/monogram/symbols.h"

namespace polyasm::monogram {

NameId Parser::construct(const TokenView& opener) {
  NameKey key(Space::Construct, 0, opener.is(Kind::Identifier) ? nameOf(opener) : "");
  return unit_.defineInNewScope(opener, key);
}

Parser::Form Parser::openForm() {
  const TokenView opener = in_.take();
  unit_.paint(opener, Style::Keyword);
  return {opener, construct(opener), {unit_.mark(), opener.start}, std::string(opener.text)};
}

void Parser::endPart(const Form& form) {
  if (unit_.wantsTree()) node(form.part, "part", {{"keyword", form.keyword}});
}

void Parser::startPart(Form& form, std::string keyword, Position start) {
  form.part = {unit_.mark(), start};
  form.keyword = std::move(keyword);
}

/// Takes `name:` if it comes next.
bool Parser::simpleLabel(Form& form) {
  const TokenView next = *in_.peek();
  if (!next.is(Kind::Identifier) || in_.roleOf(next) != WordRole::Plain || !in_.nextTouches(':'))
    return false;
  endPart(form);
  const TokenView name = in_.take();
  unit_.paint(name, Style::Keyword);
  unit_.link(name, form.name);
  if (!in_.limit && name.text.find('\\') == std::string_view::npos)
    unit_.record(name, unit_.intern({Space::LabelWord, 0, name.text}), Role::Write);
  unit_.paint(in_.take(), Style::Keyword);
  startPart(form, std::string(nameOf(name)), name.start);
  return true;
}

/// Takes `name-opener` if it comes next.
bool Parser::compoundLabel(Form& form) {
  const TokenView next = *in_.peek();
  const auto third = in_.ahead(2);
  if (!next.is(Kind::Identifier) || !third || third->text != form.opener.text ||
      !in_.nextTouches('-') || in_.roleOf(next) != WordRole::Plain)
    return false;
  endPart(form);
  const TokenView name = in_.take();
  unit_.link(name, form.name);
  unit_.paint(name, Style::Keyword);
  unit_.paint(in_.take(), Style::Keyword);
  const TokenView opener = in_.take();
  unit_.occurrence(opener, form.name, Role::Read);
  unit_.paint(opener, Style::Keyword);
  startPart(form, fmt::format("{}-{}", nameOf(name), opener.text), name.start);
  return true;
}

/// Between two items of a form that nothing encloses.
void Parser::offerCheckpoint(const Form& form, Separators& separators) {
  static constexpr auto kKinds =
      std::to_array<std::string_view>({"comma", "semicolon", "undefined", "newline", "mixed"});
  // The fix for a missing comma or semicolon would lie above the checkpoint.
  const bool lacksSign =
      separators.due && (separators.kind == "comma" || separators.kind == "semicolon");
  if (in_.hasMore() || in_.silenced || !assignments_.empty() || lacksSign) return;
  const auto kind =
      static_cast<uint32_t>(std::ranges::find(kKinds, separators.kind) - kKinds.begin());
  const bool hasScope = binders_.back().hasScope;
  if (hasScope) scopes_.spanCheckpoints(unit_.scopeOf(form.name));
  const uint32_t state =
      in_.checkpoint(form.name, kind << 2U | (hasScope ? 2U : 0U) | (separators.due ? 1U : 0U));
  separators = {kKinds[state >> 2U], (state & 1U) != 0};
}

void Parser::surroundForm() {
  const Start start = here();
  Form form = openForm();
  Separators separators;
  if (enter(form.opener)) {
    in_.open.push_back(form.opener);
    Binding binds = openBinder(form.opener, true);
    for (bool header = true; !atEnd(form.opener);) {
      if (depth_ == 1 && !header && binds == Binding::None && unit_.takesCheckpoints())
        offerCheckpoint(form, separators);
      if (!header && (simpleLabel(form) || (header = compoundLabel(form)))) {
        separators.due = false;
        binds = Binding::None;
        continue;
      }
      item(separators, {true, true, true, header, binds});
      if (!std::exchange(header, false) || !isSign(in_.peek(), ":")) continue;
      endPart(form);
      const TokenView colon = in_.take();
      unit_.paint(colon, Style::Keyword);
      unit_.link(colon, form.name);
      startPart(form, "_", colon.start);
      separators.due = false;
      binds = Binding::None;
    }
    endPart(form);
    if (const auto closer = takeCloser(form.opener)) {
      unit_.paint(*closer, Style::Keyword);
      unit_.occurrence(*closer, form.name, Role::Read, kCloser);
    }
    closeBinder();
  }
  --depth_;
  if (unit_.wantsTree())
    node(start, "form", {{"separator", std::string(separators.kind)}, {"syntax", "surround"}});
}

void Parser::prefixForm() {
  const Start start = here();
  Form form = openForm();
  if (enter(form.opener)) {
    unit_.paint(in_.take(), Style::Keyword);
    const Binding binds = openBinder(form.opener, false);
    for (bool first = true; in_.peekOnLine() != nullptr && startsOperand(*in_.peekOnLine());) {
      if (simpleLabel(form) || compoundLabel(form)) {
        first = true;
        continue;
      }
      if (!std::exchange(first, false)) {
        endPart(form);
        startPart(form, "_", in_.peek()->start);
      }
      expression({true, true, false, false, binds});
    }
    endPart(form);
    closeBinder();
  }
  --depth_;
  if (unit_.wantsTree()) node(start, "form", {{"separator", "undefined"}, {"syntax", "prefix"}});
}

}  // namespace polyasm::monogram
