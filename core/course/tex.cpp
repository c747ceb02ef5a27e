// Checks a lecturer's formula. Its TeX reaches pdflatex, so each command must be one that only sets mathematics.
#include "course/markdown.hpp"
#include "course/set_lines.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

// A test sets each of these with pdflatex and with Temml.
constexpr std::string_view texSymbols =
    "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho varrho sigma "
    "tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ell aleph "
    "neq ne le leq ge geq leqslant geqslant nleq ngeq ll gg approx equiv sim simeq cong ncong nsim doteq triangleq "
    "prec succ preceq succeq nprec nsucc succsim precsim sqsubset sqsupset sqsubseteq sqsupseteq "
    "in notin ni subset supset subseteq supseteq subsetneq supsetneq nsubseteq nsupseteq mid nmid parallel perp "
    "vdash dashv vDash nvdash nvDash models Vdash lhd rhd unlhd unrhd triangleleft triangleright not "
    "to gets mapsto longmapsto rightarrow leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow "
    "longrightarrow longleftarrow longleftrightarrow Longrightarrow Longleftarrow Longleftrightarrow nrightarrow "
    "nleftrightarrow twoheadrightarrow hookrightarrow rightsquigarrow leadsto rightleftharpoons implies impliedby iff "
    "uparrow downarrow Uparrow Downarrow nearrow searrow swarrow nwarrow "
    "land lor lnot neg wedge vee top bot forall exists nexists emptyset varnothing infty partial nabla "
    "cup cap uplus sqcup sqcap setminus times div cdot circ bullet ast star pm mp oplus otimes odot diamond bowtie "
    "sum prod int bigcup bigcap bigvee bigwedge biguplus bigoplus limits nolimits "
    "min max sup inf lim log ln exp sin cos tan gcd deg dim ker bmod "
    "dots ldots cdots vdots ddots colon prime square Box blacksquare checkmark dagger sharp flat "
    "quad qquad displaystyle textstyle hline";
constexpr std::string_view texDelimiters =
    "langle rangle lfloor rfloor lceil rceil lbrace rbrace lvert rvert lVert rVert vert Vert backslash { } |";
constexpr std::string_view texSizes = "left middle right big Big bigg Bigg bigl bigr Bigl Bigr";
constexpr std::string_view texOfOneArgument =
    "mathrm mathit mathbf mathsf mathtt mathcal mathbb mathfrak boldsymbol operatorname mathrel mathbin mathop "
    "bar hat widehat tilde widetilde vec dot overline underline overbrace underbrace overrightarrow sqrt boxed pmod "
    "xrightarrow xleftarrow";
constexpr std::string_view texOfTwoArguments = "frac dfrac tfrac binom overset underset stackrel";
constexpr std::string_view texOfWords = "text textrm textit textbf texttt textsf";
constexpr std::string_view texEnvironments = "aligned gathered cases array matrix pmatrix bmatrix";

class TexChecker {
 public:
  explicit TexChecker(std::string_view tex) : rest_(tex) {}

  std::string latex() {
    while (!(rest_ = withoutMargins(rest_)).empty()) read(takeToken());
    requireArguments();
    refuseIf(groups_.size() > 1, "This formula lacks " + mentioned(groups_.back().closing) + ".");
    return latex_;
  }

 private:
  struct Group {
    std::string closing;
    int dueArguments = 0;
    std::string scripts{};  // `^` and `_`, if the last symbol has them.
  };

  // A character, or a command with its backslash.
  std::string takeToken() {
    std::size_t length = firstCharacter(rest_).length;
    if (rest_[0] == '\\' && rest_.size() > 1) {
      const std::size_t letters = std::find_if_not(rest_.begin() + 1, rest_.end(), isAsciiLetter) - rest_.begin();
      length = letters > 1 ? letters : 1 + firstCharacter(rest_.substr(1)).length;
    }
    std::string token(rest_.substr(0, length));
    rest_.remove_prefix(length);
    return token;
  }

  std::string takeBraced(const std::string& command) {
    rest_ = withoutMargins(rest_);
    const std::size_t end = rest_.find_first_of("{}\\$%#&_^", 1);
    refuseIf(!rest_.starts_with('{') || end == std::string_view::npos || rest_[end] != '}',
             mentioned(command) + " needs plain words in braces, without a command or any of `$ % # & _ ^`.");
    std::string inner(rest_.substr(1, end - 1));
    rest_.remove_prefix(end + 1);
    return inner;
  }

  // At the start of a row, LaTeX would take a class such as `[t]` for an option, and drop it.
  void protectBracket() {
    if (lengthOfAny(withoutMargins(rest_), {"[", "*"}) > 0) latex_ += "{}";
  }

