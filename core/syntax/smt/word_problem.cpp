// It accepts only what the full reader accepts with the same meaning, and leaves all messages to that.
#include "syntax/smt/word_problem.hpp"

#include "syntax/format.hpp"
#include "syntax/text/term_queue.hpp"
#include "syntax/trs/word_scanner.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// Throws `RawDiagnostic` or `Builder::Abort` where it gives up.
class WordProblemReader {
 public:
  WordProblemReader(std::string_view text, Builder& builder)
      : scanner_(text, WordScanner::Dialect::smt), builder_(builder), queue_(builder) {
    builder.problem.systems.resize(2);
    calls_.reserve(builder.expectedOccurrences());
  }

  WordProblem read() {
    for (pass(WordKind::open); !passWord("check-sat"); pass(WordKind::open)) {
      readCommand();
      pass(WordKind::close);
    }
    pass(WordKind::close);
    if (scanner_.is(WordKind::open)) {
      scanner_.advance();
      require(passWord("exit"));
      pass(WordKind::close);
    }
    require(scanner_.is(WordKind::end));
    buildTerms();
    Problem& problem = builder_.problem;
    require(isAscii(problem.signature.allNames()));  // Else two may look alike.
    for (const char* name :
         {"true", "false", "=", "distinct", "and", "or", "not", "=>", "xor", "ite", "as", "let", "!"})
      require(problem.signature.find(name) == none);

    WordProblem result{std::move(problem.terms), std::move(problem.systems[stated].equations), {}, {}};
    const Equation* link = problem.systems[linked].equations.data();
    for (const std::uint32_t linkCount : linkCounts_) {
      result.members.push_back(link->left);
      for (const Equation* const end = link + linkCount; link != end; ++link) result.members.push_back(link->right);
      result.ends.push_back(sizeOf(result.members));
    }
    return result;
  }

 private:
  // The queue hands terms out only as equations. So the second system links each member of a `distinct` to the next.
  enum : SystemId { stated, linked };

  static void require(bool holds) {
    if (!holds) throw Builder::Abort{};
  }
  void pass(WordKind kind) {
    require(scanner_.is(kind));
    scanner_.advance();
  }
  bool passWord(std::string_view word) {
    if (!scanner_.spells(word)) return false;
    scanner_.advance();
    return true;
  }
  std::string_view takeName() {
    const std::string_view name = scanner_.name("a name");
    scanner_.advance();
    return name;
  }
  // As the full reader counts against its limit, or more.
  void spend(Count steps) { builder_.count(steps, {}); }

  void readCommand() {
    if (passWord("assert")) return readAssertion();
    if (passWord("declare-fun")) return readDeclaration(true);
    if (passWord("declare-const")) return readDeclaration(false);
    if (passWord("set-logic")) return require(passWord("QF_UF"));
    if (passWord("set-info")) {
      while (!scanner_.is(WordKind::close)) require(scanner_.skipBrackets());
      return;
    }
    require(passWord("declare-sort") && sort_.empty());
    sort_ = takeName();
    require(sort_ != "Bool" && sort_ != "_" && passWord("0"));
  }

  void readDeclaration(bool hasList) {
    if (hasQueuedTerms_) buildTerms();
    const std::string_view name = takeName();
    std::uint32_t arity = 0;
    if (hasList) {
      for (pass(WordKind::open); !scanner_.is(WordKind::close); ++arity) passSort();
      scanner_.advance();
    }
    passSort();
    spend(arity);
    require(builder_.declare(name, arity, {}) == declaredCount_++);
  }

  void passSort() { require(scanner_.is(WordKind::word) && passWord(sort_)); }

  // The builder finds a wrong number of arguments, and adds a symbol that was not declared.
  void buildTerms() {
    queue_.flush();
    hasQueuedTerms_ = false;
    require(builder_.errors.empty() && builder_.problem.signature.size() == declaredCount_);
  }

  void readAssertion() {
    hasQueuedTerms_ = true;
    queue_.restart();
    pass(WordKind::open);
    const bool isNegated = passWord("not");
    if (isNegated) pass(WordKind::open);
    const bool isEquation = passWord("=");
    require(isEquation || (!isNegated && passWord("distinct")));
    const SystemId system = isEquation && !isNegated ? stated : linked;
    std::uint32_t linkCount = 0;
    for (readTerm(); !scanner_.is(WordKind::close); ++linkCount) {
      readTerm();
      queue_.equate(system, false);
    }
    require(isEquation ? linkCount == 1 : linkCount > 0);
    if (system == linked) linkCounts_.push_back(linkCount);
    spend(linkCount + (isNegated ? 6 : 3));
    scanner_.advance();
    if (isNegated) pass(WordKind::close);
  }

  void readTerm() {
    for (;;) {
      for (; scanner_.is(WordKind::open); calls_.push_back(1)) {
        spend(2);
        scanner_.advance();
        queue_.open(takeName());
      }
      spend(1);
      queue_.constant(takeName(), {});
      for (; !calls_.empty() && scanner_.is(WordKind::close); scanner_.advance()) {
        queue_.close(calls_.back(), {});
        calls_.pop_back();
      }
      if (calls_.empty()) return;
      ++calls_.back();
    }
  }

  WordScanner scanner_;
  Builder& builder_;
  TermQueue queue_;
  std::string_view sort_;
  SymbolId declaredCount_ = 0;
  bool hasQueuedTerms_ = false;
  std::vector<std::uint32_t> calls_;       // The arguments so far of each open one.
  std::vector<std::uint32_t> linkCounts_;  // By `distinct`.
};

}  // namespace

std::optional<WordProblem> readWordProblem(std::string_view text) {
  if (text.size() > maxTextBytes || !isDecoded(text) || recognize(text).format != Format::smt) return std::nullopt;
  Builder builder;
  builder.expect(static_cast<std::uint32_t>(std::min<std::size_t>(text.size() / 3, maxOccurrences)), text.size());
  try {
    return WordProblemReader(text, builder).read();
  } catch (const RawDiagnostic&) {
    return std::nullopt;
  } catch (const Builder::Abort&) {
    return std::nullopt;
  }
}

}  // namespace gtes
