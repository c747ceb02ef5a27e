// COPS and the older WST format. A name that VAR does not list is a function symbol.
#include <unordered_set>

#include "syntax/readers.hpp"
#include "syntax/trs/word_scanner.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

using Names = std::unordered_set<std::string>;

class CopsReader {
 public:
  CopsReader(std::string_view text, Builder& builder)
      : text_(text), scanner_(text, WordScanner::Dialect::cops), builder_(builder) {}

  SourceMap read() {
    try {
      // Blocks come in any order, so rules wait until all variables are known.
      while (!scanner_.is(WordKind::end)) readBlock();
    } catch (const RawDiagnostic& error) {
      builder_.abort(error.span, error.message);
    }
    if (ruleBlocks_.empty()) builder_.abort({}, "This COPS file has no `(RULES …)` block.");
    const bool isPaired = hasSystemPerBlock_ && variableBlocks_.size() == ruleBlocks_.size();
    Names allVariables;
    for (const Names& variables : variableBlocks_) allVariables.insert(variables.begin(), variables.end());
    for (std::size_t index = 0; index < ruleBlocks_.size(); ++index) {
      if (index == 0 || hasSystemPerBlock_) builder_.startSystem("", ruleBlocks_[index]);
      readRules(ruleBlocks_[index], isPaired ? variableBlocks_[index] : allVariables);
    }
    map_.namesSystems = hasSystemPerBlock_ && ruleBlocks_.size() > 1;
    return std::move(map_);
  }

 private:
  void readBlock() {
    WordScanner after = scanner_;
    const Span opening = scanner_.span();
    scanner_.expect(WordKind::open, "`(` and a block's name");
    const bool isComment = scanner_.isWord("COMMENT");
    const Span head = scanner_.span();
    const bool isClosed = after.skipBrackets();
    // A last comment may hold stray brackets. Anywhere else they would hide a block.
    const bool isTidy = isClosed && (after.is(WordKind::open) || after.is(WordKind::end));
    if (isComment && !isTidy && !hasBlockAfter(head.end)) {
      after = WordScanner(text_, WordScanner::Dialect::cops, sizeOf(text_));
    } else if (!isClosed) {
      throw RawDiagnostic{{opening.begin, head.end}, "This block is never closed: a `)` is missing."};
    }
    if (isComment) {
      const std::size_t closing = text_.substr(0, after.span().begin).rfind(')');
      const bool isInside = closing != std::string_view::npos && closing >= head.end;
      map_.comments.push_back({head.end, isInside ? static_cast<std::uint32_t>(closing) : after.span().begin});
    }
    readBlockContent();
    scanner_ = after;
  }

  bool hasBlockAfter(std::uint32_t start) const {
    for (WordScanner rest(text_, WordScanner::Dialect::cops, start); !rest.is(WordKind::end);) {
      const bool opens = rest.is(WordKind::open);
      rest.advance();
      for (const char* block : {"RULES", "VAR", "SIG", "THEORY", "EQUATIONS", "PROBLEM"}) {
        if (opens && rest.isWord(block)) return true;
      }
    }
    return false;
  }

