#include "tests/support/edit_laws.h"

#include <doctest/doctest.h>
#include <fmt/core.h>
#include <algorithm>
#include <array>
#include <random>
#include "analysis/dump/tree_dump.h"
#include "analysis/frontend.h"
#include "analysis/ide/code_actions.h"
#include "analysis/ide/diagnostics.h"
#include "analysis/ide/formatting.h"
#include "analysis/ide/ide_support.h"
#include "analysis/ide/references.h"
#include "analysis/ide/rename.h"
#include "tests/support/reading.h"

namespace polyasm::test {

namespace {

std::string textOf(const Document& document) {
  return document.text().prefix(document.text().size());
}

size_t countErrors(const Document& document) {
  return std::ranges::count(diagnostics(document), Severity::Error, &Diagnostic::severity);
}

/// All that formatting must keep.
std::vector<std::string> essenceOf(const Document& document) {
  std::vector<std::string> essence;
  for (uint32_t number = 0; number < document.text().lineCount(); ++number) {
    const LexedLine line = document.text().lexedLine(number);
    for (const Token token : line.tokens)
      essence.push_back(fmt::format("{} {}", token.kind(), line.textOf(token)));
    essence.emplace_back(line.terminator);
  }
  for (const DumpedNode& node : dumpTree(document)) {
    essence.push_back(fmt::format("{} {}", node.depth, node.name));
    for (const Attribute& attribute : node.attributes) essence.push_back(attribute.value);
  }
  essence.push_back(std::to_string(countErrors(document)));
  return essence;
}

/// Where a position is once the edits are made, if they leave it alone. Only its line is exact.
uint32_t lineAfter(const std::vector<TextEdit>& edits, Position position) {
  uint32_t line = position.line;
  for (const TextEdit& edit : edits) {
    if (edit.range.end <= position)
      line += static_cast<uint32_t>(std::ranges::count(edit.text, '\n')) -
              (edit.range.end.line - edit.range.start.line);
  }
  return line;
}

size_t countLike(const Document& document, const Diagnostic& model, std::string_view text,
                 uint32_t line) {
  return std::ranges::count_if(diagnostics(document), [&](const Diagnostic& each) {
    return each.code == model.code && each.message == model.message &&
           each.range.start.line == line && document.text().slice(each.range).starts_with(text);
  });
}

void checkRename(const Document& document, Range place) {
  const std::string old = document.text().slice(place);
  INFO(fmt::format("renaming {} on line {}", old, place.start.line + 1));
  const bool numeric = old.find_first_not_of("0123456789") == std::string::npos;
  const auto renamed =
      analyseWithEdits(rename(document, place.start, numeric ? "1101001011" : old + "zq"));
  for (const auto& [original, copy] : renamed) CHECK(countErrors(*copy) <= countErrors(*original));

  // A name may have other spellings, such as in another case, which renaming back cannot know.
  const auto sites = occurrencesAt(document, place.start);
  const auto spelt = [&](const FileOccurrence& site) {
    return site.document->text().slice(site.document->nameRangeOf(*site.occurrence)) == old;
  };
  if (!std::ranges::all_of(sites, spelt)) return;
  const Document& copy = *renamed.at(&document);
  const Occurrence* before = document.occurrenceAt(place.start);
  Position cursor = place.start;
  copy.forEachOccurrenceOn(cursor.line, [&](const Occurrence& each) {
    if (before != nullptr && each.token == before->token && each.role == before->role &&
        !each.hidden)
      cursor = copy.nameRangeOf(each).start;
  });
  const auto restored = analyseWithEdits(rename(copy, cursor, old));
  for (const auto& each : renamed)
    CHECK_MESSAGE((textOf(*restored.at(each.second.get())) == textOf(*each.first)),
                  each.first->path());
}

}  // namespace

size_t checkRenames(const Document& document, size_t mostNames) {
  const NameIndex& names = document.names();
  size_t count = 0;
  names.forEachEntry([&](NameId id) {
    const Occurrence* definition = names.definitionOf(id);
    if (count == mostNames || definition == nullptr || definition->hidden ||
        !document.frontend().ide().canRename(names[id]))
      return;
    const Range place = document.nameRangeOf(*definition);
    if (place.start == place.end) return;
    try {
      checkRename(document, place);
      ++count;
    } catch (const RenameRefused& refusal) {
      const std::string_view reason = refusal.what();
      CHECK_MESSAGE(reason.ends_with("only running the program can tell of what"),
                    fmt::format("line {}: {}", place.start.line + 1, reason));
    }
  });
  for (uint32_t line = 0; line < document.text().lineCount(); ++line) {
    for (const ClassifiedToken& token : codeOn(document, line)) {
      const auto construct = document.frontend().ide().constructAt(document, token.start);
      if (!construct || construct->words.front().name != token.range()) continue;
      checkRename(document, token.range());
      ++count;
    }
  }
  return count;
}

void checkFormatting(const Document& document) {
  for (const FormatSettings& settings : {FormatSettings{}, FormatSettings{.tabs = true}}) {
    const auto copies = analyseWithEdits({{&document, formatting(document, settings)}});
    const Document& copy = *copies.at(&document);
    CHECK(essenceOf(copy) == essenceOf(document));
    // The formatted text is recognised as such without the setting.
    CHECK(formatting(copy).empty());
  }
}

size_t checkQuickFixes(const Document& document) {
  size_t count = 0;
  for (const Diagnostic& found : diagnostics(document)) {
    const std::string start = document.text().slice(found.range).substr(0, 2);
    for (const Fix& fix : quickFixes(document, found)) {
      const auto copies = analyseWithEdits({{&document, fix.edits}});
      CHECK_MESSAGE(
          countLike(*copies.at(&document), found, start, lineAfter(fix.edits, found.range.start)) <
              countLike(document, found, start, found.range.start.line),
          fmt::format("{} | {} | {}", document.text().line(found.range.start.line), show(found),
                      fix.title));
      ++count;
    }
  }
  return count;
}

size_t checkSpoiledCopies(const Document& document, size_t copies) {
  constexpr auto kSlips = std::to_array<std::string_view>(
      {"", "", "", "x", "9", "F", "(", ")", "]", "\"", ",", " ", "’", "\u00a0"});
  std::mt19937 random(static_cast<uint32_t>(document.text().size()));
  size_t count = 0;
  for (; copies > 0; --copies) {
    const auto line = static_cast<uint32_t>(random() % document.text().lineCount());
    const std::string_view text = document.text().line(line);
    const auto at = static_cast<uint32_t>(random() % (text.size() + 1));
    const std::string_view slip = kSlips[random() % kSlips.size()];
    const Range range{{line, byteColumn(text, at, ColumnUnit::Utf8)},
                      {line, byteColumn(text, slip.empty() ? at + 1 : at, ColumnUnit::Utf8)}};
    const auto spoiled = analyseWithEdits({{&document, {{range, std::string(slip)}}}});
    INFO(fmt::format("line {} spoiled: {}", line + 1, spoiled.at(&document)->text().line(line)));
    checkFormatting(*spoiled.at(&document));
    count += checkQuickFixes(*spoiled.at(&document));
  }
  return count;
}

}  // namespace polyasm::test
