#include "tests/property/incremental.h"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <list>
#include <random>

#include "analysis/ide/code_actions.h"
#include "analysis/ide/definition.h"
#include "analysis/ide/diagnostics.h"
#include "analysis/ide/document_symbols.h"
#include "analysis/ide/folding_ranges.h"
#include "analysis/ide/references.h"
#include "analysis/ide/semantic_tokens.h"
#include "tests/property/random_editor.h"
#include "tests/support/marked_source.h"

namespace polyasm::test {
namespace {

constexpr unsigned kDefaultSeeds = 12;
constexpr unsigned kBatches = 40;
/// References and quick fixes are slow to find, so each comparison takes about so many of each.
constexpr size_t kSampled = 6;
constexpr size_t kFullyTriedLines = 20;

unsigned seedCount() {
  const char* chosen = std::getenv("POLYASM_SEEDS");
  return chosen != nullptr ? static_cast<unsigned>(std::stoul(chosen)) : kDefaultSeeds;
}

/// As a client holds them: each relative to the one before, so that a stale neighbour shows.
void appendRelative(uint32_t line, const std::vector<SemanticToken>& semanticTokens,
                    std::vector<SemanticToken>& relative) {
  uint32_t column = 0;
  for (const SemanticToken& each : semanticTokens) {
    relative.push_back({each.line - line, each.column - (each.line == line ? column : 0),
                        each.length, each.classification});
    line = each.line;
    column = each.column;
  }
}

std::string showDiagnostics(const Document& document, size_t sample) {
  std::string shown;
  const std::vector<Diagnostic> all = diagnostics(document);
  const size_t stride = all.size() / kSampled + 1;
  for (size_t i = 0; i < all.size(); ++i) {
    shown += show(all[i]) + "\n";
    for (const Fix& fix :
         (i + sample) % stride == 0 ? quickFixes(document, all[i]) : all[i].fixes) {
      for (const TextEdit& edit : fix.edits)
        shown += fmt::format("  {}: {} {}\n", fix.title, show(edit.range), edit.text);
    }
  }
  return shown;
}

std::string showStructure(const Document& document) {
  std::string shown;
  for (const OutlineEntry& entry : outline(document)) {
    shown += fmt::format("{} {} {} {} in {}\n", static_cast<int>(entry.kind), entry.title,
                         show(entry.name), show(entry.range), entry.parent.value_or(SIZE_MAX));
  }
  for (const Fold& fold : folds(document))
    shown += fmt::format("{}-{} {}\n", fold.firstLine, fold.lastLine, nameOf(fold.kind));
  return shown;
}

std::string showReferences(const Document& document, Position cursor) {
  std::string shown;
  for (const Reference& each : references(document, cursor))
    shown += fmt::format("{} {}\n", each.document->path(), show(each.range));
  return shown;
}

std::optional<std::pair<std::string, Range>> targetOf(const Document& document, Position cursor) {
  const auto found = definition(document, cursor);
  return found ? std::optional(std::pair(found->document->path(), found->target)) : std::nullopt;
}

/// A document under random edits, with the semantic tokens that a client would hold for it.
class EditedDocument {
 public:
  EditedDocument(Document& document, const std::vector<std::string>& fragments, unsigned seed)
      : editor(document, fragments, seed), document_(document), random_(seed) {
    appendRelative(0, takeSemanticTokens(document, ColumnUnit::Utf16), held_);
  }

  void compareWith(Document& fresh) {
    INFO(document_.path(), "\n", editor.text());
    compareTokens(fresh);
    // These two are caches, which must also catch up after several batches.
    if (random_() % 4 != 0) compareSemanticTokens(fresh);
    if (random_() % 4 != 0) REQUIRE(showStructure(document_) == showStructure(fresh));
    const size_t sample = random_();
    REQUIRE(showDiagnostics(document_, sample) == showDiagnostics(fresh, sample));
    compareReferences(fresh);
    REQUIRE(document_.flavour() == fresh.flavour());
    REQUIRE(document_.names().entryCount() == fresh.names().entryCount());
  }

  Document& document() { return document_; }

  RandomEditor editor;

