#include "analysis/dialects/whitespace/flow/flow.h"

#include <algorithm>

#include "analysis/dialects/whitespace/assembler/lowering.h"
#include "analysis/dialects/whitespace/flavours/flavoured_frontend.h"
#include "analysis/dialects/whitespace/flow/notes.h"
#include "analysis/dialects/whitespace/flow/stray_returns.h"
#include "analysis/dialects/whitespace/flow/underflows.h"
#include "analysis/dialects/whitespace/names/main_file.h"
#include "analysis/flow/errors.h"
#include "analysis/flow/reachability.h"
#include "analysis/flow/unreachable_code.h"

namespace polyasm::whitespace {
namespace {

/// A few lines can expand to millions of instructions. Nobody has asked for that here, so the
/// limits follow the size of the text.
AssemblyOptions optionsFor(const Document& document) {
  constexpr size_t kAllowance = 200'000;
  size_t size = kAllowance + document.text().size();
  for (const LinkedFile& seen : document.includeContext().seen)
    size += seen.document->text().size();
  AssemblyOptions options{.extensions = true};
  AssemblyLimits& limits = options.limits;
  limits.instructions = std::min(limits.instructions, size);
  limits.expansions = std::min(limits.expansions, size);
  limits.expandedBytes = std::min(limits.expandedBytes, 10 * size);
  return options;
}

Steps lowerInSteps(const Document& document, LoweredProgram& program) {
  Lowering lowering(document, optionsFor(document));
  while (lowering.step()) co_yield kItemDone;
  program = std::move(lowering).finish();
}

bool lacksLabel(const Finding& finding) { return finding.code == Code::UndefinedLabel; }

/// Whether the instructions mean what the text does. A library may use its includer's labels.
bool isMeaningful(const LoweredProgram& program) {
  return std::ranges::all_of(program.findings, [](const Finding& each) {
    return each.severity != Severity::Error || lacksLabel(each);
  });
}

bool seesError(const Document& document) {
  return std::ranges::any_of(document.includeContext().seen,
                             [](const LinkedFile& seen) { return hasAnyError(*seen.document); });
}

/// A library that nothing includes yet may pass for a main file, if some routine has an `end`.
bool startsWithRoutine(const ProgramFlow& flow) {
  return flow.graph[0].startsWithLabel && flow.graph[0].returns && !namesStart(flow.labelAt(0));
}

Steps reportUnreachable(ProgramFlow& flow, bool hasEnd, std::vector<Diagnostic>& found) {
  for (BlockId id = 0; id < flow.graph.size(); ++id) {
    // A file with no `end` may be a library that jumps over its routines.
    flow.graph[id].isEntry |= id == 0 || (!hasEnd && flow.graph[id].startsWithLabel);
    co_yield kItemDone;
  }
  co_yield markReached(flow.graph);
  InstructionLayout layout;
  layout.statementOf = [&](uint32_t instruction) { return flow.statementOf(instruction); };
  layout.isLocalLabel = [&](uint32_t instruction) { return flow.isLocalLabel(instruction); };
  layout.separator = static_cast<TokenKind>(Kind::Delimiter);
  co_yield reportUnreachableCode(flow.document, flow.graph, layout, found);
}

}  // namespace

Steps analyseFlow(const Document& document, FlowResults& results) {
  const bool mayBeMain = isMainFile(document);
  if ((!mayBeMain && !results.wantsNotes) || hasAnyError(document)) co_return;
  ProgramFlow flow(document);
  co_yield lowerInSteps(document, flow.program);
  if (!isMeaningful(flow.program)) co_return;
  co_yield summarise(flow);

  const bool isMain = mayBeMain && !startsWithRoutine(flow) && !seesError(document) &&
                      std::ranges::none_of(flow.program.findings, lacksLabel);
  if (results.wantsNotes) co_yield noteEffects(flow, isMain, results.notes);
  if (!isMain) co_return;
  co_yield findDepths(flow);
  const bool hasEnd = frontendOf(document).evidence().of(Op::End) > 0;
  // Any other file may be a fragment, which finds items on the stack when it starts.
  const bool isWhole = hasEnd || frontendOf(document).modes().declared;
  if (results.wantsNotes && isWhole) co_yield noteDepths(flow, results.notes);

  // Other options make another program, so nothing is certain.
  if (flow.program.hasConditionals) co_return;
  if (isWhole) co_yield reportUnderflows(flow, results.findings);
  co_yield reportStrayReturns(flow, isWhole, results.findings);
  co_yield reportUnreachable(flow, hasEnd, results.findings);
}

}  // namespace polyasm::whitespace
