#include "tests/support/flow_checks.h"

#include <doctest/doctest.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "analysis/dialects/whitespace/assembler/lowering.h"
#include "analysis/dialects/whitespace/flow/program_flow.h"
#include "analysis/ide/code_actions.h"
#include "tests/support/machine_run.h"
#include "tests/support/marked_source.h"

namespace polyasm::test {
namespace {

/// What the analysis says of one instruction.
struct Claim {
  DepthRange before;
  bool isUnreachable = false;
};

std::vector<Claim> claimsAbout(const whitespace::ProgramFlow& flow, const FlowResults& results) {
  std::vector<Claim> claims;
  for (BlockId id = 0; id < flow.graph.size(); ++id) {
    DepthRange depth = flow.arrivals[id].depth;
    for (uint32_t at = flow.graph[id].first; at < flow.graph[id].end; ++at) {
      const std::optional<Range> statement = flow.statementOf(at);
      claims.push_back({depth, std::ranges::any_of(results.findings, [&](const Diagnostic& each) {
                          return each.code == Code::UnreachableCode && statement &&
                                 each.range.holds(*statement);
                        })});
      depth = flow.changeAt(at).appliedTo(depth);
    }
  }
  return claims;
}

}  // namespace

FlowResults flowOf(const Document& document) {
  FlowResults results;
  document.dialect().analyseFlow(document, results).finish();
  std::ranges::stable_sort(results.findings, {}, &Diagnostic::range);
  return results;
}

void expectFlow(const Reading& reading, std::string_view marked) {
  const MarkedSource source(marked);
  const bool related = marked.find("⟦related") != std::string_view::npos;
  std::multiset<std::string> expected;
  for (const MarkedRange& mark : source.ranges)
    expected.insert(show(mark.range) + " " + mark.label);
  std::multiset<std::string> actual;
  for (const Diagnostic& found : flowOf(*reading.open(source.text)).findings) {
    actual.insert(fmt::format("{} {}", show(found.range), nameOf(found.code)));
    for (const RelatedPlace& place : found.related) {
      if (related) actual.insert(show(place.range) + " related");
    }
  }
  INFO(std::string(marked));
  CHECK(fmt::to_string(fmt::join(actual, ", ")) == fmt::to_string(fmt::join(expected, ", ")));
}

std::string afterFlowFix(const Reading& reading, std::string_view text) {
  const auto document = reading.open(text);
  const std::vector<Diagnostic> found = flowOf(*document).findings;
  REQUIRE_MESSAGE(!found.empty(), std::string(text));
  const std::vector<Fix> fixes = quickFixes(*document, found[0]);
  if (fixes.empty()) return std::string(text);
  for (std::vector<TextEdit> edits = fixes[0].edits; !edits.empty(); edits.pop_back())
    document->edit(edits.back().range, edits.back().text);
  return document->text().prefix(document->text().size());
}

uint64_t checkFlowIsSound(const Document& document, std::string_view input, uint64_t mostSteps,
                          const whitespace::MachineOptions& options) {
  whitespace::ProgramFlow flow(document);
  flow.program = whitespace::lower(document, {.extensions = true});
  if (flow.program.hasErrors) return 0;
  summarise(flow).finish();
  findDepths(flow).finish();
  const std::vector<Claim> claims = claimsAbout(flow, flowOf(document));

  MachineRun run(flow.program.bytecode, input, options);
  whitespace::Machine& machine = run.machine;
  // How many calls lie outside one that is said to have too few items, while that is in progress.
  std::optional<size_t> doomedCalls;
  size_t calls = 0;
  while (machine.steps() < mostSteps && machine.nextInstruction() < claims.size()) {
    const size_t at = machine.nextInstruction();
    const auto depth = static_cast<ItemCount>(machine.stackDepth());
    const auto [range, isUnreachable] = claims[at];
    if (isUnreachable || depth < range.least || depth > range.most) {
      FAIL_CHECK("line ", flow.program.placeOf(at).range.start.line + 1, " is run with depth ",
                 depth, ", not ", range.least, " to ", range.most,
                 "; unreachable: ", isUnreachable);
      break;
    }
    const auto& [op, operand] = flow.program.bytecode.instructions[at];
    if (machine.run(1) != whitespace::Stop::Paused) {
      CHECK(!(doomedCalls && op == whitespace::Op::End));
      break;
    }
    if (op == whitespace::Op::Call) {
      const BlockId routine =
          flow.graph.blockOf(static_cast<LabelNumber>(std::get<whitespace::LabelId>(operand)));
      if (!doomedCalls && depth < flow.summaries[routine].needs) doomedCalls = calls;
      ++calls;
    } else if (op == whitespace::Op::Ret && --calls == doomedCalls) {
      FAIL_CHECK("a call that is said to underflow has returned");
      break;
    }
  }
  return machine.steps();
}

}  // namespace polyasm::test
