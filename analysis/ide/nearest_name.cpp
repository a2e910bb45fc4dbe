#include "analysis/ide/nearest_name.h"

#include <algorithm>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/frontend.h"
#include "analysis/ide/completion.h"
#include "analysis/ide/ide_support.h"
#include "analysis/names/misspelling.h"

namespace polyasm {
namespace {

/// In a program with more entries or bytes than this, comparing a word with all names would be
/// felt.
constexpr size_t kMostEntriesCompared = 2000;
constexpr size_t kMostBytesCompared = size_t{256} << 10U;
constexpr size_t kMostFilesProbed = 8;
constexpr size_t kMostNamesMentioned = 20;
/// Each takes over a thousand lookups, which in a large program miss the cache.
constexpr size_t kMostNamesProbed = 8;

bool isLarge(const Document& document) {
  if (document.text().size() > kMostBytesCompared) return true;
  size_t entries = document.names().entryCount();
  for (const LinkedFile& seen : document.includeContext().seen) entries += seen.names->entryCount();
  return entries > kMostEntriesCompared;
}

/// The nearest of the names that completion would offer at that place.
std::optional<std::string> nearestOffered(const Document& document, const Diagnostic& diagnostic) {
  const Range word = wordAround(document, diagnostic.range.start);
  if (word != diagnostic.range) return std::nullopt;
  CompletionCollector all("");
  document.frontend().ide().complete(document, word.start, all);
  const std::vector<CompletionItem> items = std::move(all).ranked();
  const std::string written = document.text().slice(word);
  const std::string_view qualifier = document.frontend().punctuation().qualifier;
  std::vector<std::string_view> names;
  for (const CompletionItem& item : items) {
    std::string_view name = item.text;
    const bool scope = !qualifier.empty() && name.ends_with(qualifier);
    if (!item.kind || scope != (diagnostic.code == Code::UndefinedScope)) continue;
    name.remove_suffix(scope ? qualifier.size() : 0);
    if (name != written) names.push_back(name);
  }
  const auto name = nearest(written, names);
  return name ? std::optional(std::string(*name)) : std::nullopt;
}

/// A definition one slip away, in this file or in one of the nearest others.
FileOccurrence oneSlipFrom(const NameKey& key, const Document& document) {
  if (const Occurrence* own = similarDefinition(key, document.names())) return {&document, own};
  const std::span seen(document.includeContext().seen);
  for (const LinkedFile& file : seen.first(std::min(seen.size(), kMostFilesProbed))) {
    if (key.scope != kFileScope || !file.prefix.empty()) continue;
    if (const Occurrence* other = similarDefinition(key, *file.names))
      return {file.document, other};
  }
  return {};
}

/// The use's token, with the name of such a definition in place of its own.
std::optional<std::string> nearestProbed(const Document& document, const Occurrence& use) {
  const NameIndex& names = document.names();
  const Range token = document.rangeOf(use);
  const Range name = document.nameRangeOf(use);
  const std::string written = document.text().slice(name);
  for (const NameKey& key : document.frontend().definitionKeys(names[use.name], names)) {
    const auto [owner, definition] = oneSlipFrom(key, document);
    if (definition == nullptr) continue;
    const std::string meant = owner->text().slice(owner->nameRangeOf(*definition));
    const std::string_view candidate = meant;
    if (meant == written || !nearest(written, {&candidate, 1})) continue;
    return document.text()
        .slice({token.start, name.start})
        .append(meant)
        .append(document.text().slice({name.end, token.end}));
  }
  return std::nullopt;
}

}  // namespace

bool saysUndefined(Code code) {
  return code == Code::UndefinedLabel || code == Code::UndefinedScope ||
         code == Code::UndefinedConstant || code == Code::UndeclaredRegister ||
         code == Code::UnknownMnemonic;
}

std::optional<std::string> nearestName(const Document& document, const Diagnostic& diagnostic) {
  const Occurrence* use =
      saysUndefined(diagnostic.code) ? document.occurrenceAt(diagnostic.range.start) : nullptr;
  if (use == nullptr) return std::nullopt;
  // The fix agrees with the message, if that has a name.
  if (isLarge(document) && document.rangeOf(*use) == diagnostic.range) {
    if (auto name = nearestProbed(document, *use)) return name;
  }
  return nearestOffered(document, diagnostic);
}

void NearestNames::mention(const Occurrence& use, Diagnostic& diagnostic) {
  // The dialect may have a suggestion of its own, such as a mnemonic.
  if (!saysUndefined(diagnostic.code) || use.hidden || diagnostic.message.ends_with('?')) return;
  auto known = found_.find(use.name);
  if (known == found_.end()) {
    if (found_.size() == kMostNamesMentioned) return;
    const bool probes = isLarge(document_);
    if (probes && found_.size() == kMostNamesProbed) return;
    known = found_.emplace(use.name, std::nullopt).first;
    if (document_.definitionOf(use)) return;
    known->second = probes ? nearestProbed(document_, use) : nearestOffered(document_, diagnostic);
  }
  diagnostic.message += didYouMean(known->second);
}

}  // namespace polyasm
