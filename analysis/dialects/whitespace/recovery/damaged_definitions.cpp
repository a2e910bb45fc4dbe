#include "analysis/dialects/whitespace/recovery/damaged_definitions.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <string>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/flavours/flavoured_frontend.h"
#include "analysis/dialects/whitespace/names/payloads.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

using Tokens = std::span<const TokenView>;

constexpr auto kDefiningWords =
    std::to_array<std::string_view>({"macro", "define", "valueinteger", "valuestring"});
/// The keyword and the name of a definition are among so many first tokens of its line.
constexpr size_t kHeaderTokens = 3;

bool isAboutForm(const Diagnostic& diagnostic) {
  switch (diagnostic.code) {
    case Code::None:
    case Code::CyclicInclude:
    case Code::DuplicateLabel:
    case Code::DuplicateMacro:
    case Code::InexactLabel:
    case Code::MissingInclude:
    case Code::NumberOutOfRange:
    case Code::OutOfScope:
    case Code::UndefinedConstant:
    case Code::UndefinedLabel:
    case Code::UseBeforeDeclaration: return false;
    default: return diagnostic.severity <= Severity::Warning;
  }
}

/// The name without the marks around it: `done` for `.done`, `@done` and `"done: dup`.
std::string_view coreOf(std::string_view text) {
  static constexpr ByteSet kMarks("!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~");
  text.remove_prefix(kMarks.skip(text));
  text = text.substr(0, text.find_first_of(" \t:[("));
  while (!text.empty() && kMarks.contains(text.back())) text.remove_suffix(1);
  return text;
}

/// Also `size` for `macrosize`, where a blank is missing.
std::string_view withoutKeyword(std::string_view core) {
  for (const std::string_view keyword :
       {"label", "lbl", "macro", "define", "valueinteger", "valuestring"}) {
    if (equalsIgnoringCase(core.substr(0, keyword.size()), keyword))
      return coreOf(core.substr(keyword.size()));
  }
  return core;
}

bool hasBracket(std::string_view text) {
  return text.find_first_of("[]") != std::string_view::npos;
}

class DefinitionTracer {
 public:
  explicit DefinitionTracer(Findings& findings)
      : findings_(findings), frontend_(frontendOf(findings.document)) {
    for (Diagnostic& each : findings.all) {
      if (isAboutForm(each)) damaged_.emplace(each.range.start.line, &each);
      if (const NameEntry* entry = findings.entryOf(each);
          entry != nullptr && each.code == Code::UnknownMnemonic)
        unknownWords_.insert(entry->text());
    }
  }

  std::set<uint32_t> run() {
    std::set<uint32_t> lines;
    for (const auto& [line, diagnostic] : damaged_) {
      lines.insert(line);
      noteLabels(line);
      if (resemblesHeader(line)) noteHeader(line);
    }
    for (Diagnostic& each : findings_.all) {
      if (each.severity <= Severity::Warning) traceToHeader(each);
    }
    for (Diagnostic& each : findings_.all) {
      if (const NameEntry* entry = findings_.entryOf(each)) traceUse(each, *entry);
    }
    pointToNameless();
    return lines;
  }

 private:
  std::string_view textAt(Range range) const {
    const std::string_view rest =
        findings_.code.text().line(range.start.line).substr(range.start.column);
    return range.end.line == range.start.line
               ? rest.substr(0, range.end.column - range.start.column)
               : rest;
  }

  void noteLabels(uint32_t line) {
    bool isOperand = false;
    for (const TokenView& token : findings_.code[line]) {
      if (!isOperand) {
        labels_.emplace(coreOf(token.text), line);
        labels_.emplace(withoutKeyword(coreOf(token.text)), line);
      }
      // A stray quote may have swallowed the definition.
      if (token.is(Kind::String, Kind::Character) && &token == findings_.code[line].data())
        forEachWord(token.text,
                    [&](std::string_view word) { labels_.emplace(coreOf(word), line); });
      const Mnemonic* mnemonic = frontend_.modes().mnemonicOf(token.text);
      isOperand = mnemonic != nullptr && mnemonic->op != Op::Label &&
                  (mnemonic->takes == Takes::Label || mnemonic->takes == Takes::Number);
    }
  }

  Tokens startOf(uint32_t line) {
    const Tokens tokens = findings_.code[line];
    return tokens.first(std::min(tokens.size(), kHeaderTokens));
  }

  bool resemblesHeader(uint32_t line) {
    const auto below = findings_.code.below(line);
    if (below && findings_.code[*below].front().text.starts_with('[')) return true;
    return std::ranges::any_of(startOf(line), [](const TokenView& token) {
      const std::string_view core = coreOf(token.text);
      return token.text.find('[') != std::string_view::npos || nearest(core, kDefiningWords) ||
             std::ranges::any_of(kDefiningWords,
                                 [&](std::string_view each) { return core.starts_with(each); });
    });
  }

  void noteHeader(uint32_t line) {
    // The `[` below a header is a part of that.
    if (startOf(line).empty() || startOf(line).front().text.starts_with('[')) return;
    headers_.insert(line);
    for (const TokenView& token : startOf(line))
      macros_.emplace(withoutKeyword(coreOf(token.text)), line);
  }

  /// `m:` is a label, unless `m` is called like a macro.
  bool lacksKeyword(uint32_t line) {
    const Tokens tokens = findings_.code[line];
    return tokens.size() > 1 && tokens[1].is(Kind::Colon) && unknownWords_.contains(tokens[0].text);
  }

