// What a reader gets by clicking in a view, and what a view does when it has nothing to go on.
#include <set>
#include <sstream>

#include "support/engine.hpp"

namespace {

// The values that the pieces of an explanation offer for an option, in reading order.
std::vector<std::string> offered(const Json& explanation, const std::string& option) {
  const std::string text = explanation.dump();
  const std::string opening = "\"" + option + "=";
  std::vector<std::string> values;
  for (std::size_t at = text.find(opening); at != std::string::npos; at = text.find(opening, at + 1)) {
    const std::size_t begin = at + opening.size();
    values.push_back(text.substr(begin, text.find('"', begin) - begin));
  }
  return values;
}

}  // namespace

TEST_CASE("two terms picked in a box get the systems that prove them equal") {
  Engine engine("E: a = b\nF: g(a) = c");
  std::multiset<std::string> sentences;
  for (const std::string& first : offered(engine.ask("answer"), "pick")) {
    const Json halfway = engine.ask("answer", {{"pick", first}});
    CHECK(has(textOf(halfway), "Now select a second term."));
    for (const std::string& both : offered(halfway, "pick")) {
      if (both.empty()) continue;
      std::istringstream lines(textOf(engine.ask("answer", {{"pick", both}})));
      for (std::string line; std::getline(lines, line);) {
        if (has(line, " alone proves ") && has(line, " = ")) sentences.insert(line);
      }
    }
  }
  CHECK(sentences == std::multiset<std::string>{
                         "E alone proves g(a) = g(b).",
                         "E alone proves g(b) = g(a).",
                         "F alone proves c = g(a).",
                         "F alone proves g(a) = c.",
                         "No system alone proves c = g(b). It takes them together.",
                         "No system alone proves g(b) = c. It takes them together.",
                     });
}

TEST_CASE("a dropped equation becomes a comment, or else the problem is written anew") {
  const auto without = [](const char* text, const char* id) { return Engine(text).ask("variant", {{"variant", id}}); };
  const Json commented = without("E:\na = b\nb = c\nF:\ng(a) = c", "0-1");
  CHECK(commented["text"] == "E:\na = b\n% b = c\nF:\ng(a) = c");
  CHECK(commented["message"] == "The equation `b = c` was dropped.");
  CHECK(asRead(without("E: a = b, b = c\nF: g(a) = c", "0-1")["text"]) == asRead("E: a = b\nF: g(a) = c"));
  for (const char* id : {"0-1", "2-0", "0", "a-b"})
    CHECK(Engine("E: a = b\nF:").reply("variant", {{"variant", id}})["failure"] == "usage");
}

TEST_CASE("with no witness, a proof by hand is about two different terms of one class") {
  CHECK(wordsOf(Engine("a = a, f(b) = c").explain("byHand")["headline"]) == "Turn f(b) into c.");
}

TEST_CASE("an intersection past its budget offers a longer search") {
  const Json view = Engine("E: f^200(a) = a\nF: f^201(a) = a").explain("intersect", {{"budget", 10}});
  CHECK(offered(view, "budget") == std::vector<std::string>{"100"});
}
