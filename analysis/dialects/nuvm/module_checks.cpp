#include "analysis/dialects/nuvm/module_checks.h"

#include <fmt/format.h>

#include <array>
#include <bit>
#include <set>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/nuvm/symbols.h"
#include "analysis/document.h"
#include "lexer/dialects/nuvm/lexer.h"

namespace polyasm::nuvm {
namespace {

constexpr unsigned kParts = static_cast<unsigned>(Word::Code) + 1;
/// The first keyword of each part, or null.
using Parts = std::array<const Occurrence*, kParts>;

std::string keywordOf(unsigned part) { return quote(spellingOf(static_cast<Word>(part))); }

/// Visits the words from the last one backwards, for as long as `visit` returns true.
template <class Visit>
void forEachWordFromEnd(const SourceText& text, Visit visit) {
  for (uint32_t number = text.lineCount(); number-- > 0;) {
    const auto tokens = text.lexedLine(number).tokens;
    for (size_t i = tokens.size(); i-- > 0;) {
      const Range range{{number, tokens[i].begin()}, {number, tokens[i].end()}};
      if (!tokens[i].is(Kind::Comment) && !visit(tokens[i], range)) return;
    }
  }
}

/// The largest set of parts that are in order, as bits; moving the others mends the module. Of
/// equals, the one with the later parts, which are long.
unsigned partsInOrder(const Parts& parts, const NameIndex& names) {
  unsigned best = 0;
  for (unsigned set = 1; set < 1U << kParts; ++set) {
    const Occurrence* previous = nullptr;
    bool ordered = true;
    for (unsigned part = 0; part < kParts && ordered; ++part) {
      if ((set >> part & 1U) == 0) continue;
      ordered = parts[part] != nullptr &&
                (previous == nullptr || names.isBefore(*previous, *parts[part]));
      previous = parts[part];
    }
    if (ordered && std::popcount(set) >= std::popcount(best)) best = set;
  }
  return best;
}

void checkOrder(const Document& document, const Parts& parts, std::vector<Diagnostic>& found) {
  const unsigned ordered = partsInOrder(parts, document.names());
  for (unsigned part = 0; part < kParts; ++part) {
    if (parts[part] == nullptr || (ordered >> part & 1U) != 0) continue;
    found.push_back(
        {document.rangeOf(*parts[part]), Severity::Error, Code::MisplacedPart,
         fmt::format("{} must come {}", keywordOf(part),
                     part == 0 ? "first" : "right after the part " + keywordOf(part - 1))});
  }
}

/// What the missing `part` should come before: the first thing that belongs to it or a later one.
const Occurrence* successorOf(unsigned part, const Parts& parts, const NameIndex& names) {
  for (; part < kParts; ++part) {
    if (parts[part] != nullptr) return parts[part];
    const Occurrence* stray =
        names.earliest(names.find(partKey(static_cast<Word>(part))), Role::Read);
    if (stray != nullptr) return stray;
  }
  return nullptr;
}

/// Parts that are missing at the same place share one message.
void checkPresence(const Document& document, const Parts& parts, std::vector<Diagnostic>& found) {
  for (unsigned part = 0; part < kParts;) {
    const Occurrence* successor = successorOf(part, parts, document.names());
    const unsigned first = part;
    std::vector<std::string> missing;
    for (; part < kParts && parts[part] == nullptr &&
           successorOf(part, parts, document.names()) == successor;
         ++part) {
      missing.push_back(keywordOf(part));
    }
    if (missing.empty()) {
      ++part;
      continue;
    }
    Range range;
    if (successor != nullptr) {
      range = document.rangeOf(*successor);
    } else {
      forEachWordFromEnd(document.text(), [&](Token /*word*/, Range place) {
        range = place;
        return false;
      });
    }
    // Upstream's grammar lets this part be left out, though its assembler does not.
    const bool optional = missing.size() == 1 && static_cast<Word>(first) == Word::GlobalsCount;
    found.push_back({range, optional ? Severity::Warning : Severity::Error, Code::MissingPart,
                     fmt::format("the module lacks {} {}", fmt::join(missing, ", "),
                                 successor != nullptr ? "before this" : "at its end")});
  }
}

void checkLastLabels(const Document& document, std::vector<Diagnostic>& found) {
  std::set<Range> dangling;
  forEachWordFromEnd(document.text(), [&](Token word, Range range) {
    if (word.is(Kind::LabelDefinition)) dangling.insert(range);
    return word.is(Kind::LabelDefinition);
  });
  std::erase_if(found, [&](const Diagnostic& diagnostic) {
    return diagnostic.code == Code::UnusedLabel && dangling.contains(diagnostic.range);
  });
  for (const Range range : dangling) {
    found.push_back(
        {range, Severity::Warning, Code::DanglingLabel, "no instruction follows this label"});
  }
}

}  // namespace

void checkModule(const Document& document, std::vector<Diagnostic>& found) {
  const NameIndex& names = document.names();
  Parts parts{};
  for (unsigned part = 0; part < kParts; ++part) {
    parts[part] = names.definitionOf(names.find(partKey(static_cast<Word>(part))));
  }
  checkPresence(document, parts, found);
  checkOrder(document, parts, found);

  const Occurrence* constants = parts[static_cast<unsigned>(Word::Constants)];
  if (constants != nullptr && names.definitionOf(names.find(firstConstantKey())) == nullptr) {
    found.push_back({document.rangeOf(*constants), Severity::Error, Code::NoConstants,
                     "a module needs at least one constant, for its entry point"});
  }
  checkLastLabels(document, found);
}

}  // namespace polyasm::nuvm
