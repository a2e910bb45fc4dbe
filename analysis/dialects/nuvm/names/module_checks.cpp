#include "analysis/dialects/nuvm/names/module_checks.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <bitset>
#include <set>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/nuvm/names/name_model.h"
#include "lexer/dialects/nuvm/lexer.h"

namespace polyasm::nuvm {
namespace {

/// The order in which a module must have its parts. A `part` below is an index into this.
constexpr std::array kOrder = {Operation::Version, Operation::EntryPoint, Operation::GlobalsCount,
                               Operation::Constants, Operation::Code};
constexpr unsigned kParts = kOrder.size();

/// For each part, the first occurrence of its keyword, or null.
using Parts = std::array<const Occurrence*, kParts>;
using PartSet = std::bitset<kParts>;

const Occurrence* keywordStarting(Operation part, const NameIndex& names) {
  return names.definitionOf(names.find(partKey(part)));
}

std::string quotedKeyword(unsigned part) { return quote(spellingOf(kOrder[part])); }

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

bool areInOrder(PartSet set, const Parts& parts, const NameIndex& names) {
  const Occurrence* previous = nullptr;
  for (unsigned part = 0; part < kParts; ++part) {
    if (!set[part]) continue;
    if (parts[part] == nullptr) return false;
    if (previous != nullptr && !names.isBefore(*previous, *parts[part])) return false;
    previous = parts[part];
  }
  return true;
}

/// The largest set of parts that are already in order, so that the user is told to move as few as
/// possible. In a tie the later parts stay where they are, because they are the long ones.
PartSet partsInOrder(const Parts& parts, const NameIndex& names) {
  PartSet best;
  for (unsigned bits = 1; bits < 1U << kParts; ++bits) {
    const PartSet set(bits);
    if (set.count() >= best.count() && areInOrder(set, parts, names)) best = set;
  }
  return best;
}

void checkOrder(const Document& document, const Parts& parts, std::vector<Diagnostic>& found) {
  const PartSet ordered = partsInOrder(parts, document.names());
  for (unsigned part = 0; part < kParts; ++part) {
    if (parts[part] == nullptr || ordered[part]) continue;
    found.push_back(
        {document.rangeOf(*parts[part]), Severity::Error, Code::MisplacedPart,
         fmt::format("{} must come {}", quotedKeyword(part),
                     part == 0 ? "first" : "right after the part " + quotedKeyword(part - 1))});
  }
}

/// The place before which a missing part should be inserted: the first keyword or stray statement
/// that belongs to this part or to a later one. Null if the part belongs at the end.
const Occurrence* successorOf(unsigned part, const Parts& parts, const NameIndex& names) {
  for (; part < kParts; ++part) {
    if (parts[part] != nullptr) return parts[part];
    const Occurrence* stray = names.earliest(names.find(partKey(kOrder[part])), Role::Marker);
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
      missing.push_back(quotedKeyword(part));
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
    // nuvm's published grammar lets this part be left out, though its assembler does not.
    const bool optional = missing.size() == 1 && kOrder[first] == Operation::GlobalsCount;
    found.push_back({range, optional ? Severity::Warning : Severity::Error, Code::MissingPart,
                     fmt::format("the module lacks {} {}", fmt::join(missing, ", "),
                                 successor != nullptr ? "before this" : "at its end")});
  }
}

/// A label with no instruction after it gets this warning in place of the hint that it is unused.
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
    parts[part] = keywordStarting(kOrder[part], names);
  }
  checkPresence(document, parts, found);
  checkOrder(document, parts, found);

  const Occurrence* constants = keywordStarting(Operation::Constants, names);
  if (constants != nullptr && names.definitionOf(names.find(firstConstantKey())) == nullptr) {
    found.push_back({document.rangeOf(*constants), Severity::Error, Code::NoConstants,
                     "a module needs at least one constant, for its entry point"});
  }
  checkLastLabels(document, found);
}

}  // namespace polyasm::nuvm
