#include "lexer/text/source_text.h"

#include <doctest/doctest.h>

#include "lexer/text/decode.h"

namespace polyasm {

using namespace std::string_literals;

TEST_CASE("LF, CRLF and a lone CR each end one line, and nothing else does") {
  const SourceText text("a\nb\r\nc\rd\f\xC2\x85\xE2\x80\xA8z\n");
  CHECK(text.lineCount() == 5);
  CHECK(text.line(1) == "b");
  CHECK(text.line(2) == "c");
  CHECK(text.line(4).empty());
  CHECK(SourceText("").lineCount() == 1);
}

TEST_CASE("an edit that joins a CR to an LF, or parts them, leaves the lines right") {
  SourceText text("a\rx\nb");
  text.replace({{1, 0}, {1, 1}}, "");
  CHECK(text.lineCount() == 2);
  CHECK(text.line(1) == "b");
  text.replace({{0, 1}, {1, 0}}, "\r \n");
  CHECK(text.lineCount() == 3);
  text.replace({{1, 1}, {1, 1}}, "\r");
  CHECK(text.lineCount() == 3);
  CHECK(text.prefix(100) == "a\r \r\nb");
}

TEST_CASE("positions past a line or the text mean its end") {
  SourceText text("ab\r\ncd");
  text.replace({{0, 99}, {0, 99}}, "X");
  text.replace({{7, 0}, {9, 9}}, "Y");
  CHECK(text.prefix(100) == "abX\r\ncdY");
  CHECK(text.slice({{0, 2}, {1, 1}}) == "X\r\nc");
  CHECK(text.prefix(4) == "abX\r");
}

TEST_CASE("columns count the unit asked for, and never split a character") {
  const std::string line = "é😀\tx\xFF";
  CHECK(lengthIn(ColumnUnit::Utf8, line) == 9);
  CHECK(lengthIn(ColumnUnit::Utf16, line) == 6);
  CHECK(lengthIn(ColumnUnit::Utf32, line) == 5);
  CHECK(byteColumn(line, 3, ColumnUnit::Utf16) == 6);
  CHECK(byteColumn(line, 2, ColumnUnit::Utf16) == 2);
  CHECK(byteColumn(line, 4, ColumnUnit::Utf8) == 2);
  CHECK(byteColumn(line, 99, ColumnUnit::Utf32) == 9);
}

TEST_CASE("a byte-order mark selects the encoding") {
  CHECK(decodeSource("\xEF\xBB\xBFz😀") == "z😀");
  CHECK(decodeSource("\xFF\xFEz\0\x3D\xD8\0\xDE"s) == "z😀");
  CHECK(decodeSource("\xFE\xFF\0z\xD8\x3D\xDE\0"s) == "z😀");
  CHECK(decodeSource("\xFF\xFE\0\0z\0\0\0\0\xF6\x01\0"s) == "z😀");
  CHECK(decodeSource("\0\0\xFE\xFF\0\0\0z\0\x01\xF6\0"s) == "z😀");
  CHECK(decodeSource("\xFF\xFE\x3D\xD8z\0q"s) == "\uFFFDz\uFFFD");
  CHECK(decodeSource("caf\xE9") == "caf\xE9");
}

}  // namespace polyasm
