#include "server/cli/fingerprints.h"

#include <fmt/core.h>

namespace polyasm {
namespace {

// The hash is FNV-1a, which is the same on every machine and in every release.
constexpr uint64_t kOffsetBasis = 0xCBF29CE484222325;
constexpr uint64_t kPrime = 0x100000001B3;

/// Adds the text, less its blanks, and a mark for its end.
uint64_t addToHash(uint64_t hash, std::string_view text) {
  for (const char byte : text) {
    if (byte != ' ' && byte != '\t') hash = (hash ^ static_cast<unsigned char>(byte)) * kPrime;
  }
  return hash * kPrime;
}

}  // namespace

Fingerprints::Fingerprints(std::string_view fileName, const SourceText& text)
    : text_(text), fileHash_(addToHash(kOffsetBasis, fileName)) {}

std::string Fingerprints::next(const Diagnostic& diagnostic) {
  const uint32_t line = diagnostic.range.start.line;
  const auto [entry, isNew] = lineHashes_.try_emplace(line);
  if (isNew) entry->second = addToHash(fileHash_, text_.line(line));
  const uint64_t hash = addToHash(entry->second, nameOf(diagnostic.code));
  return fmt::format("{:016x}:{}", hash, ++occurrences_[hash]);
}

}  // namespace polyasm
