#include "analysis/dialects/dauug36/recovery/damaged_lines.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/dauug36/syntax/terms.h"

namespace polyasm::dauug36 {
namespace {

bool faultsForm(Code code) {
  switch (code) {
    case Code::BadCharacter:
    case Code::BadOperand:
    case Code::DetachedSign:
    case Code::MissingOperand:
    case Code::SeveralOperators:
    case Code::StrayCloser:
    case Code::SurplusOperand:
    case Code::UnknownCondition:
    case Code::UnknownMnemonic:
    case Code::UnknownSymbol:
    case Code::UnrecognisedStatement: return true;
    default: return false;
  }
}

bool isWord(const TokenView& token) { return token.is(Kind::Identifier); }

bool startsList(const TokenView& token) { return isListKeyword(token.text); }

/// Whether the word at `at` has a `::` after it that does not qualify a name.
bool looksLikeHeader(Tokens line, size_t at) {
  if (at + 1 == line.size() || !line[at + 1].is(Kind::DoubleColon)) return false;
  return at + 2 == line.size() || !isWord(line[at + 2]) || line[at + 2].start != line[at + 1].end();
}

bool looksLikeLabel(Tokens line, size_t at) {
  return at + 1 < line.size() && line[at + 1].is(Kind::Colon);
}

/// What a damaged line turned out to be.
enum class Meant : uint8_t { Declaration, Keep, Label, Header };

/// A namespace, and the number of a scope.
using Table = std::pair<Space, uint32_t>;

class DamagedLines {
 public:
  explicit DamagedLines(Findings& findings) : findings_(findings) {}

  std::set<uint32_t> run() {
    reportJoinedLists();
    std::set<uint32_t> damaged;
    for (const Diagnostic& found : findings_.all) {
      const NameEntry* entry = findings_.entryOf(found);
      const bool misreadsKeyword = entry != nullptr && isListKeyword(entry->text());
      if (faultsForm(found.code) || misreadsKeyword) damaged.insert(found.range.start.line);
      // `f:: x = 1` is a header and the line below it, unless `f` exists.
      const Tokens line = found.code == Code::UndefinedScope ? codeOf(found) : Tokens();
      if (!line.empty() && line[0].start == found.range.start && looksLikeHeader(line, 0))
        note(Space::Scope, kFileScope, line[0].text, found.range.start.line);
    }
    for (const uint32_t line : damaged) noteTraces(line);
    nameTheNameless();
    for (Diagnostic& found : findings_.all) excuse(found);
    for (Diagnostic& found : findings_.all) {
      if (faultsForm(found.code)) explain(found);
    }
    return std::move(headers_);
  }

 private:
  Tokens codeOf(const Diagnostic& found) { return findings_.code[found.range.start.line]; }

  /// Any words may follow `unsigned` or `keep`, so a line that was joined to one of them shows only
  /// in its names. The messages about those become one.
  void reportJoinedLists() {
    std::map<uint32_t, bool> joined;
    for (Diagnostic& found : findings_.all) {
      if (found.code != Code::DuplicateRegister && found.code != Code::UndeclaredRegister) continue;
      const auto [known, isFirst] = joined.try_emplace(found.range.start.line);
      if (known->second) findings_.withdraw(found, known->first);
      const Tokens line = codeOf(found);
      if (!isFirst || !startsList(line[0])) continue;
      for (size_t at = 2; at < line.size() && !known->second; ++at) {
        if (!startsList(line[at]) && !looksLikeLabel(line, at) && !looksLikeHeader(line, at))
          continue;
        found = {{line[at].start, line.back().end()},
                 Severity::Warning,
                 Code::UnrecognisedStatement,
                 fmt::format("this is read as more names for {}; put it on a new line",
                             quote(line[0].text))};
        known->second = true;
      }
    }
  }

  void noteTraces(uint32_t number) {
    const Tokens line = findings_.code[number];
    if (line.empty()) return;
    const ScopeId scope = findings_.scopeAt(number);
    const Operation* head = findOperation(line[0].text);
    const bool branches =
        head != nullptr && (head->shape == Shape::Jump || head->shape == Shape::Call);
    const bool assigns =
        std::ranges::any_of(line, [](auto& each) { return each.is(Kind::Assign); });
    const bool lists = std::ranges::any_of(line, startsList) || (!assigns && !branches);
    std::set<std::string_view> words;
    std::string pieces;
    for (size_t at = 0; at < line.size(); ++at) {
      if (!isWord(line[at])) continue;
      const std::string_view word = line[at].text;
      if (words.insert(word).second) pieces += word;
      if (lists) note(Space::Register, scope, word, number);
      if (looksLikeLabel(line, at)) note(Space::Label, scope, word, number);
      if (looksLikeHeader(line, at)) note(Space::Scope, kFileScope, word, number);
    }
    if (line.size() == 1 && !isWord(line[0])) {
      if (line[0].is(Kind::Colon)) nameless_.try_emplace({Space::Label, scope.number()}, number);
      if (line[0].is(Kind::DoubleColon))
        nameless_.try_emplace({Space::Scope, kFileScope.number()}, number);
    } else if (line.size() == 1 && head != nullptr && head->shape == Shape::Declaration) {
      nameless_.try_emplace({Space::Register, scope.number()}, number);
    }
    // A heading is one name, which a slip may have doubled or cut in two.
    note(Space::Label, scope, pieces, number);
    note(Space::Scope, kFileScope, pieces, number);
    if (line.back().is(Kind::DoubleColon) || line[0].is(Kind::DoubleColon)) headers_.insert(number);
  }