  /// The broken header of the macro whose body has this line.
  std::optional<uint32_t> headerAbove(uint32_t inBody) {
    for (std::optional line = inBody; line && inBody - *line <= kMaxLookAhead;
         line = findings_.code.above(*line)) {
      const Tokens tokens = findings_.code[*line];
      if (*line != inBody && (tokens.back().text == "$$" || tokens.back().text.ends_with(']')))
        break;
      if (headers_.contains(*line) || lacksKeyword(*line)) return line;
    }
    return std::nullopt;
  }

  /// Outside a macro, its parameters and its closer have no meaning.
  void traceToHeader(Diagnostic& diagnostic) {
    const uint32_t line = diagnostic.range.start.line;
    const std::string_view text = textAt(diagnostic.range);
    const auto header =
        text.starts_with('$') || hasBracket(text) ? headerAbove(line) : std::nullopt;
    if (!header) return;
    if (!headers_.contains(*header)) {
      noteHeader(*header);
      const TokenView& name = findings_.code[*header].front();
      diagnostic = {name.range(), diagnostic.severity, Code::UnexpectedToken,
                    fmt::format(R"({} is used as a macro, but "macro" is missing before it)",
                                quote(name.text))};
      diagnostic.suggest("macro " + std::string(name.text));
    } else if (*header != line) {
      findings_.withdraw(diagnostic, *header);
    }
  }

  void traceUse(Diagnostic& use, const NameEntry& entry) {
    const uint32_t line = use.range.start.line;
    const std::string_view name = coreOf(textAt(use.range));
    if (use.code == Code::UndefinedLabel || use.code == Code::OutOfScope) {
      auto cause = labels_.find(name);
      // The label may be a local one of a damaged parent.
      if (cause == labels_.end()) cause = labels_.find(name.substr(0, name.rfind('.')));
      if (cause == labels_.end() || name.empty()) return undefined(undefinedLabels_, use, entry);
      explainLabel(*damaged_.at(cause->second), textAt(use.range));
      findings_.withdraw(use, cause->second);
    } else if ((use.code == Code::UnknownMnemonic || use.code == Code::UndefinedConstant) &&
               !headers_.contains(line)) {
      if (const auto header = macros_.find(name); header != macros_.end())
        return findings_.withdraw(use, header->second);
      // In `_n 8`, the keyword is missing.
      const auto cause = use.code == Code::UndefinedConstant ? labels_.find(name) : labels_.end();
      if (cause != labels_.end() && cause->second != line)
        return findings_.withdraw(use, cause->second);
      undefined(undefinedMacros_, use, entry);
    }
  }

  using Uses = std::map<std::string_view, std::vector<Diagnostic*>>;

  static void undefined(Uses& uses, Diagnostic& use, const NameEntry& entry) {
    uses[entry.text()].push_back(&use);
  }

  /// Rewords the message of a line that has nothing but the label's name.
  void explainLabel(Diagnostic& cause, std::string_view used) {
    const Tokens tokens = findings_.code[cause.range.start.line];
    if (cause.code != Code::UnknownMnemonic || tokens.size() != 1 ||
        tokens[0].text != (used[0] == '%' ? used.substr(1) : used))
      return;
    const Modes& modes = frontend_.modes();
    const std::string_view name = tokens[0].text;
    const std::string meant =
        modes.has(kPercentTargets) ? fmt::format("@{}", name)
        : modes.has(kColonLabels) && frontend_.evidence().of(Op::Label) == 0
            ? fmt::format("{}:", name)
            : fmt::format("{} {}", usualSpelling(*modes.flavour, Op::Label), name);
    cause.message =
        fmt::format("{} is used as a label; to define it, write {}", quote(name), quote(meant));
    cause.fixes = {replacement(cause.range, meant)};
  }

  /// If a definition has lost its name, and just one name is undefined, that is the one.
  void pointToNameless() {
    for (const auto& [line, diagnostic] : damaged_) {
      const std::string_view text = textAt(diagnostic->range);
      const Mnemonic* keyword =
          diagnostic->code == Code::MissingOperand ? frontend_.modes().mnemonicOf(text) : nullptr;
      const bool isLabel = text == ":" || (keyword != nullptr && keyword->op == Op::Label);
      const bool isMacro =
          keyword != nullptr && operationOf(keyword->op).category == Category::Definition;
      Uses& uses = isLabel ? undefinedLabels_ : undefinedMacros_;
      if (diagnostic->code == Code::None || (!isLabel && !isMacro) || uses.size() != 1) continue;
      for (Diagnostic* use : uses.begin()->second)
        use->related.push_back({diagnostic->range, "this definition lacks its name"});
      uses.clear();
    }
  }

  Findings& findings_;
  const FlavouredFrontend& frontend_;
  /// The first message about the form of each line that has one.
  std::map<uint32_t, Diagnostic*> damaged_;
  /// The damaged lines that were meant to define a macro, a constant or a variable.
  std::set<uint32_t> headers_;
  std::set<std::string_view> unknownWords_;
  /// The names that a damaged line may define, each with that line.
  std::map<std::string_view, uint32_t> labels_;
  std::map<std::string_view, uint32_t> macros_;
  /// The messages about names that no damaged line has.
  Uses undefinedLabels_;
  Uses undefinedMacros_;
};

}  // namespace

std::set<uint32_t> excuseDamagedDefinitions(Findings& findings) {
  return DefinitionTracer(findings).run();
}

}  // namespace polyasm::whitespace
