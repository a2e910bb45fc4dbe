#include "server/configuration/mnemonic_edit.h"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "lexer/support/ascii.h"
#include "server/configuration/layer.h"
#include "server/configuration/toml_value.h"

namespace polyasm {
namespace {

constexpr ByteSet kBareKeyBytes = kLetters | kDigits | ByteSet("_-");

/// A mnemonic has no quote, so single quotes need no escapes.
std::string keyFor(std::string_view word) {
  return kBareKeyBytes.spans(word) ? std::string(word) : fmt::format("'{}'", word);
}

std::string_view lineEndIn(const SourceText& text) {
  return text.lexedLine(0).terminator == "\r\n" ? "\r\n" : "\n";
}

TextEdit insertionAt(Position place, std::string text) { return {{place, place}, std::move(text)}; }

TextEdit insertionBelow(const SourceText& text, uint32_t line, std::string_view statement) {
  if (line + 1 < text.lineCount())
    return insertionAt({line + 1, 0}, fmt::format("{}{}", statement, lineEndIn(text)));
  return insertionAt(text.end(), fmt::format("{0}{1}{0}", lineEndIn(text), statement));
}

TextEdit newTable(const SourceText& text, std::string_view entry) {
  const std::string_view lineEnd = lineEndIn(text);
  std::string table = fmt::format("[mnemonics]{0}{1}{0}", lineEnd, entry);
  const Position end = text.end();
  if (end.column > 0) table.insert(0, lineEnd);
  if (end.column > 0 || (end.line > 0 && !text.line(end.line - 1).empty()))
    table.insert(0, lineEnd);
  return insertionAt(end, std::move(table));
}

TextEdit newEntry(const SourceText& text, const Value& table, std::string_view entry) {
  const Position key = table.keyRange.start;
  Position last = table.keyRange.end;
  for (const Value& item : table.items) last = std::max(last, item.range.end);
  const std::string_view line = text.line(key.line);
  if (line.substr(0, key.column).find('[') != std::string_view::npos)
    return insertionBelow(text, last.line, entry);
  const size_t sign = line.find_first_of(".{", key.column);
  if (sign == std::string_view::npos || line[sign] == '.')
    return insertionBelow(text, last.line, fmt::format("mnemonics.{}", entry));
  if (!table.items.empty()) return insertionAt(last, fmt::format(", {}", entry));
  return insertionAt({key.line, static_cast<uint32_t>(sign + 1)}, fmt::format(" {} ", entry));
}

TextEdit editIn(const SourceText& text, const Value& root, std::string_view word,
                std::string_view instruction) {
  const std::string value = fmt::format("\"{}\"", instruction);
  const std::string entry = fmt::format("{} = {}", keyFor(word), value);
  const auto table = std::ranges::find(root.items, "mnemonics", &Value::key);
  if (table == root.items.end()) return newTable(text, entry);
  for (const Value& item : table->items) {
    if (toLower(item.key) == toLower(word)) return {item.range, value};
  }
  return newEntry(text, *table, entry);
}

}  // namespace

std::optional<TextEdit> mnemonicEdit(const SourceText& text, std::string_view word,
                                     std::string_view instruction) {
  std::vector<Diagnostic> problems;
  TextEdit edit = editIn(text, readToml(text, problems), word, instruction);

  SourceText edited(text.prefix(text.size()));
  edited.replace(edit.range, edit.text);
  const TaughtMnemonics taught = readLayer(readToml(edited, problems)).mnemonics;
  const auto entry = taught.find(toLower(word));
  const bool works = entry != taught.end() && entry->second == instruction && problems.empty();
  return works ? std::optional(std::move(edit)) : std::nullopt;
}

}  // namespace polyasm
