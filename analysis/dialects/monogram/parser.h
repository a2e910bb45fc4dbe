// Parses one top-level expression, with any others that share its lines.
#pragma once

#include <forward_list>
#include <optional>
#include <string>
#include <vector>

#include "analysis/dialects/common/names/lexical_scopes.h"
#include "analysis/dialects/monogram/stream.h"

namespace polyasm::monogram {

/// Operators wait on a stack of their own, so only brackets, forms and elements make it recurse.
/// Each group of methods has a file.
class Parser {
 public:
  Parser(Unit& unit, const Vocabulary& words, const BracketBalance& balance)
      : unit_(unit), in_(unit, words, balance), scopes_(unit, true) {}

  void run();

 private:
  struct Context {
    bool lineBreaksEnd = true;
    /// Directly within a form, where `:` is no operator.
    bool inForm = false;
    /// Another expression could not follow without a separator.
    bool separated = false;
    /// Within the first expression of a part, which a `:` may be meant to end.
    bool header = false;
    /// What an identifier that starts the expression defines, if any; a variable needs `=`.
    Binding binds = Binding::None;
  };

  /// Where a node of the tree starts.
  struct Start {
    size_t mark;
    Position position;
  };

  /// An operator that waits for its right operand.
  struct Pending {
    Start start;
    std::string_view sign;
    bool prefix;
    int limit;
    Context context;
  };

  /// The one kind of separator that a sequence keeps to.
  struct Separators {
    std::string_view kind = "undefined";
    /// An expression has just ended, with no separator after it.
    bool due = false;
  };

  /// The form that is being read, and its present part.
  struct Form {
    TokenView opener;
    NameId name;
    Start part;
    std::string keyword;
  };

  Start here();
  void node(Start start, std::string_view kind, Attributes attributes = {});

  // expressions.cpp
  void expression(Context context);
  void operatorChain(Context context);
  std::optional<int> infixAhead(Context context);
  void takeSign(const TokenView& sign);
  void checkColon(const TokenView& sign, Context context, size_t base);
  void call(Start start, std::string_view kind, Attributes attributes);
  void member(Start start);
  bool startsOperand(const TokenView& token) const;
  void operand(Context context, bool leads, bool signSplit);
  void identifier(Context context, bool leads);
  void reject();
  bool enter(const TokenView& opener);
  void skipDeepRest();

  // sequences.cpp
  std::string_view bracketed(const TokenView& opener, Context context);
  void delimited();
  void item(Separators& separators, Context context);
  void separate(Separators& separators, std::string_view kind, Range place);
  void reportMissingSeparator(const Separators& separators, Context context);
  bool closesSomething(const TokenView& token) const;
  bool closes(const TokenView& token, const TokenView& opener) const;
  std::optional<TokenView> takeCloser(const TokenView& opener);
  bool atEnd(const TokenView& opener);

  // forms.cpp
  void surroundForm();
  void prefixForm();
  Form openForm();
  void startPart(Form& form, std::string keyword, Position start);
  void endPart(const Form& form);
  bool simpleLabel(Form& form);
  bool compoundLabel(Form& form);
  void offerCheckpoint(const Form& form, Separators& separators);
  NameId construct(const TokenView& opener);

  // bindings.cpp
  std::string_view nameOf(const TokenView& identifier);
  void bindOrUse(const TokenView& identifier, Context context, bool leads);
  Binding openBinder(const TokenView& opener, bool surround);
  void closeBinder();
  void finishAssignment();

  // elements.cpp
  void element();
  TokenView tag(Style style);
  bool attributes(const TokenView& opener);
  void reportGlued(const TokenView& sign, size_t split);
  bool attribute();
  void singleBracketed();
  bool endsOuterElement(const TokenView& opener, std::string_view due);
  void endTag(const TokenView& opener, const std::optional<TokenView>& name, NameId symbol);

  // numbers.cpp
  void number(const TokenView& token, Context context, bool signSplit);

  // strings.cpp
  bool taggedString();
  void string(Start start, std::string_view tag);
  void oneLineString(Start start, const TokenView& first, std::string_view tag);
  void linesString(Start start, const TokenView& first, std::string_view tag);
  void stringLine(std::string_view quote, bool raw, std::string_view indent);
  void stringText(const TokenView& token, size_t begin, size_t end, bool raw,
                  std::string_view quote);
  void checkEscapes(const TokenView& token, size_t begin, size_t end);
  bool interpolation();
  void matchInterpolations(const TokenView& first);
  void regex(const TokenView& token);

  /// A form whose word may bind names.
  struct Binder {
    Position start;
    bool hasScope = false;
    /// What its header names, and the index of that token and of the bracket of its parameters.
    Binding binding = Binding::None;
    std::optional<uint32_t> name;
    std::optional<uint32_t> parameters;
    std::optional<uint32_t> loneParameter;
  };

  /// A variable whose value is being read.
  struct Assignment {
    TokenView token;
    std::string_view name;
    uint32_t flags;
  };

  Unit& unit_;
  Stream in_;
  LexicalScopes scopes_;
  std::pmr::vector<Pending> pending_{unit_.scratch()};
  std::pmr::vector<Binder> binders_{unit_.scratch()};
  std::pmr::vector<Assignment> assignments_{unit_.scratch()};
  /// The names of the open elements; nothing for a computed one.
  std::vector<std::optional<TokenView>> elements_;
  /// The last `<` that was read as less-than although it looks like a tag.
  std::optional<TokenView> lostTag_;
  size_t depth_ = 0;
  /// The decoded names of escaped identifiers.
  std::forward_list<std::string> decoded_;
  /// By the index of an interpolation's start: that of its end, or 0.
  std::vector<uint32_t> interpolationEnds_;
};

std::string_view bracketName(char bracket);

}  // namespace polyasm::monogram