  void requireArguments() const {
    refuseIf(groups_.back().dueArguments > 0, "In this formula, " + mentioned(lastNeedy_) + " lacks an argument.");
  }

  // A symbol or a group is an argument if one is due, and otherwise the next thing to carry scripts.
  void countSymbol() {
    Group& group = groups_.back();
    if (group.dueArguments == 0) group.scripts.clear();
    group.dueArguments = std::max(group.dueArguments - 1, 0);
  }

  void expectArguments(const std::string& token, int count) {
    lastNeedy_ = token;
    groups_.back().dueArguments += count;
  }

  void open(std::string closing) {
    refuseIf(groups_.size() > 30, "This formula nests too many brackets.");
    countSymbol();
    groups_.push_back({std::move(closing)});
  }

  void close(const std::string& token) {
    requireArguments();
    refuseIf(groups_.back().closing != token, "In this formula, " + mentioned(token) + " closes nothing that is open.");
    groups_.pop_back();
  }

  void read(const std::string& token) {
    if (token.size() > 1 && token[0] == '\\' && token != "\\\\") return readCommand(token, token.substr(1));
    refuseIf(isAmong(token, "% # $ \\") || (isAscii(token) && isControl(token[0])),
             "A formula cannot hold a bare " + mentioned(token) + ". Write `\\%`, `\\#`, `\\$` or `\\backslash`.");
    const bool isArgument = groups_.back().dueArguments > 0;
    if (token == "{") {
      open("}");
    } else if (token == "}") {
      close(token);
    } else if (token == "^" || token == "_") {
      requireArguments();
      refuseIf(groups_.back().scripts.find(token) != std::string::npos,
               "A symbol here has " + mentioned(token) + " twice. Put braces round what belongs together.");
      groups_.back().scripts += token;
      expectArguments(token, 1);
    } else {
      const bool isBreak = token == "&" || token == "\\\\";
      if (isBreak) requireArguments();
      refuseIf(isBreak && !groups_.back().closing.starts_with("\\end"),
               mentioned(token) + " needs `\\begin{aligned}` and `\\end{aligned}` round it.");
      countSymbol();
    }
    latex_ += isAscii(token) ? token : isArgument ? "{" + latexMath(token) + "}" : latexMath(token);
    // Right after a line's end, a bracket may hold a length.
    if (token == "\\\\" && (!rest_.starts_with('[') || rest_.find_first_of("0123456789.-") != 1)) protectBracket();
  }

  void readCommand(const std::string& token, const std::string& name) {
    latex_ += isAsciiLetter(name[0]) ? token + " " : token;
    if (name == "begin" || name == "end") {
      const std::string environment = takeBraced(token);
      refuseIf(!isAmong(environment, texEnvironments),
               "A formula takes only the environments " + listed(proseOf(texEnvironments)).plain() + ".");
      latex_ += "{" + environment + "}";
      protectBracket();
      return name == "begin" ? open("\\end{" + environment + "}") : close("\\end{" + environment + "}");
    }
    if (isAmong(name, texSizes)) return readSized(token);
    if (isAmong(name, texOfWords)) latex_ += "{" + typeset(takeBraced(token)) + "}";
    const int arguments = isAmong(name, texOfTwoArguments) ? 2 : isAmong(name, texOfOneArgument) ? 1 : 0;
    refuseIf(arguments == 0 && name != " " && !isAmong(name, texSymbols) && !isAmong(name, texDelimiters) &&
                 !isAmong(name, texOfWords) && !isAmong(name, ", ; : ! _ % # $ &"),
             "gtes does not know " + mentioned(token) + " in a formula. It takes the common signs of amsmath and " +
                 "amssymb, and no macros.");
    countSymbol();
    if (arguments > 0) expectArguments(token, arguments);
  }

  void readSized(const std::string& token) {
    const std::string next = (rest_ = withoutMargins(rest_)).empty() ? "" : takeToken();
    refuseIf(!isAmong(next, "( ) [ ] | . / < >") && !(next.starts_with('\\') && isAmong(next.substr(1), texDelimiters)),
             mentioned(token) + " needs a bracket after it.");
    latex_ += next + " ";
    if (token == "\\left") return open("\\right");
    token == "\\right" ? close(token) : countSymbol();
  }

  static std::vector<Prose> proseOf(std::string_view names) {
    const std::vector<std::string> parts = partsOf(names, ' ');
    return {parts.begin(), parts.end()};
  }

  std::string_view rest_;
  std::string latex_;
  std::vector<Group> groups_{1};
  std::string lastNeedy_;  // The last sign that takes an argument.
};

}  // namespace

std::string latexOfTex(std::string_view tex) { return TexChecker(tex).latex(); }

}  // namespace gtes
