#include "server/workspace/file_moves.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "analysis/frontend.h"
#include "analysis/ide/ide_support.h"
#include "analysis/ide/include_spelling.h"
#include "lexer/support/unicode.h"

namespace polyasm {
namespace {

/// Whether the language reads the spelling back in the place of this include. A blank or a quote in
/// a file's name may keep it from that.
bool canWrite(const Document& document, const PlacedInclude& placed, const std::string& spelling) {
  Document copy(document.dialect(), document.text().prefix(kMaxTextBytes), document.flavour(),
                document.path());
  copy.edit(spellingRange(document, placed), spelling);
  copy.analyse();
  return std::ranges::any_of(copy.includes(), [&](const PlacedInclude& each) {
    return each.range.start == placed.range.start && each.include.spelling == spelling;
  });
}

bool canWritePrefix(const Document& document, std::string_view prefix) {
  const ByteSet& bytes = document.frontend().ide().wordBytes();
  return std::ranges::all_of(prefix,
                             [&](char byte) { return bytes.contains(byte) || !isAscii(byte); });
}

/// The names of a module are written with a prefix that comes from its file's name.
void changePrefix(const Document& user, const std::string& before, const std::string& after,
                  ProgramEdits& edits) {
  for (uint32_t line = 0; line < user.text().lineCount(); ++line) {
    user.forEachOccurrenceOn(line, [&](const Occurrence& each) {
      const NameEntry& entry = user.names()[each.name];
      if (each.hidden || !entry.text().starts_with(before) || entry.isDefined()) return;
      const Position start = user.rangeOf(each).start;
      const Range prefix{start, {line, start.column + static_cast<uint32_t>(before.size())}};
      std::vector<TextEdit>& changes = edits[&user];
      if (user.text().slice(prefix) == before &&
          std::ranges::count(changes, prefix, &TextEdit::range) == 0)
        changes.push_back({prefix, after});
    });
  }
}

/// The path without the links in its folders, and in the letter case of the disk. The file itself
/// may be a link, or may not exist.
std::string realPathOf(const std::string& path) {
  return isLink(path) ? entryPath(identityOf(parentOf(path)), fileNameOf(path)) : identityOf(path);
}

std::string movedAsSpelt(const std::string& path, const std::vector<FileMove>& moves) {
  for (const auto& [from, to] : moves) {
    if (path == from || isWithin(path, from)) return to + path.substr(from.size());
  }
  return path;
}

class MoveEditor {
 public:
  MoveEditor(const FileStore& files, const std::vector<FileMove>& moves, MoveEdits& result)
      : files_(files), forth_(moves), back_(reversed(moves)), result_(result) {}

  void follow(const File& file) {
    const Document& document = *file.source.document();
    const IncludeOrigin origin = files_.originOf(file);
    IncludeOrigin moved = origin;
    if (const std::string path = forth_.apply(document.path()); path != document.path())
      moved.place = {parentOf(path)};
    for (const PlacedInclude& placed : document.includes()) {
      if (!followInclude(document, placed, origin, moved))
        result_.stranded.push_back(
            fmt::format("{}:{}", document.fileName(), placed.range.start.line + 1));
    }
    for (const Include& include : document.frontend().implicitIncludes()) {
      const IncludeSearch search = searchFor(document, include);
      const auto before = locateNow(origin, search);
      if (before && before->path != document.path() &&
          !leadsTo(forth_.apply(before->path), moved, search))
        result_.stranded.emplace_back(document.fileName());
    }
  }

 private:
  static std::vector<FileMove> reversed(std::vector<FileMove> moves) {
    for (FileMove& move : moves) std::swap(move.from, move.to);
    return moves;
  }

