// Reads a problem set, and reports each mistake with its line.
#include "course/prose_reader.hpp"
#include "course/satisfiable.hpp"
#include "course/set_lines.hpp"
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

// The length of `name=` or `name = ` at the start, or 0.
std::size_t optionNameLength(std::string_view text) {
  std::size_t name = 0;
  while (name < text.size() && (isAsciiLetter(text[name]) || text[name] == '-')) ++name;
  const std::size_t sign = text.find_first_not_of(" \t", name);
  if (name == 0 || sign == std::string_view::npos || text[sign] != '=') return 0;
  return std::min(text.find_first_not_of(" \t", sign + 1), text.size());
}

// A quoted value may hold quoted names, so it ends at the first quote that the line's end or another option follows.
std::size_t quotedLength(std::string_view text) {
  for (std::size_t end = 2; end <= text.size(); ++end) {
    if (text[end - 1] == ' ' || text[end - 1] == '\t') continue;
    const std::string_view next = withoutMargins(text.substr(end));
    const bool isLast = next.empty() || (next.size() < text.size() - end && optionNameLength(next) > 0);
    if (isLast && unquoted(text.substr(0, end)).size() < end) return end;
  }
  throw std::invalid_argument("A value has no closing `\"`.");
}

// The words of a block's first line. An option such as `Precedence = "f > a"` is the one word `precedence=f > a`.
std::vector<std::string> wordsOfFence(std::string_view line) {
  std::vector<std::string> words;
  for (line = withoutMargins(line); !line.empty(); line = withoutMargins(line)) {
    std::size_t start = optionNameLength(line);
    const std::size_t sign = line.find('=');
    // In `weights= id=x`, the first value is empty.
    if (start > sign + 1 && optionNameLength(line.substr(start)) > 0) start = sign + 1;
    const std::string name = start == 0 ? "" : inLowerCase(withoutMargins(line.substr(0, sign))) + "=";
    line.remove_prefix(start);
    const bool isQuoted = start > 0 && lengthOfAny(line, {"\"", "“", "„"}) > 0;
    const std::string_view value = line.substr(0, isQuoted ? quotedLength(line) : line.find_first_of(" \t"));
    words.push_back(start == 0 ? inLowerCase(value) : name + std::string(isQuoted ? unquoted(value) : value));
    line.remove_prefix(value.size());
  }
  return words;
}

// Where the word starts that follows the line's first fence, or else its first word.
std::size_t labelStartIn(std::string_view line) {
  std::size_t fence = std::string_view::npos;
  for (const std::string_view signs : {"```", "~~~", "'''", "´´´"}) fence = std::min(fence, line.find(signs));
  const std::string_view rest = line.substr(fence == std::string_view::npos ? 0 : fence);
  return std::find_if(rest.begin(), rest.end(), isAsciiLetter) - rest.begin() + (line.size() - rest.size());
}

// Why a line of prose that looks like the first line of a task is none, if it does.
const char* faultOfLookalike(std::string_view line) {
  const std::size_t word = labelStartIn(line);
  const std::string_view before = line.substr(0, word);
  const std::string first = inLowerCase(line.substr(word, line.find_first_of(" \t}", word) - word));
  if (!isAmong(first, "task example")) return nullptr;
  std::size_t signs = 0;
  forEachCharacter(before, [&](char32_t code) {
    signs += std::u32string_view(U"`~'´\"‘’“”′ˋ｀:").find(code) == std::u32string_view::npos ? 0 : 1;
  });
  // Two signs may also open a quotation or a formula, which the line then closes.
  const std::string_view opening = withoutMargins(before);
  if (signs < 2 || line.find(opening.substr(opening.size() - 2), word) != std::string_view::npos) return nullptr;
  if (before.find("```") != std::string_view::npos || before.find("~~~") != std::string_view::npos)
    return "Start a task on a line of its own, without words, `>` or a list’s mark before it.";
  return "Put three backquotes before and after a task, and no other sign. Add a task writes them.";
}

