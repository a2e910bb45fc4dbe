#include "tests/property/random_editor.h"

#include <algorithm>

namespace polyasm::test {
namespace {

Position positionOf(const std::string& text, size_t offset) {
  Position position;
  for (size_t at = 0; at < offset; ++at) {
    const bool endsLine = text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n');
    position =
        endsLine ? Position{position.line + 1, 0} : Position{position.line, position.column + 1};
  }
  return position;
}

}  // namespace

RandomEditor::RandomEditor(Document& document, std::vector<std::string> fragments, unsigned seed)
    : document_(document),
      text_(document.text().prefix(kMaxTextBytes)),
      fragments_(std::move(fragments)),
      random_(seed) {
  fragments_.insert(fragments_.end(), {"\n", "\n", "\r", "\r\n", " ", "\t", "😀", "é", "a", "1",
                                       "\xEF\xBB\xBF", std::string(1, '\0')});
}

void RandomEditor::editBatch() {
  // Undoing keeps the text near a valid program, where most of the rules apply.
  if (!undo_.empty() && below(3) == 0) {
    for (size_t count = 1 + below(undo_.size()); count > 0; --count) {
      apply(undo_.back());
      undo_.pop_back();
    }
  } else {
    for (size_t count = 1 + below(4); count > 0; --count) undo_.push_back(apply(randomEdit()));
  }
}

Position RandomEditor::end() const { return positionOf(text_, text_.size()); }

/// No position lies inside a character, or between a CR and its LF.
bool RandomEditor::isBoundary(size_t at) const {
  if (at == 0 || at >= text_.size()) return true;
  return (static_cast<unsigned char>(text_[at]) & 0xC0U) != 0x80U &&
         (text_[at - 1] != '\r' || text_[at] != '\n');
}

size_t RandomEditor::boundaryBefore(size_t at) const {
  at = std::min(at, text_.size());
  while (!isBoundary(at)) --at;
  return at;
}

/// Widens the edit to boundaries, and returns its inverse.
RandomEditor::Edit RandomEditor::apply(Edit edit) {
  size_t end = std::min(edit.offset + edit.length, text_.size());
  while (!isBoundary(edit.offset)) edit.text.insert(0, 1, text_[--edit.offset]);
  while (!isBoundary(end)) edit.text += text_[end++];
  document_.edit({positionOf(text_, edit.offset), positionOf(text_, end)}, edit.text);
  Edit inverse{edit.offset, edit.text.size(), text_.substr(edit.offset, end - edit.offset)};
  text_.replace(edit.offset, end - edit.offset, edit.text);
  return inverse;
}

RandomEditor::Edit RandomEditor::randomEdit() {
  size_t at = boundaryBefore(below(20) == 0 ? below(2) * text_.size() : below(text_.size() + 1));
  if (below(2) == 0) at = lineStart(at);
  const auto upTo = [&](size_t most) { return boundaryBefore(at + below(most)) - at; };
  const std::string& fragment = fragments_[below(fragments_.size())];
  const size_t from = lineStart(below(text_.size() + 1));
  const auto copy = [&](size_t most) {
    return text_.substr(
        from, std::max(lineStart(std::min(from + below(most), text_.size())), from) - from);
  };
  switch (below(12)) {
    case 0: return {at, upTo(4000), ""};
    case 1: return {at, 0, copy(4000)};
    case 2: return {at, upTo(100), copy(100)};
    case 3: return {at, upTo(40), ""};
    case 4: return {at, upTo(4), ""};
    case 5: return {at, upTo(8), fragment};
    default: return {at, 0, fragment};
  }
}

}  // namespace polyasm::test
