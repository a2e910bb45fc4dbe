#include <doctest/doctest.h>

#include <boost/property_tree/xml_parser.hpp>
#include <sstream>

#include "analysis/dump/token_dump.h"
#include "analysis/dump/tree_xml.h"
#include "tests/support/files.h"
#include "tests/support/on_disk.h"

namespace polyasm::test {
namespace {

using boost::property_tree::ptree;

void sortAttributes(ptree& element) {
  element.data().clear();
  for (auto& [name, child] : element) {
    if (name == "<xmlattr>") {
      child.sort();
    } else {
      sortAttributes(child);
    }
  }
}

/// Keeps only the elements and their attributes, so that layout does not matter.
ptree readXml(const std::string& xml) {
  std::istringstream stream(xml);
  ptree tree;
  boost::property_tree::read_xml(stream, tree);
  sortAttributes(tree);
  return tree;
}

ptree expectedFor(const CorpusFile& file) {
  return readXml(readSource(std::filesystem::path(file.path).replace_extension(".xml")));
}

}  // namespace

TEST_CASE("Monogram corpus: every file is recognised, and gets its verdict") {
  for (const CorpusFile& file : corpusFiles("monogram")) {
    INFO(file.path.string());
    const OnDisk read(file.path);
    REQUIRE(read.document() != nullptr);
    CHECK(read.document()->dialect().id == "monogram");
    CHECK(read.diagnostics(Severity::Error).size() == (file.verdict == "invalid" ? 1 : 0));
    if (file.verdict == "quirk") CHECK_FALSE(read.diagnostics(Severity::Warning).empty());
  }
}

TEST_CASE("Monogram corpus: the trees and the values of numbers are the reference's") {
  int trees = 0;
  int numbers = 0;
  for (const CorpusFile& file : corpusFiles("monogram")) {
    INFO(file.path.string());
    const OnDisk read(file.path);
    if (file.note.ends_with("expected XML beside it")) {
      ++trees;
      CHECK((readXml(toXml(dumpTree(*read.document()))) == expectedFor(file)));
    } else if (file.note.ends_with("--decimal)")) {
      forEachToken(*read.document(), [&](const ListedToken& token) {
        ++numbers;
        CHECK(token.attributes.at(0).value ==
              expectedFor(file).get<std::string>("unit.number.<xmlattr>.decimal"));
      });
    }
  }
  MESSAGE(trees, " trees and ", numbers, " numbers compared");
}

}  // namespace polyasm::test