// The line from its fence on, if it opens a block. From version 2 on, code may also start an item of a list.
std::string_view fenceIn(std::string_view line, int version) {
  if (version > 1 && faultOfLookalike(line) == nullptr)
    line.remove_prefix(std::min(line.find_first_not_of("-+*0123456789.) "), line.size()));
  if (lengthOfAny(line, {"```", "~~~"}) == 0) return {};
  const bool isInline =
      version > 1 && line[0] == '`' && line.find("```", line.find_first_not_of('`')) != std::string_view::npos;
  return isInline && inLowerCase(line).find("task ") == std::string::npos ? std::string_view() : line;
}

bool isKindOfTask(std::string_view word) {
  try {
    taskKindNamed(word);
    return true;
  } catch (const std::invalid_argument&) {
    return false;
  }
}

// The first `<!--` outside a formula in backquotes.
std::size_t commentStartIn(std::string_view line) {
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line.substr(at).starts_with("<!--")) return at;
    if (line[at] == '`') {
      const std::string_view quotes = line.substr(at, line.find_first_not_of('`', at) - at);
      const std::size_t closing = line.find(quotes, at + quotes.size());
      at = (closing == std::string_view::npos ? at : closing) + quotes.size() - 1;
    } else if (line[at] == '\\') {
      ++at;
    }
  }
  return std::string_view::npos;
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

class SetReader : SetLines {
 public:
  explicit SetReader(const SetLines& afterHeader) : SetLines(afterHeader), prose_(set.version) {}

  void read(std::string_view titleLine) {
    if (!set.title.empty()) prose_.addLine("# " + std::exchange(set.title, ""), titleLine);
    while (!rest.empty() && set.errors.size() < maxReportedErrors) attempt([&] { readLine(); });
    if (set.version > 1 && !comment_.empty()) report(comment_, "This comment is not closed. End it with `-->`.");
    const Markups prose = prose_.finish();
    for (const auto& [at, message, isNote] : prose_.faults) {
      if ((isNote ? set.notes : set.errors).size() < maxReportedErrors)
        isNote ? note(at, message) : report(at, message);
    }
    if (set.errors.empty()) divide(prose);
    if (set.title.empty()) set.heading.assign(1, {"", set.title = set.name});
  }

 private:
  // A heading that stands in no other element starts a part, and a task ends one.
  void divide(const Markups& prose) {
    set.parts.emplace_back();
    auto task = tasks_.begin();
    for (auto begin = prose.begin(), end = begin; begin != prose.end(); begin = end) {
      if (begin->tag == "task") {
        set.parts.back().task = *task++;
        set.parts.emplace_back();
        ++end;
        continue;
      }
      for (int depth = 0; end == begin || depth > 0; ++end) depth += end->tag == "/" ? -1 : end->tag.empty() ? 0 : 1;
      if (isAmong(begin->tag, "h1 h2 h3 h4 h5 h6") && !startPart(begin->tag, Markups(begin + 1, end - 1))) continue;
      set.parts.back().prose.insert(set.parts.back().prose.end(), begin, end);
    }
  }

  // False for the title, which stands above all parts.
  bool startPart(const std::string& tag, const Markups& heading) {
    const std::string words = plainText(heading);
    if (tag == "h1" && (set.title.empty() || set.title == words)) {
      set.title = words;
      set.heading = heading;
      return false;
    }
    set.parts.emplace_back();
    if (set.hasPages && tag <= "h2") set.parts.back().page = words;
    return true;
  }

  // Takes the line's part of each comment away, and keeps track of one that stays open.
  std::string withoutComments(std::string_view text) {
    std::string kept;
    while (!text.empty()) {
      const std::size_t found = comment_.empty() ? commentStartIn(text) : text.find("-->");
      if (comment_.empty()) kept += text.substr(0, found);
      if (!comment_.empty() && set.version > 1 && text.substr(0, found).find("<!--") != std::string_view::npos)
        report(comment_, "This comment is still open where the next one starts. End it with `-->`.");
      if (found == std::string_view::npos) break;
      comment_ = comment_.empty() ? text.substr(found, 4) : "";
      text.remove_prefix(found + (comment_.empty() ? 3 : 2));
    }
    return kept;
  }

