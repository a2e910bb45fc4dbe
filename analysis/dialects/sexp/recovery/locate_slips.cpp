#include "analysis/dialects/sexp/recovery/locate_slips.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/common/syntax/code_lines.h"
#include "analysis/dialects/sexp/recovery/bracket_repair.h"
#include "analysis/dialects/sexp/recovery/stray_quote.h"
#include "lexer/dialects/sexp/lexer.h"

namespace polyasm::sexp {
namespace {

// These bound the work. Past them, the reader's own reports stand.
constexpr uint32_t kMostLines = 5000;
constexpr int kMostForms = 10;

bool isOutsideComments(const TokenView& token) {
  return !token.is(Kind::Comment, Kind::Documentation);
}

bool isAboutNesting(const Diagnostic& found) {
  return found.code == Code::UnclosedBracket || found.code == Code::MismatchedCloser ||
         found.code == Code::StrayCloser || found.code == Code::UnclosedString;
}

Diagnostic describe(const BracketRepair& repair) {
  const Range token = repair.token.range();
  Diagnostic found{token, Severity::Error, Code::StrayCloser};
  switch (repair.change) {
    case BracketRepair::Change::AddClosers:
      found.range = repair.opener.range();
      found.code = Code::UnclosedBracket;
      found.message = "this form is never closed; it lacks " + quote(repair.brackets);
      if (token.start.line != found.range.start.line)
        found.related.push_back({token, "by the indentation, it ends here"});
      found.fixes.push_back(
          {"Close the form at its end", {{{token.end, token.end}, repair.brackets}}});
      break;
    case BracketRepair::Change::AddOpener:
      found.message =
          fmt::format("a bracket below closes nothing; by the indentation, {} belongs before this",
                      quote(repair.brackets));
      found.fixes.push_back(
          {"Add " + quote(repair.brackets), {{{token.start, token.start}, repair.brackets}}});
      break;
    case BracketRepair::Change::DropOpener:
      found.code = Code::UnclosedBracket;
      found.message =
          fmt::format("by the indentation, this {} is one too many", quote(repair.token.text));
      found.suggest("");
      break;
    case BracketRepair::Change::DropCloser:
      found.message =
          fmt::format("by the indentation, this line has one {} too many, or lacks its opener",
                      quote(repair.token.text));
      found.suggest("");
      break;
  }
  return found;
}

class SlipLocator {
 public:
  SlipLocator(const Document& document, std::vector<Diagnostic>& found)
      : document_(document),
        text_(document.text()),
        code_(text_, isOutsideComments),
        found_(found) {}

  void run() {
    std::set<uint32_t> lines;
    for (const Diagnostic& each : found_) {
      if (each.code == Code::NestingTooDeep) return;
      if (isAboutNesting(each)) lines.insert(each.range.start.line);
    }
    auto line = lines.begin();
    for (int forms = 0; forms < kMostForms && line != lines.end(); ++forms) {
      findForm(*line);
      if (!locateQuote() && last_ - first_ < kMostLines) locateBracket();
      line = lines.upper_bound(last_);
    }
  }

 private:
  /// After a surplus closer, the indented rest of a form is read as units of its own.
  bool startsForm(uint32_t line) {
    const auto code = code_[line];
    return !code.empty() && code[0].start.column == 0 && !code[0].is(Kind::Close);
  }

  void findForm(uint32_t line) {
    const ParsedLines& units = document_.lines();
    first_ = units.unitStart(line);
    while (first_ > 0 && line - first_ < kMostLines && !startsForm(first_))
      first_ = units.unitStart(first_ - 1);
    last_ = units.unitEnd(line);
    while (last_ + 1 < text_.lineCount() && last_ - first_ < kMostLines &&
           !sourceHasEnded(text_.lexedLine(last_).endState) && !startsForm(last_ + 1))
      last_ = units.unitEnd(last_ + 1);
  }

  bool isInForm(const Diagnostic& found) const {
    return first_ <= found.range.start.line && found.range.start.line <= last_;
  }

  bool locateQuote() {
    const std::optional<Range> stray = findStrayQuote(text_, first_, last_);
    if (!stray) return false;
    std::erase_if(found_, [&](const Diagnostic& each) {
      return isInForm(each) && (isAboutNesting(each) || each.range.start >= stray->start);
    });
    found_.push_back({*stray, Severity::Error, Code::UnclosedString,
                      "this string is never closed; its line has one quote too few or too many"});
    // The reader saw the forms below as strings, and so could not check them.
    if (last_ - first_ >= kMostLines) return true;
    if (const auto repair = findBracketRepair(formsBelowStrayQuote(text_, *stray, last_)))
      found_.push_back(describe(*repair));
    return true;
  }

  void locateBracket() {
    std::vector<const Diagnostic*> reported;
    for (const Diagnostic& each : found_) {
      if (!isInForm(each) || !isAboutNesting(each)) continue;
      if (each.code == Code::UnclosedString) return;
      reported.push_back(&each);
    }
    std::vector<TokenView> code;
    for (uint32_t line = first_; line <= last_; ++line)
      code.insert(code.end(), code_[line].begin(), code_[line].end());
    const std::optional<BracketRepair> repair = findBracketRepair(code);
    if (!repair || reported.empty()) return;

    Diagnostic located = describe(*repair);
    const uint32_t line = reported[0]->range.start.line;
    if (reported.size() == 1 && reported[0]->code != Code::UnclosedBracket &&
        line == located.range.start.line && line == repair->token.start.line)
      return;
    if (located.code == Code::StrayCloser)
      located.related.push_back({reported.back()->range, "as it stands, this matches no opener"});
    std::erase_if(found_,
                  [&](const Diagnostic& each) { return isInForm(each) && isAboutNesting(each); });
    found_.push_back(std::move(located));
  }

  const Document& document_;
  const SourceText& text_;
  CodeLines code_;
  std::vector<Diagnostic>& found_;
  /// The lines of the present top-level form.
  uint32_t first_ = 0;
  uint32_t last_ = 0;
};

}  // namespace

void locateSlips(const Document& document, std::vector<Diagnostic>& found) {
  SlipLocator(document, found).run();
}

}  // namespace polyasm::sexp