  void readBlockContent() {
    if (scanner_.isWord("RULES")) {
      ruleBlocks_.push_back(scanner_.span());
    } else if (scanner_.isWord("VAR")) {
      Names& variables = variableBlocks_.emplace_back();
      for (scanner_.advance(); !scanner_.is(WordKind::close); scanner_.advance())
        variables.emplace(scanner_.name("a variable"));
    } else if (scanner_.isWord("SIG")) {
      readSignature();
    } else if (scanner_.isWord("PROBLEM")) {
      scanner_.advance();
      if (!scanner_.isWord("COMMUTATION")) throw refusal("The COPS problem ", ": only `COMMUTATION` is.");
      hasSystemPerBlock_ = true;
    } else if (scanner_.isWord("THEORY") || scanner_.isWord("EQUATIONS")) {
      throw refusal("The block ", ": a theory, such as AC, adds equations that are not ground.");
    } else if (scanner_.isWord("CONDITIONTYPE")) {
      throw refusal("The block ", ": conditional rules are not equations.");
    } else if (scanner_.isWord("FUN")) {
      throw refusal("The block ", ": it declares a higher-order system.");
    } else if (scanner_.isWord("VARS") || scanner_.isWord("VARIABLES") || scanner_.isWord("RULE") ||
               scanner_.isWord("SIGNATURE")) {
      const std::string meant = scanner_.isWord("RULE") ? "RULES" : scanner_.isWord("SIGNATURE") ? "SIG" : "VAR";
      builder_.note({scanner_.span(),
                     "The block " + mentioned(scanner_.source()) + " is skipped. COPS has `VAR`, `SIG` and `RULES`.",
                     "unknown-block",
                     {"Write " + mentioned(meant), {{scanner_.span(), meant}}}});
    }
  }

  RawDiagnostic refusal(const std::string& before, const std::string& reason) const {
    return {scanner_.span(), before + mentioned(scanner_.source()) + " is not read" + reason};
  }

  void readSignature() {
    for (scanner_.advance(); !scanner_.is(WordKind::close);) {
      scanner_.expect(WordKind::open, "a declaration such as `(f 2)`");
      const Span span = scanner_.span();
      const std::string name(scanner_.name("a symbol"));
      scanner_.advance();
      const std::string_view arity = scanner_.source();
      if (!isNumeral(arity)) {
        throw RawDiagnostic{span,
                            "The arity of " + mentioned(name) + " must be a number. Many-sorted systems are not read."};
      }
      builder_.declare(name, arity, span);
      scanner_.advance();
      scanner_.expect(WordKind::close, "`)`");
    }
  }

  void readRules(Span head, const Names& variables) {
    scanner_ = WordScanner(text_, WordScanner::Dialect::cops, head.end);
    reported_.clear();
    try {
      while (!scanner_.is(WordKind::close)) {
        const TermId left = readTerm(variables);
        scanner_.expect(WordKind::arrow, "`->`");
        builder_.addEquation(builder_.problem.systemCount() - 1, {left, readTerm(variables)});
        if (scanner_.source() == "|")
          throw RawDiagnostic{scanner_.span(), "A conditional rule is not an equation, and is not read."};
      }
    } catch (const RawDiagnostic& error) {
      builder_.report(error);  // Rules have no separator, so the block's next rule cannot be found.
    }
  }

  TermId readTerm(const Names& variables) {
    calls_.clear();
    for (;;) {
      const std::string name(scanner_.name("a term"));
      if (variables.contains(name) && reported_.insert(name).second) {
        builder_.report({scanner_.span(), mentioned(name) +
                                              " is a variable, since `VAR` lists it. Only ground systems, "
                                              "without variables, can be read."});
      }
      calls_.open(builder_.symbol(name), scanner_.span());
      scanner_.advance();
      if (scanner_.is(WordKind::open)) {
        scanner_.advance();
        if (!scanner_.is(WordKind::close)) continue;
        scanner_.advance();
      }
      for (calls_.close(); !calls_.isEmpty() && scanner_.is(WordKind::close); scanner_.advance()) calls_.close();
      if (calls_.isEmpty()) return calls_.lastTerm();
      scanner_.expect(WordKind::comma, "`,` or `)`");
    }
  }

  std::string_view text_;
  WordScanner scanner_;
  Builder& builder_;
  CallStack calls_{builder_};
  SourceMap map_;
  std::vector<Span> ruleBlocks_;  // The word RULES of each.
  std::vector<Names> variableBlocks_;
  Names reported_;
  bool hasSystemPerBlock_ = false;
};

}  // namespace

SourceMap readCops(std::string_view text, Builder& builder) { return CopsReader(text, builder).read(); }

}  // namespace gtes