  void readLine() {
    next();
    // Version 1 has no comments: it shows them, and sets the tasks in them.
    if (const std::string_view fence = fenceIn(line, set.version);
        !fence.empty() && (set.version == 1 || comment_.empty())) {
      line = fence;
      return readFence();
    }
    const std::string kept = withoutComments(whole);
    const std::string_view text = set.version == 1 ? line : withoutMargins(kept);
    if (const char* fault = faultOfLookalike(text)) {
      refuseIf(set.version > 1, fault);
      note(line, std::string("This is shown as prose, and is no task. ") + fault);
    }
    // A line that is all comment must not end a paragraph or a table.
    if (!text.empty() || line.empty()) prose_.addLine(set.version == 1 ? line : std::string_view(kept), line);
  }

  void readFence() {
    const char* start = whole.data();
    const std::string_view opening = line;
    const std::size_t run = std::min(opening.find_first_not_of(opening[0]), opening.size());
    const char* begin = rest.data();
    const char* end = begin;
    while (!rest.empty() && !next().starts_with(opening.substr(0, set.version == 1 ? 3 : run))) end = rest.data();
    const bool isClosed = line.data() != opening.data() && line.size() >= 3 &&
                          line.find_first_not_of(opening[0]) == std::string_view::npos;
    // The line that is no closing fence opens the next block, and is read again.
    if (!isClosed) rest = std::string_view(sources[0].text).substr(end - sources[0].text.data());
    const std::string_view block(start, whole.data() + whole.size() - start);
    line = opening;
    refuseIf(!isClosed, "This block is not closed. End it with a line of three backquotes.");
    const std::string_view body(begin, end - begin);
    const std::string_view label = withoutMargins(opening.substr(run));
    const std::string word = inLowerCase(label.substr(0, label.find_first_of(" \t")));
    if (word == "task" || word == "example") {
      if (!comment_.empty())
        note(line, "This block is in a comment, yet students get it. With `gtes-set: 2` a comment hides it.");
      return readTask(wordsOfFence(label), body);
    }
    // Code may name its language in one word. Anything more is a task that was mistyped.
    const bool isLanguage = set.version > 1 && word.size() == label.size() && !withoutMargins(body).empty() &&
                            word.find("task") == std::string::npos && !isKindOfTask(word);
    refuseIf(!word.empty() && word != "text" && !isLanguage,
             "A block starts with `task`, `example` or `text`, as in `task union`.");
    if (word.empty() && inLowerCase(withoutMargins(body)).starts_with("task "))
      note(line, "This is shown as text, and is no task. Write `task` on this line, right after the backquotes.");
    const std::string fence(opening.substr(0, 3));
    prose_.addFencedCode(set.version == 1 ? fence + "\n" + std::string(body) + fence : std::string(block));
  }

  // Sets the id, the points and the recipe.
  static std::map<std::string, std::string> readOptions(const std::vector<std::string>& words, bool isGenerated,
                                                        SetTask& task) {
    std::map<std::string, std::string> options;
    for (const std::string& word : std::span(words).subspan(2)) {
      const std::string name = word.substr(0, word.find('='));
      refuseIf(name == word || !(isOption(name) || isLaterOption(name)),
               mentioned(word) +
                   " is no option. A task takes `id`, `points`, `level`, `seed`, "
                   "`verdict`, `main-case`, `order`, `precedence`, `weights` and `tries`, as in "
                   "`points=2` or `precedence=\"f > a\"`.");
      const bool isOfSymbols = name == "precedence" || name == "weights";
      const bool isOfRecipe = isAmong(name, "level seed verdict main-case");
      refuseIf(isGenerated && isOfSymbols,
               mentioned(name) + " names symbols, so the block needs a problem of its own.");
      refuseIf(!isGenerated && isOfRecipe,
               mentioned(name) + " is for a generated problem, but this block has a problem of its own.");
      const std::string value = word.substr(name.size() + 1);
      refuseIf(!options.emplace(name, value).second, mentioned(name) + " is there twice.");
      if (name == "id") {
        task.id = value;
      } else if (isOfRecipe) {
        task.recipe.set(name, value == "yes" ? "YES" : value == "no" ? "NO" : value);
      } else if (name == "points" && words[0] != "example") {
        task.points = countOf(name, value);
      }
    }
    return options;
  }