 private:
  void compareTokens(const Document& fresh) {
    const SourceText& text = document_.text();
    REQUIRE(text.prefix(kMaxTextBytes) == editor.text());
    REQUIRE(text.size() == editor.text().size());
    REQUIRE(text.end() == editor.end());
    for (uint32_t line = 0; line < text.lineCount(); ++line) {
      const auto tokens = text.lexedLine(line).tokens;
      if (!std::ranges::equal(tokens, fresh.text().lexedLine(line).tokens)) {
        FAIL("the tokens differ on line ", line);
      }
      // The target of a token that is no name, such as a closer, takes a parse of its whole form.
      const bool triesAllTokens = random_() % text.lineCount() < kFullyTriedLines;
      for (const Token token : tokens) {
        const Position cursor{line, token.begin()};
        const bool isName =
            document_.occurrenceAt(cursor) != nullptr || fresh.occurrenceAt(cursor) != nullptr;
        if (!isName && !triesAllTokens) continue;
        if (targetOf(document_, cursor) != targetOf(fresh, cursor)) {
          FAIL("the definitions differ at ", show(Range{cursor, cursor}));
        }
      }
    }
  }

  void compareReferences(const Document& fresh) {
    for (size_t i = 0; i < kSampled; ++i) {
      const auto line = static_cast<uint32_t>(random_() % fresh.text().lineCount());
      const auto tokens = fresh.text().lexedLine(line).tokens;
      if (tokens.empty()) continue;
      const Position cursor{line, tokens[random_() % tokens.size()].begin()};
      REQUIRE(showReferences(document_, cursor) == showReferences(fresh, cursor));
    }
  }

  void compareSemanticTokens(Document& fresh) {
    std::vector<SemanticToken> applied;
    auto kept = held_.cbegin();
    for (const SemanticTokenEdit& edit : takeSemanticTokenEdits(document_, ColumnUnit::Utf16)) {
      REQUIRE(edit.start + edit.removed <= held_.size());
      REQUIRE(edit.start >= kept - held_.cbegin());
      applied.insert(applied.end(), kept, held_.cbegin() + edit.start);
      appendRelative(edit.previousLine, edit.added, applied);
      kept = held_.cbegin() + edit.start + edit.removed;
    }
    applied.insert(applied.end(), kept, held_.cend());
    held_ = std::move(applied);

    std::vector<SemanticToken> expected;
    appendRelative(0, takeSemanticTokens(fresh, ColumnUnit::Utf16), expected);
    REQUIRE(held_ == expected);
  }

  Document& document_;
  std::mt19937 random_;
  std::vector<SemanticToken> held_;
};

}  // namespace

void checkIncrementalEqualsFresh(const Reading& reading, const std::string& program,
                                 const std::vector<std::string>& fragments) {
  for (unsigned seed = 0; seed < seedCount(); ++seed) {
    std::string text = program;
    while (seed % 3 == 0 && std::ranges::count(text, '\n') < 4 * std::ptrdiff_t{kPageLines}) {
      text += program;
    }
    const auto document = reading.open(text);
    EditedDocument edited(*document, fragments, seed);
    for (unsigned batch = 0; batch < kBatches; ++batch) {
      INFO("seed ", seed, ", batch ", batch);
      edited.editor.editBatch();
      document->analyse();
      edited.compareWith(*reading.open(edited.editor.text()));
    }
  }
}

void checkProgramEqualsFresh(std::string_view dialect, const MemoryProgram::Texts& files,
                             const std::vector<std::string>& fragments) {
  for (unsigned seed = 0; seed < seedCount(); ++seed) {
    std::mt19937 random(seed);
    MemoryProgram program(dialect, files);
    for (const auto& [name, text] : files) program.open(name);
    std::list<EditedDocument> edited;
    for (const auto& [name, text] : files) edited.emplace_back(program[name], fragments, random());

    for (unsigned batch = 0; batch < kBatches; ++batch) {
      const auto pick = [&]() -> EditedDocument& {
        return *std::next(edited.begin(), static_cast<ptrdiff_t>(random() % edited.size()));
      };
      EditedDocument& chosen = pick();
      chosen.editor.editBatch();
      // Sometimes a file is closed along with the edit, and opened again afterwards.
      const Document& other = pick().document();
      const bool closes = &other != &chosen.document() && random() % 3 == 0;
      if (closes) program.program().remove({&other});
      program.noteEdit(chosen.document());
      if (closes) program.open(other.path());

      MemoryProgram::Texts texts;
      std::string all;
      for (EditedDocument& each : edited) {
        texts[each.document().path()] = each.editor.text();
        all += fmt::format("\n== {}\n{}", each.document().path(), each.editor.text());
      }
      INFO("seed ", seed, ", batch ", batch, all);
      MemoryProgram fresh(dialect, texts);
      // In the opposite order, which must make no difference.
      std::for_each(texts.rbegin(), texts.rend(),
                    [&](const auto& file) { fresh.open(file.first); });
      for (EditedDocument& each : edited) each.compareWith(fresh[each.document().path()]);
    }
  }
}

}  // namespace polyasm::test
