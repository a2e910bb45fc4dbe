#include "analysis/dialects/dauug36/names/explain.h"

#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/dauug36/names/name_model.h"
#include "lexer/support/ascii.h"

namespace polyasm::dauug36 {
namespace {

/// Advice on a name that would be a literal in other languages, such as `0xff`. Otherwise empty.
std::string adviseLiteral(std::string_view name) {
  const auto hexadecimal = [](std::string_view digits) {
    return fmt::format("; in hexadecimal, write {}", quote(toLower(digits) + "`h"));
  };
  if (name.starts_with("0x") && kHexDigits.spans(name.substr(2)))
    return hexadecimal(name.substr(2));
  if (name.starts_with('\'') && name.ends_with('\'')) return "; there are no character constants";
  if (!kDigits.contains(name.front())) return {};
  const std::string_view digits = name.substr(0, name.size() - 1);
  if (toLower(name.back()) == 'h' && kHexDigits.spans(digits)) return hexadecimal(digits);
  return "; without a backtick and radix, a number has only the digits 0 to 9";
}

/// Advice on an instruction that a slip has made a name, as in `jump = done` or `x = ld -1`.
/// Otherwise empty.
std::string adviseInstruction(std::string_view name) {
  const Operation* operation = findOperation(name);
  if (operation == nullptr) return {};
  if (operation->shape == Shape::Jump && name == operation->name)
    return R"(; to jump on equality, write "==")";
  if (operation->shape != Shape::Prefix) return {};
  return fmt::format(R"(; the instruction is written {}, and a negative constant "~1")",
                     quote(operation->syntax));
}

std::string ownerOf(const NameEntry& member, const NameIndex& names) {
  return quote(names[member.scope.owner()].text());
}

std::string explainUndeclared(const Occurrence& occurrence, const NameEntry& entry,
                              const NameIndex& names) {
  const std::string name = quote(entry.text());
  const NameId target = entry.resolution.target;
  if (occurrence.role == Role::Annotation)
    return name + " is kept, but this scope does not declare it";
  if (target != NameId::None) {
    return fmt::format("{} is a {}, and only a register can be assigned", name,
                       names[target].isIn(Space::Scope) ? "scope" : "label");
  }
  if (entry.isIn(Space::Member)) {
    return fmt::format("scope {} has no register {}", ownerOf(entry, names), name);
  }
  const std::string advice = adviseLiteral(entry.text()) + adviseInstruction(entry.text());
  if (!advice.empty())
    return fmt::format("{} is read as a name, which is not declared{}", name, advice);
  return fmt::format(
      R"(register {} is not declared in this scope; list it after "unsigned" or "signed")", name);
}

std::string messageFor(const Occurrence& occurrence, const NameIndex& names) {
  const NameEntry& entry = names[occurrence.name];
  const std::string name = quote(entry.text());
  switch (occurrence.code) {
    case Code::DuplicateScope:
      return fmt::format("scope {} is already defined, and scopes cannot be reopened", name);
    case Code::DuplicateLabel:
      return fmt::format("label {} is already defined in this scope", name);
    case Code::DuplicateRegister:
      return fmt::format("register {} is already declared in this scope", name);
    case Code::UnusedLabel: return fmt::format("label {} is never used", name);
    case Code::UnusedRegister: return fmt::format("register {} is never used", name);
    case Code::NeverWritten:
      return fmt::format("register {} is read but never written, and has no initial value", name);
    case Code::SignednessMismatch:
      return occurrence.payload.as<Suits>() == Suits::SignedOnly
                 ? fmt::format("this constant is negative, but {} is unsigned", name)
                 : fmt::format("this constant is too large for {}, which is signed", name);
    case Code::PrivilegedInstruction: return explainPrivilege(entry.text());
    case Code::OutOfScope:
      return findingOf(entry) == Finding::LabelElsewhere
                 ? fmt::format("{} is a label of another scope, not of this one", name)
                 : fmt::format(
                       "{} belongs to the code above the first scope header, which this "
                       "scope may not be able to see",
                       name);
    case Code::UndefinedScope: return fmt::format("there is no scope {}", name);
    case Code::UndefinedLabel:
      return entry.isIn(Space::MemberTarget)
                 ? fmt::format("scope {} has no label {}", ownerOf(entry, names), name)
                 : fmt::format("there is no label or scope {}", name);
    case Code::NotKept:
      return fmt::format(R"(register {} is private to scope {}; list it after "keep" there)", name,
                         ownerOf(entry, names));
    case Code::UseBeforeDeclaration:
      return fmt::format("register {} is used above its declaration", name);
    default: return explainUndeclared(occurrence, entry, names);
  }
}

}  // namespace

void explainName(const Occurrence& occurrence, const Document& document, Diagnostic& diagnostic) {
  const NameIndex& names = document.names();
  diagnostic.message = messageFor(occurrence, names);
  const Occurrence* definition = names.definitionOf(names[occurrence.name].resolution.target);
  if (definition == nullptr || definition == &occurrence) return;
  const bool isRegister = names[definition->name].isIn(Space::Register);
  diagnostic.related.push_back(
      {document.rangeOf(*definition),
       fmt::format("{}{} here", occurrence.role == Role::Definition ? "first " : "",
                   isRegister ? "declared" : "defined")});
}

}  // namespace polyasm::dauug36