  void readTask(const std::vector<std::string>& words, std::string_view body) {
    const bool isExample = words[0] == "example";
    if (!isExample) ++taskCount_;
    refuseIf(++blockCount_ > maxTasks, "A set may have at most 100 tasks and examples.");
    const TaskKind kind = taskKindNamed(words.size() > 1 ? words[1] : "");
    const bool isGenerated = withoutMargins(body).empty();
    SetTask task{std::to_string(taskCount_), {kind}};
    std::map<std::string, std::string> options = readOptions(words, isGenerated, task);
    refuseIf(options.contains("tries") && !set.isGraded,
             "A limit on tries needs the line `graded: yes` in the header.");
    task.tries = options.contains("tries") ? triesOf(options["tries"]) : set.tries;
    if (set.version > 1 && !isExample && !options.contains("id"))
      note(line,
           "Write `id=" + task.id + "` here, or students lose their work on this task when you put one before it.");
    refuseIf(task.points > maxPoints, "A task may have at most 1,000 points.");
    task.id = isExample ? "" : plainName(task.id, "An id");
    if (isExample) task.points = 0;
    task.recipe.requireFitsKind();
    task.order = orderAmong(options, kind);
    refuseIf(!isExample &&
                 std::any_of(tasks_.begin(), tasks_.end(), [&](const SetTask& each) { return each.id == task.id; }),
             "An earlier task has the id " + mentioned(task.id) + " too.");
    refuseIf(isGenerated && !set.hasGenerator,
             "This block has no problem, so it is generated. That needs the line `generator: 1` in the header.");
    task.isPersonal = isGenerated && !isExample && !options.contains("seed");
    if (!isGenerated) {
      checkProblem(kind, task.order, body, isExample);
      task.problem = body;
    }
    tasks_.push_back(task);
    prose_.addTask(line);
  }

  static bool isOption(std::string_view name) {
    constexpr std::array names{"id", "points", "level", "seed", "verdict", "main-case"};
    return std::find(names.begin(), names.end(), name) != names.end();
  }

  // Unlike the others, these may name a system in a block.
  static bool isLaterOption(std::string_view name) { return isAmong(name, "order precedence weights tries"); }

  void checkProblem(TaskKind kind, const std::optional<Order>& order, std::string_view body, bool isExample) {
    const std::string text(body);
    // Blank lines go first, so that each message has its line in the set.
    const auto lineCount = static_cast<std::size_t>(std::count(sources[0].text.data(), body.data(), '\n'));
    const std::string_view opening = line;
    while (!body.empty()) {
      line = withoutMargins(takeLine(body));
      const std::string_view label = withoutMargins(line.substr(0, line.find(':')));
      refuseIf(label == "term", "Write this line as a comment: `% term: …`.");
      refuseIf(line.find(':') != std::string_view::npos && isOption(label),
               "An option belongs on the block’s first line, as in `task union points=2`.");
    }
    line = opening;
    Analysis analysis({{sources[0].name, std::string(lineCount, '\n') + text}});
    if (kind == TaskKind::satisfiable) return checkFormula(analysis, isExample);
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
      note(opening, "Check that this task can be solved. The solution that gtes found is past" + limits);
    }
    for (const Diagnostic& each : analysis.reading().notes) {
      if ((kind != TaskKind::equal && !(isExample && kind == TaskKind::classes)) || concernsCheck(each))
        set.notes.push_back(each);
    }
  }

  void checkFormula(Analysis& analysis, bool isExample) {
    const char* weakness = SatisfiableTask(analysis).weakness();
    if (weakness != nullptr && !isExample) note(line, weakness);
    for (const Diagnostic& each : analysis.formulaReading().notes) set.notes.push_back(each);
  }

  ProseReader prose_;
  std::deque<SetTask> tasks_;
  std::string_view comment_;  // Where the open comment starts, if one is open.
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
  SetLines lines{sources, set, sources[0].text};
  if (const std::optional<std::string_view> titleLine = readHeader(lines)) SetReader(lines).read(*titleLine);
  return set;
}

ProblemSet validSet(Source source) {
  ProblemSet set = readSet(std::move(source));
  if (!set.errors.empty()) throw InputError(set.errors);
  return set;
}

}  // namespace gtes
