#include "analysis/dialects/whitespace/assembler/file_sequence.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/assembler/certainty.h"
#include "analysis/dialects/whitespace/flavours/flavoured_frontend.h"
#include "analysis/dialects/whitespace/flavours/include_search.h"
#include "analysis/dialects/whitespace/names/unclosed.h"
#include "analysis/dialects/whitespace/syntax/directives.h"

namespace polyasm::whitespace {
namespace {

/// Null if the program has not followed such an include.
const IncludeOutcome* outcomeOf(const Document& includer, std::string_view name, Inclusion kind) {
  const auto& outcomes = includer.includeContext().outcomes;
  for (const bool conditional : {false, true}) {
    const auto found = outcomes.find({std::string(name), kind, conditional});
    if (found != outcomes.end()) return &found->second;
  }
  return nullptr;
}

/// `place` is where the name is written, which may be in a macro of another file.
const Document& findIncluded(const SourcePlace& place, std::string_view name, Inclusion kind) {
  const auto refuse = [&](std::string message) {
    return FatalFinding{{place, Code::MissingInclude, std::move(message)}};
  };
  const Document& includer = *place.document;
  const IncludeOutcome* outcome = outcomeOf(includer, name, kind);
  if (outcome == nullptr)
    throw refuse(fmt::format("cannot include {}: no include spells out this name", quote(name)));
  const Document* found = outcome->target;
  if (found != nullptr && found != &includer) return *found;
  // A file that is named like a library, and includes that name, means the library.
  if (includer.frontend().searchFor({std::string(name), kind}, "").builtIn) {
    throw refuse(fmt::format(
        "the library {} comes with the {} assembler, and is not on disk; get {}.wsa, and add its "
        "folder to importRoots in .polyasm.toml",
        quote(name), includer.flavour(), name));
  }
  if (found != nullptr) return *found;
  throw refuse(outcome->message + "; if it is elsewhere, add its folder to importRoots in " +
               ".polyasm.toml");
}

bool neverFallsThrough(Op op) { return op == Op::Jmp || op == Op::Ret || op == Op::End; }

/// Whether a main file may end with the instruction.
bool closes(Op op) { return neverFallsThrough(op) || op == Op::Jz || op == Op::Jn; }

/// Whether the code is reached and left only by jumps and calls, so that it does not matter where
/// in the program it goes.
bool isSelfContained(const std::vector<Instruction>& code) {
  const Instruction& first = code.front();
  const Instruction& last = code.back();
  if (first.op == Op::Jmp) return last.op == Op::Label && last.operand == first.operand;
  return (first.op == Op::Label || first.op == Op::End) && neverFallsThrough(last.op);
}

}  // namespace

FileSequence::FileSequence(Assembly& assembly, const Document& main)
    : assembly_(assembly), main_(main) {
  open(main);
  const IncludeOutcome* own = outcomeOf(main, "module", Inclusion::OwnModule);
  if (own != nullptr && own->target != nullptr) open_.back().deferred.push_back({own->target, ""});
}

InputFile& FileSequence::open(const Document& document, const std::string& module) {
  read_.emplace(&document, module);
  open_.push_back({std::make_unique<InputFile>(document, assembly_.definitions)});
  InputFile& file = *open_.back().file;
  file.labelScope->module = module;
  return file;
}

void FileSequence::include(const SyntaxNode& statement) {
  InputFile& includer = *current();
  const SyntaxTree& tree = includer.reader.tree();
  const Siblings children = tree.childrenOf(statement);
  // `export l` only says that other files may use a label.
  if (children.empty() || !children.front().is(Node::Path)) return;
  const SourcePlace place = includer.reader.placeOf(children.front());
  const auto name = fileNamedBy(tree.tokenOf(children.front()));
  if (!name) throw Finding{place, Code::UnclosedString, "this name lacks its closing quote"};
  const Inclusion kind =
      inclusionOf(statement.payload.as<StatementSyntax>().op, includer.reader.flavour());
  const Document& target = findIncluded(place, *name, kind);

  const FlavourRules& rules = includer.rulesFor(statement);
  const bool inPlace = rules.includesInPlace;
  if (rules.readsIncludesLast) {
    // A file can be read many times over, under as many module names.
    if (includer.modes().has(kModules)) assembly_.emitter.countExpansion(place);
    const std::string_view module = name->substr(name->find_last_of("/@") + 1);
    open_.back().deferred.push_back(
        {&target, kind == Inclusion::Import ? std::string(module) : includer.labelScope->module});
    return;
  }
  if (read_.contains({&target, ""})) {
    if (!rules.includesEveryTime) return;
    assembly_.emitter.countExpansion(place);
    assembly_.emitter.countExpandedText(place, target.text().size());
  }
  if (open_.size() > assembly_.options.limits.depth) {
    throw FatalFinding{{place, Code::CyclicInclude,
                        fmt::format("includes are nested deeper than the limit of {}",
                                    assembly_.options.limits.depth)}};
  }
  InputFile& file = open(target);
  file.section = inPlace ? includer.section : assembly_.emitter.addSectionAfter(includer.section);
  if (inPlace) file.labelScope = includer.labelScope;
  if (!inPlace && !includer.modes().declared) open_.back().movedByGuess = place;
}

void FileSequence::checkEnd(const Open& ending) const {
  const InputFile& file = *ending.file;
  const Document& document = file.reader.document();
  if (std::optional<Diagnostic> comment = unclosedComment(document))
    throw Finding{{&document, comment->range}, comment->code, std::move(comment->message)};
  file.conditionals.requireClosed();

  const std::vector<Instruction>& code = assembly_.emitter.instructionsOf(file.section);
  if (code.empty() || assembly_.emitter.hasErrors()) return;
  if (ending.movedByGuess && !isSelfContained(code)) {
    throw Finding{*ending.movedByGuess, Code::None,
                  fmt::format("this file has code that runs only if it is included in place, and "
                              "assemblers differ on that{}",
                              kDeclareFlavour)};
  }
  if (&document == &main_ && file.rules.demandsClosing && file.modes().declared &&
      !closes(code.back().op)) {
    throw Finding{assembly_.emitter.statement(), Code::None,
                  "the program would run on into its modules; close it with a jump, ret or end"};
  }
}

void FileSequence::close() {
  Open ending = std::move(open_.back());
  open_.pop_back();
  try {
    checkEnd(ending);
  } catch (const Finding& finding) {
    assembly_.emitter.report(finding);
  }
  if (ending.file->rules.keepsIncludeOrder) std::ranges::reverse(ending.deferred);
  due_.insert(due_.end(), ending.deferred.begin(), ending.deferred.end());
  while (open_.empty() && !due_.empty()) {
    const Deferred next = std::move(due_.back());
    due_.pop_back();
    if (!read_.contains({next.document, next.module})) open(*next.document, next.module);
  }
}

}  // namespace polyasm::whitespace
