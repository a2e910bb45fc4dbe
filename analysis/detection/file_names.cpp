#include "analysis/detection/file_names.h"

#include <algorithm>
#include <unordered_set>

#include "lexer/support/ascii.h"

namespace polyasm {
namespace {

constexpr std::string_view kOtherExtensions =
    // Documents and markup.
    "adoc asciidoc bib creole csv diff doc docx dtd eml haml htm html info ipynb jade latex log "
    "lst man markdown md mdown mdx mediawiki mkd org patch pdf po pod pot pug qmd rdoc rmd rst "
    "rtf sgml srt sty svg tex texi texinfo textile tsv typ vtt wiki xhtml xml xsd xsl xslt "
    // Data, settings and builds.
    "ac am bazel bzl cfg cmake cmp conf css dockerfile dot env gn gradle graphql hcl ini json "
    "json5 jsonc jsonl ld less lock m4 mak make map mk ninja nix plist properties proto sass scss "
    "sln tf toml tst yaml yml "
    // Other assembly and stack languages.
    "4th 68k a51 a65 a80 a86 bc bf cil dasm dc eps evm factor fasm fift forth frt fs fth hack "
    "huff il inc j jasm ll mac masm masm32 mips mlir nasm porth ps ptx s s43 smali spim tal teal "
    "vm wast wat x68 yasm yul z80 "
    // Other programming languages.
    "abap ada adb ads agda ahk apl applescript as asp aspx au3 awk b bas bash bat c c++ cbl cc "
    "cjs cl clj cljc cljs cls cmd cob coffee cpp cr cs csh cu cxx d dart e el elm erl ex exs f "
    "f03 f08 f77 f90 f95 fish fnl for fsi fsx ftn gd gleam glsl go groovy h h++ hh hlsl hpp hrl "
    "hs hx hxx i3 icn idr ig ino janet java jl js jsp jsx ksh kt kts l lean lhs lisp lol lsp lua "
    "m m3 mjs ml mli mm mod moon nim nut odin p pas php pl pm pp prg pro ps1 psm1 purs pxd py pyi "
    "pyw pyx r raku rb re red rex rexx rkt rs sas sc scala scm sed sh sml sno sol sql ss st sv "
    "svelte svh swift t tcl ts tsx v vala vb vba vbs vhd vhdl vim vue wl y zig zsh";

/// These are documents or build files when they have no extension, or `.txt`.
constexpr std::string_view kOtherNames =
    "authors changelog changes cmakelists contributing copying dockerfile gemfile gnumakefile "
    "history install licence license makefile news notice rakefile readme requirements todo";

constexpr std::string_view kBackupExtensions =
    "backup base bck bk bkp local mine new old orig original rej remote sav save swo swp theirs "
    "tmp working";

std::unordered_set<std::string_view> setOf(std::string_view words) {
  std::unordered_set<std::string_view> set;
  forEachWord(words, [&](std::string_view word) { set.insert(word); });
  return set;
}

struct Name {
  /// Both are in lower case, and without the dot between them.
  std::string stem;
  std::string extension;
};

Name nameOf(std::string_view path) {
  const std::string name = toLower(path.substr(path.find_last_of("/\\") + 1));
  const size_t dot = name.rfind('.');
  if (dot == std::string::npos) return {name, ""};
  return {name.substr(0, dot), name.substr(dot + 1)};
}

/// `git mergetool` makes names such as `main_BASE_1234.wsa`. Case matters, as `to_base_10.wsa`
/// shows.
bool isMergeToolCopy(std::string_view path) {
  const std::string_view stem = path.substr(0, path.size() - extensionOf(path).size());
  const size_t number = stem.find_last_not_of("0123456789") + 1;
  if (number == stem.size()) return false;
  return std::ranges::any_of(
      std::initializer_list<std::string_view>{"_BASE_", "_LOCAL_", "_REMOTE_", "_BACKUP_"},
      [&](std::string_view side) { return stem.substr(0, number).ends_with(side); });
}

bool isBackup(const Name& name) {
  static const auto kBackups = setOf(kBackupExtensions);
  const auto& [stem, extension] = name;
  const std::string_view ending = extension.empty() ? stem : extension;
  // Emacs saves `a.wsa~`, `a.wsa.~1~` and `#a.wsa#`, and git leaves `a.wsa~HEAD`.
  if (extension.find('~') != std::string::npos || ending.ends_with('~') || ending.ends_with('#'))
    return true;
  if (kBackups.contains(extension) || extension.ends_with("_bak")) return true;
  // The rest are backups only after another extension: `a.wsa.bak`, `a.wsa.1`, `a.wsa.r12`,
  // `a.wsa.dpkg-old`. A plain `a.bak` is left to the dialects, since one flavour has such sources.
  const std::string_view revision = ending.substr(ending.starts_with('r') ? 1 : 0);
  return stem.find('.', 1) != std::string::npos &&
         (ending.starts_with("bak") || kDigits.spans(revision) || ending.starts_with("dpkg-") ||
          ending.starts_with("rpm"));
}

}  // namespace

std::string extensionOf(std::string_view path) {
  const size_t dot = path.find_last_of("./\\");
  return dot == std::string_view::npos || path[dot] != '.' ? "" : toLower(path.substr(dot));
}

std::optional<Rejection> ruledOutByName(std::string_view path) {
  static const auto kExtensions = setOf(kOtherExtensions);
  static const auto kNames = setOf(kOtherNames);
  const Name name = nameOf(path);
  const auto& [stem, extension] = name;
  if (isBackup(name) || isMergeToolCopy(path)) return Rejection::Backup;
  if (extension == "ws") return Rejection::WhitespaceProgram;
  const bool isPlain = extension.empty() || extension == "txt";
  if (kExtensions.contains(extension) || (isPlain && kNames.contains(stem)))
    return Rejection::OtherName;
  return std::nullopt;
}

}  // namespace polyasm
