#include <cstdlib>
#include "analysis/detection/dialect_choice.h"
#include "analysis/dialects/registry.h"
#include "analysis/document.h"
#include "analysis/dump/token_dump.h"
#include "analysis/dump/tree_dump.h"
#include "analysis/flow/flow_results.h"
#include "analysis/flow/steps.h"
#include "analysis/ide/call_hierarchy.h"
#include "analysis/ide/code_actions.h"
#include "analysis/ide/completion.h"
#include "analysis/ide/diagnostics.h"
#include "analysis/ide/folding_ranges.h"
#include "analysis/ide/formatting.h"
#include "analysis/ide/hover.h"
#include "analysis/ide/inlay_hints.h"
#include "analysis/ide/references.h"
#include "analysis/ide/rename.h"
#include "analysis/ide/selection_ranges.h"
#include "analysis/ide/semantic_tokens.h"
#include "analysis/ide/signature_help.h"
#include "lexer/support/unicode.h"
#include "lexer/text/decode.h"
#include "tests/fuzz/fuzz.h"

namespace polyasm::fuzz {

namespace {

void askAt(const Document& document, Position cursor) {
  hover(document, cursor);
  requireInText(document.text(), completions(document, cursor).word);
  signatureHelp(document, cursor);
  documentHighlights(document, cursor);
  refactorings(document, {cursor, document.text().end()});
  for (const auto& steps : selectionRanges(document, {&cursor, 1}))
    requireInText(document.text(), steps.at(0));
  if (const auto routine = routineAt(document, cursor)) {
    incomingCalls(document, cursor);
    outgoingCalls(document, routine->name);
  }
  try {
    rename(document, cursor, "other");
  } catch (const RenameRefused&) {
    return;  // Also an answer.
  }
}

}  // namespace

/// `POLYASM_DIALECT` names the dialect. The input's size picks the flavour and the cursor.
void tryInput(std::string_view input) {
  static const Dialect& kDialect = *findDialect(std::getenv("POLYASM_DIALECT"));
  const std::string text = decodeSource(std::string(input));
  for (const char* path : {"f.a", "f.asm", "f.mg", "f.wsf"})
    chooseDialect({.path = path, .text = text});
  const size_t flavour = input.size() % (2 * kDialect.flavours.size() + 1);
  Document document(kDialect, text,
                    flavour < kDialect.flavours.size() ? kDialect.flavours[flavour] : "");
  document.analyse();

  FlowResults flow;
  if (kDialect.analyseFlow != nullptr) kDialect.analyseFlow(document, flow).finish();

  size_t fixed = 0;
  for (const Diagnostic& found : diagnostics(document, {}, {}, flow.findings)) {
    requireInText(document.text(), found.range);
    for (std::string_view rest = found.message; !rest.empty();
         rest.remove_prefix(firstCharacter(rest).bytes))
      require(firstCharacter(rest).valid && firstCharacter(rest).value >= U' ',
              "a message is one line of UTF-8");
    if (++fixed > 3) continue;
    for (const Fix& fix : quickFixes(document, found)) {
      for (const TextEdit& edit : fix.edits) requireInText(document.text(), edit.range);
    }
  }
  takeSemanticTokens(document, ColumnUnit::Utf16);
  if (input.size() % 4 != 0) return;  // The rest takes several times as long.
  forEachToken(document, [&](const ListedToken& token) {
    requireInText(document.text(), {token.start, token.start});
  });
  for (const DumpedNode& node : dumpTree(document)) requireInText(document.text(), node.range);
  folds(document);
  inlayHints(document, {{}, document.text().end()});
  for (const TextEdit& edit : formatting(document)) requireInText(document.text(), edit.range);
  const auto line = static_cast<uint32_t>(input.size() / 3 % document.text().lineCount());
  const std::string_view within = document.text().line(line);
  askAt(document,
        {line, byteColumn(within, static_cast<uint32_t>(input.size() % (within.size() + 1)),
                          ColumnUnit::Utf8)});
}

}  // namespace polyasm::fuzz
