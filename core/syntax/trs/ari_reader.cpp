// ARI, the format of the confluence and termination competitions. A name that no `fun` declares is a variable.
#include <unordered_set>

#include "syntax/readers.hpp"
#include "syntax/trs/word_scanner.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

class AriReader {
 public:
  AriReader(std::string_view text, Builder& builder)
      : text_(text),
        scanner_(text, WordScanner::Dialect::ari),
        builder_(builder),
        firstSystem_(builder.problem.systemCount()) {}

  SourceMap read() {
    // Declarations are read first, wherever they stand.
    forEachForm([&] { readDeclaration(); });
    SourceMap map;
    map.comments = scanner_.takeComments();
    if (systemCount_ == 0) builder_.abort({}, "An ARI file starts with `(format TRS)`.");
    map.namesSystems = systemCount_ > 1;
    if (builder_.errors.empty()) {
      forEachForm([&] {
        if (scanner_.isWord("rule")) readRule();
      });
    }
    return map;
  }

 private:
  // Calls `readForm` at the first word of each form. After an error it goes on with the next form.
  template <class ReadForm>
  void forEachForm(ReadForm readForm) {
    WordScanner forms(text_, WordScanner::Dialect::ari);
    while (!forms.is(WordKind::end)) {
      if (!forms.is(WordKind::open)) builder_.abort(forms.span(), forms.unexpected("`(`").message);
      const Span opening = forms.span();
      if (!forms.skipBrackets()) builder_.abort(opening, "This `(` is never closed: a `)` is missing.");
      scanner_ = WordScanner(text_, WordScanner::Dialect::ari, opening.end);
      try {
        readForm();
      } catch (const RawDiagnostic& error) {
        builder_.report(error);
      }
    }
    scanner_ = std::move(forms);
  }

  void readDeclaration() {
    if (scanner_.isWord("format") && systemCount_ == 0) return readFormat();
    if (scanner_.isWord("fun")) return readSymbol();
    if (!scanner_.isWord("rule") && !scanner_.isWord("meta-info")) throw scanner_.unexpected("`fun` or `rule`");
  }

  void readFormat() {
    scanner_.advance();
    const Span span = scanner_.span();
    if (!scanner_.isWord("TRS")) {
      const std::string reason = scanner_.isWord("ETRS") ? "its theories, such as AC, add equations that are not ground"
                                                         : "it is not a plain set of ground rules";
      builder_.abort(span, "The ARI format " + mentioned(scanner_.source()) + " is not read, since " + reason +
                               ". Only `TRS` is.");
    }
    systemCount_ = 1;
    for (scanner_.advance(); !scanner_.is(WordKind::close); scanner_.advance()) {
      const bool isNumber = scanner_.isWord(":number");
      if (!isNumber && !scanner_.isWord(":problem"))
        builder_.abort(scanner_.span(), scanner_.unexpected("`:number` or `)`").message);
      scanner_.advance();
      if (isNumber) systemCount_ = isNumeral(scanner_.source()) ? valueOf(scanner_.source()) : 0;
      if (systemCount_ == 0 || !scanner_.isName())
        builder_.abort(scanner_.span(), scanner_.unexpected("a number from 1").message);
    }
    for (std::uint32_t index = 0; index < systemCount_; ++index) builder_.startSystem("", span);
  }

  void readSymbol() {
    scanner_.advance();
    const Span span = scanner_.span();
    const std::string_view name = scanner_.name("a symbol");
    scanner_.advance();
    builder_.declare(name, scanner_.source(), span);
    declared_.insert(builder_.symbol(name));
    scanner_.advance();
    if (scanner_.isWord(":theory")) {
      scanner_.advance();
      throw RawDiagnostic{scanner_.span(), "The theory " + mentioned(scanner_.source()) + " of " + mentioned(name) +
                                               " adds equations that are not ground, so this system cannot be read."};
    }
    scanner_.expect(WordKind::close, "`)`");
  }

  void readRule() {
    scanner_.advance();
    const TermId left = readTerm();
    const TermId right = readTerm();
    std::uint32_t index = 0;  // A rule without an index belongs to every system.
    for (; !scanner_.is(WordKind::close); scanner_.advance()) {
      const bool isIndex = scanner_.isWord(":index") && index == 0;
      if (!isIndex && !scanner_.isWord(":cost")) throw scanner_.unexpected("`:index`, `:cost` or `)`");
      scanner_.advance();
      if (!isNumeral(scanner_.source())) throw scanner_.unexpected("a number");
      if (isIndex) index = valueOf(scanner_.source());
      if (isIndex && (index == 0 || index > systemCount_)) {
        throw RawDiagnostic{scanner_.span(), "An index runs from 1 to the format's `:number`, which is " +
                                                 std::to_string(systemCount_) + "."};
      }
    }
    for (std::uint32_t system = 0; system < systemCount_; ++system) {
      if (index == 0 || index == system + 1) builder_.addEquation(firstSystem_ + system, {left, right});
    }
  }

  TermId readTerm() {
    calls_.clear();
    do {
      if (scanner_.is(WordKind::close) && !calls_.isEmpty()) {
        calls_.close();
      } else {
        const bool isCall = scanner_.is(WordKind::open);
        if (isCall) scanner_.advance();
        calls_.open(declaredSymbol(), scanner_.span());
        if (!isCall) calls_.close();
      }
      scanner_.advance();
    } while (!calls_.isEmpty());
    return calls_.lastTerm();
  }

  SymbolId declaredSymbol() {
    const std::string_view name = scanner_.name("a term");
    const SymbolId symbol = builder_.problem.signature.find(name);
    if (!declared_.contains(symbol)) {
      throw RawDiagnostic{scanner_.span(),
                          mentioned(name) +
                              " is a variable, since no `fun` declares it. Only ground systems, "
                              "without variables, can be read.",
                          "variable"};
    }
    return symbol;
  }

  std::string_view text_;
  WordScanner scanner_;
  Builder& builder_;
  SystemId firstSystem_;
  std::uint32_t systemCount_ = 0;
  std::unordered_set<SymbolId> declared_;  // By this file: another file's symbol is still a variable here.
  CallStack calls_{builder_};
};

}  // namespace

SourceMap readAri(std::string_view text, Builder& builder) { return AriReader(text, builder).read(); }

}  // namespace gtes
