// Reads a problem set, and reports each mistake with its line.
#include <set>

#include "course/markdown.hpp"
#include "course/problem_set.hpp"
#include "course/solvability.hpp"
#include "syntax/limits.hpp"
#include "syntax/text/order_reader.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr std::size_t maxTasks = 100;
constexpr std::uint32_t maxTaskSubterms = 100;
constexpr std::uint32_t maxTaskArity = 1000;
constexpr Count maxPoints = 1000;

void refuseIf(bool isFaulty, const std::string& message) {
  if (isFaulty) throw std::invalid_argument(message);
}

// Marks and stored work go by such names, so they are kept plain.
std::string plainName(std::string_view name, const std::string& what) {
  const auto isPlain = [](char sign) {
    return isAsciiLetter(sign) || isDigit(sign) || sign == '-' || sign == '_' || sign == '.';
  };
  refuseIf(name.empty() || name.size() > 40 || !std::all_of(name.begin(), name.end(), isPlain),
           what + " must be 1 to 40 of the letters a to z, digits, `-`, `_` and `.`, as in `week-3`.");
  return std::string(name);
}

// The words of a block's first line. A value such as `precedence="f > a"` is one word, and loses its quotes. It may
// hold quoted names, so it ends at the first quote that the line's end or another option follows.
std::vector<std::string> wordsOfFence(std::string_view line) {
  constexpr std::string_view blanks = " \t";
  const auto endsValue = [&](std::string_view rest) {
    const std::string_view next = withoutMargins(rest);
    const std::size_t name = next.find_first_not_of("abcdefghijklmnopqrstuvwxyz-");
    return next.empty() || (next.size() < rest.size() && name > 0 && name < next.size() && next[name] == '=');
  };
  std::vector<std::string> words;
  for (line = withoutMargins(line); !line.empty(); line = withoutMargins(line)) {
    std::size_t end = std::min(line.find_first_of(blanks), line.size());
    const std::size_t quote = line.substr(0, end).find("=\"") + 1;
    if (quote == 0) {
      words.emplace_back(line.substr(0, end));
    } else {
      end = line.find('"', quote + 1);
      while (end != std::string_view::npos && !endsValue(line.substr(end + 1))) end = line.find('"', end + 1);
      refuseIf(end == std::string_view::npos, "A value has no closing `\"`.");
      words.emplace_back(line.substr(0, quote)).append(line.substr(quote + 1, end - quote - 1));
      ++end;
    }
    line.remove_prefix(end);
  }
  return words;
}

// The order that a task's options name, if they do.
std::optional<Order> orderAmong(std::map<std::string, std::string> options, TaskKind kind) {
  if (!options.contains("order")) {
    refuseIf(options.contains("precedence") || options.contains("weights"),
             "A precedence or weights need `order=lpo` or `order=kbo` too.");
    return std::nullopt;
  }
  refuseIf(kind != TaskKind::reduced, "Only a reduced task can name an order.");
  const OrderKind named = orderKindNamed(options["order"]);
  refuseIf(named == OrderKind::lpo && options.contains("weights"), "LPO takes no weights.");
  return Order{named, options["precedence"], options["weights"]};
}

class SetReader {
 public:
  SetReader(const std::vector<Source>& sources, ProblemSet& set)
      : sources_(sources), set_(set), rest_(sources[0].text) {}

  void read() {
    if (!attempt([&] { readVersion(); })) return;
    const std::string_view opening = line_;
    while (!rest_.empty() && next() != "---" && !line_.starts_with('#') && !line_.starts_with("```")) {
      attempt([&] { readSetting(); });
    }
    if (line_ != "---") return report(line_, "The header must end with a line `---` before this.");
    if (set_.name.empty() && set_.errors.empty())
      report(opening, "The header needs a line such as `name: week-3`, which tells this set from your others.");
    set_.parts.emplace_back();
    while (!rest_.empty() && set_.errors.size() < maxReportedErrors) attempt([&] { readLine(); });
    endProse();
    if (set_.title.isEmpty()) set_.title = set_.name;
  }

 private:
  std::string_view next() { return line_ = withoutMargins(takeLine(rest_)); }

  Diagnostic located(std::string_view at, const std::string& message) const {
    const auto begin = static_cast<std::uint32_t>(at.data() - sources_[0].text.data());
    return locate(sources_, {{{begin, begin + sizeOf(at)}, message}})[0];
  }

  void report(std::string_view at, const std::string& message) { set_.errors.push_back(located(at, message)); }

  // A mistake is reported at `line_`, and reading goes on.
  bool attempt(const std::function<void()>& step) {
    try {
      step();
      return true;
    } catch (const InputError& error) {
      set_.errors.insert(set_.errors.end(), error.errors().begin(), error.errors().end());
    } catch (const std::invalid_argument& error) {
      report(line_, error.what());
    }
    return false;
  }

  std::pair<std::string_view, std::string_view> setting() const {
    const std::size_t colon = std::min(line_.find(':'), line_.size());
    return {withoutMargins(line_.substr(0, colon)), withoutMargins(line_.substr(std::min(colon + 1, line_.size())))};
  }