  /// A bare `unsigned`, `:` or `::` has lost its name. If just one name that it could define is
  /// undefined, it is that.
  void nameTheNameless() {
    if (nameless_.empty()) return;
    std::map<Table, std::set<std::string_view>> undefined;
    for (const Diagnostic& found : findings_.all) {
      const NameEntry* entry = findings_.entryOf(found);
      if (entry == nullptr || entry->resolution.target != NameId::None) continue;
      const bool isScope = entry->isIn(Space::Scope) || entry->isIn(Space::Callee);
      const bool isRegister = entry->isIn(Space::Register) || entry->isIn(Space::Member);
      const Table table = isScope ? Table{Space::Scope, kFileScope.number()}
                                  : Table{isRegister ? Space::Register : Space::Label,
                                          homeOf(*entry, findings_.names).number()};
      undefined[table].insert(entry->text());
    }
    for (const auto& [table, line] : nameless_) {
      if (const auto& names = undefined[table]; names.size() == 1)
        traces_.try_emplace({table, std::string(*names.begin())}, line);
    }
  }

  void note(Space space, ScopeId scope, std::string_view name, uint32_t line) {
    traces_.try_emplace({{space, scope.number()}, std::string(name)}, line);
  }

  /// Withdraws the diagnostic if a damaged line defines its name, and returns whether it did.
  bool excuse(Diagnostic& found) {
    const NameEntry* entry = findings_.entryOf(found);
    if (entry == nullptr) return false;
    const auto traced = [&](Space space, Meant meant) {
      const ScopeId scope = space == Space::Scope ? kFileScope : homeOf(*entry, findings_.names);
      const auto trace = traces_.find({{space, scope.number()}, std::string(entry->text())});
      if (trace == traces_.end() || trace->second == found.range.start.line) return false;
      if (found.code != Code::NeverWritten) meant_.try_emplace(trace->second, meant);
      if (meant == Meant::Header) headers_.insert(trace->second);
      findings_.withdraw(found, trace->second);
      return true;
    };
    switch (found.code) {
      case Code::NotKept: return traced(Space::Register, Meant::Keep);
      case Code::NeverWritten: return traced(Space::Register, Meant::Declaration);
      case Code::UndeclaredRegister:
      case Code::UndefinedLabel:
      case Code::UndefinedScope:
      case Code::OutOfScope: break;
      default: return false;
    }
    switch (static_cast<Space>(entry->space)) {
      case Space::Scope: return traced(Space::Scope, Meant::Header);
      case Space::Callee:
        return traced(Space::Scope, Meant::Header) || traced(Space::Label, Meant::Label);
      case Space::Label:
      case Space::MemberTarget:
        return traced(Space::Label, Meant::Label) || traced(Space::Scope, Meant::Header);
      default: return traced(Space::Register, Meant::Declaration);
    }
  }

  /// Says what a line of bare names lacks, and points from the rest of a statement to its start.
  void explain(Diagnostic& found) {
    const uint32_t number = found.range.start.line;
    if (!explained_.insert(number).second) return;
    const Tokens line = findings_.code[number];
    if (line.empty()) return;
    const auto meant = meant_.find(number);
    const bool bareNames = meant != meant_.end() && std::ranges::all_of(line, isWord) &&
                           std::ranges::none_of(line, startsList);
    if (bareNames) sayWhatIsMissing(found, line, meant->second);
    const Tokens above = number > 0 ? findings_.code[number - 1] : Tokens();
    if (above.empty()) return;
    const Operation* head = findOperation(line[0].text);
    const bool continues = bareNames ? startsList(above[0])
                                     : (head != nullptr && head->shape == Shape::Infix) ||
                                           Term{.token = line.data()}.isBinaryOperator() ||
                                           line[0].is(Kind::DoubleColon);
    if (continues) {
      found.related.push_back({findings_.code.rangeOf(number - 1),
                               "this statement ends with its line, and does not go on below"});
    }
  }

  static void sayWhatIsMissing(Diagnostic& found, Tokens line, Meant meant) {
    const TokenView& first = line[0];
    const auto offer = [&](Position place, std::string_view text, std::string_view gap) {
      found.fixes.push_back(
          {"Add " + quote(text), {{{place, place}, std::string(text).append(gap)}}});
    };
    if (meant == Meant::Label || meant == Meant::Header) {
      if (line.size() > 1) return;
      const bool isLabel = meant == Meant::Label;
      found.message = fmt::format("{} is used as a {}, so it needs {} after it", quote(first.text),
                                  isLabel ? "label" : "scope", isLabel ? R"(":")" : R"("::")");
      found.fixes.clear();
      offer(first.end(), isLabel ? ":" : "::", "");
    } else if (meant == Meant::Keep) {
      found.message = R"(these registers are used by other scopes, so "keep" must come first)";
      found.fixes.clear();
      offer(first.start, "keep", " ");
    } else {
      found.message = R"(a declaration of registers starts with "unsigned" or "signed")";
      found.fixes.clear();
      offer(first.start, "unsigned", " ");
      offer(first.start, "signed", " ");
    }
  }

  Findings& findings_;
  /// For a name, the first damaged line that may define it.
  std::map<std::pair<Table, std::string>, uint32_t> traces_;
  /// The first line that defines something without naming it.
  std::map<Table, uint32_t> nameless_;
  std::map<uint32_t, Meant> meant_;
  std::set<uint32_t> headers_;
  std::set<uint32_t> explained_;
};

}  // namespace

std::set<uint32_t> excuseDamagedDefinitions(Findings& findings) {
  return DamagedLines(findings).run();
}

}  // namespace polyasm::dauug36
