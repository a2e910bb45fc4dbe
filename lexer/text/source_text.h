// A text with its lines and their tokens. After an edit, only the lines concerned are lexed again.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lexer/text/line_rope.h"
#include "lexer/text/position.h"
#include "lexer/text/rows.h"
#include "lexer/token.h"

namespace polyasm {

inline constexpr size_t kMaxLines = 5'000'000;

/// Throws `std::length_error` if a text of this size would exceed `kMaxTextBytes` or `kMaxLines`.
void requireFit(size_t bytes, size_t lines = 1);

/// Is told about each line when it gets its tokens, and again before it loses them.
class LineObserver {
 public:
  virtual ~LineObserver() = default;
  virtual void lineLexed(const LexedLine& line) = 0;
  virtual void lineDropped(const LexedLine& line) = 0;
};

class SourceText {
 public:
  /// Throws `std::length_error` past `kMaxTextBytes` or `kMaxLines`.
  explicit SourceText(std::string_view text);

  size_t size() const { return size_; }
  /// At least 1: a final terminator is followed by an empty line.
  uint32_t lineCount() const { return lines_.lineCount(); }
  /// Without its terminator. The line must exist.
  std::string_view line(uint32_t number) const { return lexedLine(number).text; }
  /// The tokens are those of the last `relex`. The line must exist.
  [[gnu::always_inline]] LexedLine lexedLine(uint32_t number) const {
    const auto [id, row] = lines_.find(number);
    const Page& page = lines_.page(id);
    const RawLine raw = page.line(row);
    return {number, raw.text, raw.terminator, page.tokens[row], page.states[row].endState};
  }

  Position end() const;
  /// A column past its line means the line's end, and a line past the last means `end()`.
  Position clamp(Position position) const;
  std::string slice(Range range) const;
  std::string prefix(size_t maxBytes) const;

  /// Changes the text and leaves the lines concerned for `relex`. The range is clamped, and may be
  /// reversed. Throws `std::length_error` past either limit, and then changes nothing.
  LineChange replace(Range range, std::string_view replacement, LineObserver* observer = nullptr);

  /// Lexes each changed line, and those after it until the state at a line's end is the stored one.
  void relex(const Lexer& lexer, LineObserver& observer);

  /// Leaves every line for `relex`, as is needed when the lexer's settings change.
  void dropTokens(LineObserver& observer);

 private:
  /// A lexed line was lexed from the `endState` stored for the line above it.
  struct LineState {
    LexState endState = 0;
    bool lexed = false;
  };

  struct Page {
    static constexpr size_t kUnlexed = 0;
    static constexpr size_t kTallies = 1;

    /// With terminators.
    Rows<char, 2048> text;
    Rows<Token, 512> tokens;
    std::vector<LineState> states;

    uint32_t size() const { return static_cast<uint32_t>(states.size()); }
    RawLine line(uint32_t row) const {
      const std::span<const char> whole = text[row];
      size_t length = whole.size();
      if (length > 0 && whole[length - 1] == '\n') --length;
      if (length > 0 && whole[length - 1] == '\r') --length;
      return {{whole.data(), length}, {whole.data() + length, whole.size() - length}};
    }
    uint32_t tally(uint32_t row, size_t /*which*/) const { return states[row].lexed ? 0 : 1; }
    std::array<uint32_t, kTallies> tallies() const;
    void reserve(uint32_t rows) { states.reserve(rows); }
    void compact();
    void append(const Page& other, uint32_t row);
    void appendBlank(std::string_view line = {}, LexState endState = 0);
  };

  /// `text` holds whole lines; it lacks a final terminator only if it ends the whole text.
  LineChange replaceLines(uint32_t first, uint32_t removed, std::string_view text,
                          std::span<const uint32_t> ends);
  void dropLine(uint32_t number, LineObserver& observer);
  uint32_t relexFrom(uint32_t number, const Lexer& lexer, LineObserver& observer);

  LineRope<Page> lines_;
  size_t size_ = 0;
};

}  // namespace polyasm