  void readVersion() {
    const auto nextText = [&] {
      while (next().empty() && !rest_.empty()) continue;
      return line_;
    };
    refuseIf(nextText() != "---" || nextText().empty() || setting().first != "gtes-set",
             "A problem set starts with the lines `---` and `gtes-set: 1`.");
    refuseIf(setting().second != "1", "This gtes reads only version 1 of problem sets.");
  }

  void readSetting() {
    const auto [name, value] = setting();
    bool* flag = name == "hints"       ? &set_.hasHints
                 : name == "solutions" ? &set_.hasSolutions
                 : name == "pages"     ? &set_.hasPages
                                       : nullptr;
    if (line_.empty()) return;
    refuseIf(!settings_.emplace(name).second, "This setting is there twice.");
    if (flag != nullptr) {
      *flag = equalsIgnoringCase(value, "yes");
      refuseIf(!*flag && !equalsIgnoringCase(value, "no"), mentioned(name) + " must be `yes` or `no`.");
    } else if (name == "name") {
      set_.name = plainName(value, "The name");
    } else {
      refuseIf(name != "generator", "The header takes `name`, `generator`, `hints`, `solutions` and `pages`.");
      refuseIf(value != "1", "This gtes has only version 1 of the generator.");
    }
  }

  void endProse() { addMarkdown(std::exchange(prose_, ""), set_.parts.back().prose); }

  void readLine() {
    const std::size_t level = next().find_first_not_of('#');
    if (line_.starts_with("```") || line_.starts_with("~~~")) return readFence();
    if (level == 0 || level > 6 || line_[level] != ' ') {
      prose_.append(line_) += '\n';
      return;
    }
    endProse();
    const Prose heading = inlineMarkdown(withoutMargins(line_.substr(level)));
    if (level == 1 && set_.title.isEmpty()) {
      set_.title = heading;
    } else {
      set_.parts.push_back({{heading}, set_.hasPages && level <= 2});
    }
  }

  void readFence() {
    endProse();
    const std::string_view opening = line_;
    const char* begin = rest_.data();
    const char* end = begin;
    while (!rest_.empty() && !next().starts_with(opening.substr(0, 3))) end = rest_.data();
    const bool isClosed = line_.data() != opening.data() && line_.size() >= 3 &&
                          line_.find_first_not_of(opening[0]) == std::string_view::npos;
    // The line that is no closing fence opens the next block, and is read again.
    if (!isClosed) rest_ = std::string_view(sources_[0].text).substr(end - sources_[0].text.data());
    line_ = opening;
    refuseIf(!isClosed, "This block is not closed. End it with a line of three backquotes.");
    std::string_view body(begin, end - begin);
    const std::string_view label = opening.substr(std::min(opening.find_first_not_of(opening[0]), opening.size()));
    const std::string_view word = withoutMargins(label).substr(0, withoutMargins(label).find_first_of(" \t"));
    if (word == "task" || word == "example") return readTask(wordsOfFence(label), body);
    refuseIf(!word.empty() && word != "text", "A block starts with `task`, `example` or `text`, as in `task union`.");
    while (!body.empty()) set_.parts.back().prose.paragraph(formula(takeLine(body)));
  }

  void readTask(const std::vector<std::string>& words, std::string_view body) {
    const bool isExample = words[0] == "example";
    if (!isExample) ++taskCount_;
    refuseIf(++blockCount_ > maxTasks, "A set may have at most 100 tasks and examples.");
    const TaskKind kind = taskKindNamed(words.size() > 1 ? words[1] : "");
    const bool isGenerated = withoutMargins(body).empty();
    SetTask task{std::to_string(taskCount_), {kind}};
    std::map<std::string, std::string> options;
    for (const std::string& word : std::span(words).subspan(2)) {
      const std::string name = word.substr(0, word.find('='));
      refuseIf(name == word || !(isOption(name) || isOrderOption(name)),
               mentioned(word) +
                   " is no option. A task takes `id`, `points`, `level`, `seed`, "
                   "`verdict`, `main-case`, `order`, `precedence` and `weights`, as in "
                   "`points=2` or `precedence=\"f > a\"`.");
      const bool isOfSymbols = name == "precedence" || name == "weights";
      const bool isOfRecipe = name != "id" && name != "points" && name != "order" && !isOfSymbols;
      refuseIf(isGenerated && isOfSymbols,
               mentioned(name) + " names symbols, so the block needs a problem of its own.");
      refuseIf(!isGenerated && isOfRecipe,
               mentioned(name) + " is for a generated problem, but this block has a problem of its own.");
      const std::string value = word.substr(name.size() + 1);
      refuseIf(!options.emplace(name, value).second, mentioned(name) + " is there twice.");
      if (name == "id") {
        task.id = value;
      } else if (isOfRecipe) {
        task.recipe.set(name, value);
      } else if (name == "points" && !isExample) {
        task.points = countOf(name, value);
      }
    }
    refuseIf(task.points > maxPoints, "A task may have at most 1,000 points.");
    task.id = isExample ? "" : plainName(task.id, "An id");
    if (isExample) task.points = 0;
    task.recipe.requireFitsKind();
    task.order = orderAmong(options, kind);
    refuseIf(set_.taskNamed(task.id) != nullptr, "An earlier task has the id " + mentioned(task.id) + " too.");
    refuseIf(isGenerated && !settings_.contains("generator"),
             "This block has no problem, so it is generated. That needs the line `generator: 1` in the header.");
    task.isPersonal = isGenerated && !isExample && !options.contains("seed");
    if (!isGenerated) {
      checkProblem(kind, task.order, body, isExample);
      task.problem = body;
    }
    set_.parts.back().task = task;
    set_.parts.emplace_back();
  }

