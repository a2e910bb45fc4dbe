#include "tests/property/incremental.h"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <random>

#include "analysis/ide/definition.h"
#include "analysis/ide/diagnostics.h"
#include "analysis/ide/semantic_tokens.h"
#include "tests/support/marked_source.h"

namespace polyasm::test {
namespace {

constexpr unsigned kDefaultSeeds = 12;
constexpr unsigned kBatches = 40;

/// Works out lines afresh from a plain string, sharing no code with `SourceText`.
Position positionOf(const std::string& text, size_t offset) {
  Position position;
  for (size_t at = 0; at < offset; ++at) {
    const bool endsLine = text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n');
    position =
        endsLine ? Position{position.line + 1, 0} : Position{position.line, position.column + 1};
  }
  return position;
}

/// As a client holds them: each relative to the one before, so that a stale neighbour shows.
void appendRelative(uint32_t line, const std::vector<SemanticToken>& semanticTokens,
                    std::vector<SemanticToken>& relative) {
  uint32_t column = 0;
  for (const SemanticToken& each : semanticTokens) {
    relative.push_back({each.line - line, each.column - (each.line == line ? column : 0),
                        each.length, each.style});
    line = each.line;
    column = each.column;
  }
}

std::string showDiagnostics(const Document& document) {
  std::string shown;
  for (const Diagnostic& found : diagnostics(document)) shown += show(found) + "\n";
  return shown;
}

std::optional<Range> targetOf(const Document& document, Position cursor) {
  const auto found = definition(document, cursor);
  return found ? std::optional(found->target) : std::nullopt;
}

class Session {
 public:
  Session(const Reading& reading, std::string text, std::vector<std::string> fragments,
          unsigned seed)
      : reading_(reading),
        text_(std::move(text)),
        fragments_(std::move(fragments)),
        random_(seed),
        document_(reading.open(text_)) {
    fragments_.insert(fragments_.end(), {"\n", "\n", "\r", "\r\n", " ", "\t", "😀", "é", "a", "1",
                                         "\xEF\xBB\xBF", std::string(1, '\0')});
    appendRelative(0, takeSemanticTokens(*document_, ColumnUnit::Utf16), held_);
  }

  void editAndCompare() {
    // Undoing keeps the text near a valid program, where most of the rules apply.
    if (!undo_.empty() && below(3) == 0) {
      for (size_t count = 1 + below(undo_.size()); count > 0; --count) undoLast();
    } else {
      for (size_t count = 1 + below(4); count > 0; --count) randomEdit();
    }
    document_->analyse();
    const auto fresh = reading_.open(text_);
    INFO(text_);
    compareTokens(*fresh);
    if (below(4) != 0) compareSemanticTokens(*fresh);
    REQUIRE(showDiagnostics(*document_) == showDiagnostics(*fresh));
    REQUIRE(document_->flavour() == fresh->flavour());
    REQUIRE(document_->names().entryCount() == fresh->names().entryCount());
  }

 private:
  struct Edit {
    size_t offset;
    size_t length;
    std::string text;
  };

  size_t below(size_t bound) { return random_() % bound; }

  /// No position lies inside a character or between a CR and its LF.
  bool isBoundary(size_t at) const {
    if (at == 0 || at >= text_.size()) return true;
    return (static_cast<unsigned char>(text_[at]) & 0xC0U) != 0x80U &&
           (text_[at - 1] != '\r' || text_[at] != '\n');
  }

  size_t lineStart(size_t at) const { return at == 0 ? 0 : text_.rfind('\n', at - 1) + 1; }

  /// Widens the edit to boundaries, and returns its inverse.
  Edit apply(Edit edit) {
    size_t end = std::min(edit.offset + edit.length, text_.size());
    while (!isBoundary(edit.offset)) edit.text.insert(0, 1, text_[--edit.offset]);
    while (!isBoundary(end)) edit.text += text_[end++];
    document_->edit({positionOf(text_, edit.offset), positionOf(text_, end)}, edit.text);
    Edit inverse{edit.offset, edit.text.size(), text_.substr(edit.offset, end - edit.offset)};
    text_.replace(edit.offset, end - edit.offset, edit.text);
    return inverse;
  }

  void undoLast() {
    apply(undo_.back());
    undo_.pop_back();
  }

  size_t boundaryBefore(size_t at) const {
    at = std::min(at, text_.size());
    while (!isBoundary(at)) --at;
    return at;
  }

  void randomEdit() {
    size_t at = boundaryBefore(below(20) == 0 ? below(2) * text_.size() : below(text_.size() + 1));
    if (below(2) == 0) at = lineStart(at);
    const auto upTo = [&](size_t most) { return boundaryBefore(at + below(most)) - at; };
    const std::string& fragment = fragments_[below(fragments_.size())];
    const size_t from = lineStart(below(text_.size() + 1));
    const auto copy = [&](size_t most) {
      return text_.substr(
          from, std::max(lineStart(std::min(from + below(most), text_.size())), from) - from);
    };
    Edit edit{at, 0, fragment};
    switch (below(12)) {
      case 0: edit = {at, upTo(4000), ""}; break;
      case 1: edit = {at, 0, copy(4000)}; break;
      case 2: edit = {at, upTo(100), copy(100)}; break;
      case 3: edit = {at, upTo(40), ""}; break;
      case 4: edit = {at, upTo(4), ""}; break;
      case 5: edit = {at, upTo(8), fragment}; break;
      default: break;
    }
    undo_.push_back(apply(edit));
  }

  void compareTokens(const Document& fresh) {
    const SourceText& text = document_->text();
    REQUIRE(text.prefix(kMaxTextBytes) == text_);
    REQUIRE(text.size() == text_.size());
    REQUIRE(text.end() == positionOf(text_, text_.size()));
    for (uint32_t line = 0; line < text.lineCount(); ++line) {
      const auto tokens = text.lexedLine(line).tokens;
      if (!std::ranges::equal(tokens, fresh.text().lexedLine(line).tokens)) {
        FAIL("the tokens differ on line ", line);
      }
      for (const Token token : tokens) {
        const Position cursor{line, token.begin()};
        if (targetOf(*document_, cursor) != targetOf(fresh, cursor)) {
          FAIL("the definitions differ at ", show(Range{cursor, cursor}));
        }
      }
    }
  }

  void compareSemanticTokens(Document& fresh) {
    std::vector<SemanticToken> applied;
    auto kept = held_.cbegin();
    for (const SemanticTokenEdit& edit : takeSemanticTokenEdits(*document_, ColumnUnit::Utf16)) {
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

  const Reading& reading_;
  std::string text_;
  std::vector<std::string> fragments_;
  std::mt19937 random_;
  std::unique_ptr<Document> document_;
  std::vector<SemanticToken> held_;
  std::vector<Edit> undo_;
};

}  // namespace

void checkIncrementalEqualsFresh(const Reading& reading, const std::string& program,
                                 const std::vector<std::string>& fragments) {
  const char* chosen = std::getenv("POLYASM_SEEDS");
  const auto seeds = chosen != nullptr ? std::stoul(chosen) : kDefaultSeeds;
  for (unsigned seed = 0; seed < seeds; ++seed) {
    std::string text = program;
    while (seed % 3 == 0 && std::ranges::count(text, '\n') < 4 * std::ptrdiff_t{kPageLines}) {
      text += program;
    }
    Session session(reading, text, fragments, seed);
    for (unsigned batch = 0; batch < kBatches; ++batch) {
      INFO("seed ", seed, ", batch ", batch);
      session.editAndCompare();
    }
  }
}

}  // namespace polyasm::test
