#include <doctest/doctest.h>

#include <map>

#include "analysis/dump/token_dump.h"
#include "tests/support/files.h"
#include "tests/support/reading.h"

namespace polyasm::test {
namespace {

constexpr Reading kNuvm{"nuvm"};

/// Our kind, and notation if any, for a token type of the reference assembler.
std::string ourKind(const std::string& theirs) {
  if (theirs.starts_with("OP_")) return "opcode";
  if (theirs.starts_with("KW_")) return "keyword";
  static const std::map<std::string, std::string> kKinds = {
      {"UNRECOGNIZED_OPCODE", "unknown-opcode"},
      {"UNRECOGNIZED_KW", "unknown-keyword"},
      {"DEC_INTEGER", "number decimal"},
      {"HEX_INTEGER", "number hexadecimal"},
      {"REAL", "number real"},
      {"STRING", "string"},
      {"LABEL_DEF", "label-definition"},
      {"LABEL", "label-reference"},
      {"REGISTER", "register"}};
  return kKinds.at(theirs);
}

}  // namespace

TEST_CASE("nuvm corpus: every file gets its verdict") {
  for (const CorpusFile& file : corpusFiles("nuvm")) {
    INFO(file.path.string());
    const auto document = kNuvm.open(readSource(file.path));
    // An assembler accepted every quirk here, so none is an error.
    CHECK(draws(*document, Severity::Error) == (file.verdict == "invalid"));
    if (file.note.find("warning") != std::string::npos) CHECK(draws(*document, Severity::Warning));
  }
}

TEST_CASE("nuvm corpus: every lexeme is classed as the reference classes it") {
  const auto folder = corpusFolder("nuvm");
  if (!folder) return;
  for (const auto& row : readTable(*folder / "tokens.expected.tsv")) {
    std::string kind;
    forEachToken(*kNuvm.open(row.at(0)), [&](const ListedToken& token) {
      kind += token.kind;
      for (const Attribute& attribute : token.attributes) {
        if (attribute.name == "notation") kind += " " + attribute.value;
      }
    });
    INFO(row.at(0));
    CHECK(kind == ourKind(row.at(1)));
  }
}

}  // namespace polyasm::test