  static bool isOption(std::string_view name) {
    constexpr std::array names{"id", "points", "level", "seed", "verdict", "main-case"};
    return std::find(names.begin(), names.end(), name) != names.end();
  }

  // Unlike the others, these may name a system in a block.
  static bool isOrderOption(std::string_view name) {
    return name == "order" || name == "precedence" || name == "weights";
  }

  void checkProblem(TaskKind kind, const std::optional<Order>& order, std::string_view body, bool isExample) {
    const std::string text(body);
    // Blank lines go first, so that each message has its line in the set.
    const auto lineCount = static_cast<std::size_t>(std::count(sources_[0].text.data(), body.data(), '\n'));
    const std::string_view opening = line_;
    while (!body.empty()) {
      line_ = withoutMargins(takeLine(body));
      refuseIf(setting().first == "term", "Write this line as a comment: `% term: …`.");
      refuseIf(line_.find(':') != std::string_view::npos && isOption(setting().first),
               "An option belongs on the block’s first line, as in `task union points=2`.");
    }
    line_ = opening;
    Analysis analysis({{sources_[0].name, std::string(lineCount, '\n') + text}});
    const TermDag& terms = analysis.problem().terms;
    refuseIf(terms.size() == 0, "This task has no equation.");
    refuseIf(terms.size() > maxTaskSubterms || analysis.problem().signature.size() > maxTaskSubterms ||
                 terms.treeSize(analysis.bySize().back()) > largestTaskTerm,
             "A task may have at most 100 symbols and 100 subterms, each of at most 100 symbols.");
    const Signature& signature = analysis.problem().signature;
    for (SymbolId symbol = 0; symbol < signature.size(); ++symbol)
      refuseIf(signature.arity(symbol) > maxTaskArity, "A symbol of a task may have at most 1,000 arguments.");
    Printer show(analysis);
    try {
      if (order) analysis.termOrder(*order);
    } catch (const InputError& error) {
      throw std::invalid_argument("The option `" + error.errors()[0].location.file + "` has a mistake. " +
                                  error.errors()[0].message);
    }
    Task task(show, kind, order);
    const bool isAboutUnion = kind == TaskKind::unionOf || kind == TaskKind::change;
    refuseIf(isAboutUnion && task.ruling().verdict == Verdict::maybe, "This problem is too hard for gtes to mark.");
    const StudentAnswer solution = modelAnswer(task);
    if (!isExample && judge(task, solution).verdict != Verdict::yes) {
      const std::string limits = " the limits of an answer: 200 symbols in a term, and 4,000 bytes in a field.";
      refuseIf(isOutOfReach(task), "Nobody can solve this task. Each right answer is past" + limits);
      set_.notes.push_back(
          located(opening, "Check that this task can be solved. The solution that gtes found is past" + limits));
    }
    for (const Diagnostic& note : analysis.reading().notes) {
      if ((kind != TaskKind::equal && !(isExample && kind == TaskKind::classes)) || concernsCheck(note))
        set_.notes.push_back(note);
    }
  }

  const std::vector<Source>& sources_;
  ProblemSet& set_;
  std::string_view rest_;
  std::string_view line_;
  std::string prose_;               // Of the last part, and not yet in its blocks.
  std::set<std::string> settings_;  // The names in the header.
  std::size_t taskCount_ = 0;
  std::size_t blockCount_ = 0;
};

}  // namespace

ProblemSet readSet(Source source) {
  ProblemSet set;
  const bool isTooLarge = source.text.size() > maxSetBytes;
  if (isTooLarge) source.text.clear();
  const Decoding decoding = decode(source.text);
  const std::vector<Source> sources{std::move(source)};
  if (isTooLarge || decoding.error) {
    set.errors =
        locate(sources, {decoding.error.value_or(RawDiagnostic{{}, "A problem set may have at most 256 KiB."})});
    return set;
  }
  if (decoding.legacyCharacter)
    set.notes =
        locate(sources, {{*decoding.legacyCharacter, "The file is not UTF-8, so it was read as Windows-1252."}});
  set.text = sources[0].text;
  if (const std::size_t found = set.text.find("\uFFFD"); found != std::string::npos) {
    const auto at = static_cast<std::uint32_t>(found);
    set.notes = locate(sources, {{{at, at}, "A character here is damaged. Type it again."}});
  }
  SetReader(sources, set).read();
  return set;
}

ProblemSet validSet(Source source) {
  ProblemSet set = readSet(std::move(source));
  if (!set.errors.empty()) throw InputError(set.errors);
  return set;
}

}  // namespace gtes