  /// Returns false if the include cannot be written so that it finds its file.
  bool followInclude(const Document& document, const PlacedInclude& placed,
                     const IncludeOrigin& origin, const IncludeOrigin& moved) {
    const IncludeSearch search = searchFor(document, placed.include);
    const auto before = locateNow(origin, search);
    if (!before) return true;
    const std::string target = forth_.apply(before->path);
    const bool wasBeside = before->folder == origin.place.folder;
    const std::string sameBase = forth_.apply(before->folder);
    // We look in more places than any one assembler does, so it is not enough that we find the
    // file.
    if (const auto after = leadsTo(target, moved, search); after && after->name == before->name) {
      if (wasBeside && after->folder == moved.place.folder) return true;
      if (after->folder == sameBase && !(wasBeside && search.notAbove)) return true;
    }

    // A path that started from the file's own folder should do so again, and likewise for a root.
    std::vector<std::string> bases = foldersToSearch(moved, search);
    std::stable_partition(bases.begin(), bases.end(), [&](const std::string& base) {
      return base == (wasBeside && !search.rootsFirst ? moved.place.folder : sameBase);
    });
    for (const std::string& base : bases) {
      for (const std::string& spelling :
           spellingsFor(document, placed.include, pathFrom(base, target))) {
        const IncludeSearch after = searchFor(document, {spelling, placed.include.kind});
        if (!leadsTo(target, moved, after) || !canWrite(document, placed, spelling) ||
            !canWritePrefix(document, after.prefix))
          continue;
        if (spelling != placed.include.spelling)
          result_.edits[&document].push_back({spellingRange(document, placed), spelling});
        if (after.prefix != search.prefix) changePrefixes(document, search.prefix, after.prefix);
        return true;
      }
    }
    return false;
  }

  /// As it is spelt if that stays below the folder, and otherwise as the system would follow it.
  static std::string pathFrom(const std::string& folder, const std::string& target) {
    return isWithin(target, folder) ? relativePath(target, folder)
                                    : relativePath(realPathOf(target), identityOf(folder));
  }

  void changePrefixes(const Document& importer, const std::string& before,
                      const std::string& after) {
    changePrefix(importer, before, after, result_.edits);
    for (const LinkedFile& user : importer.includeContext().seenBy)
      changePrefix(*user.document, before, after, result_.edits);
  }

  std::optional<LocatedInclude> locateNow(const IncludeOrigin& origin,
                                          const IncludeSearch& search) const {
    return locateInclude(origin, search, std::bind_front(&FileStore::exists, &files_));
  }

  /// Where the search will find the target after the moves; nothing if it will not.
  std::optional<LocatedInclude> leadsTo(const std::string& target, const IncludeOrigin& origin,
                                        const IncludeSearch& search) const {
    auto located = locateInclude(origin, search, [&](const std::string& path) {
      const std::string old = back_.apply(path);
      if (old != path && files_.exists(old)) return true;
      return forth_.apply(path) == path && files_.exists(path);
    });
    return located && realPathOf(located->path) == realPathOf(target) ? located : std::nullopt;
  }

  const FileStore& files_;
  FileMoves forth_;
  FileMoves back_;
  MoveEdits& result_;
};

}  // namespace

FileMoves::FileMoves(std::vector<FileMove> moves) : asSpelt_(std::move(moves)) {
  for (const auto& [from, to] : asSpelt_) real_.push_back({realPathOf(from), realPathOf(to)});
}

std::string FileMoves::apply(const std::string& path) const {
  if (std::string moved = movedAsSpelt(path, asSpelt_); moved != path) return moved;
  const std::string real = realPathOf(path);
  const std::string moved = movedAsSpelt(real, real_);
  if (moved == real) return path;
  // A file that stays in its folder is still reached through the same links.
  return parentOf(moved) == parentOf(real)
             ? joinPath(parentOf(path), std::string(fileNameOf(moved)))
             : moved;
}

MoveEdits editsForMoves(const FileStore& files, const std::vector<FileMove>& moves) {
  MoveEdits result;
  MoveEditor editor(files, moves, result);
  for (const File* file : files.all()) {
    if (file->source.document() != nullptr && file->isOnDisk()) editor.follow(*file);
  }
  std::erase_if(result.edits, [](const auto& each) { return each.second.empty(); });
  return result;
}

}  // namespace polyasm
