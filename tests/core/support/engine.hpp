// The engine as JavaScript sees it, and the files of cases.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "api/session.hpp"
#include "support/catch.hpp"

using Json = nlohmann::ordered_json;

class Engine {
 public:
  explicit Engine(const std::string& text) : Engine(std::vector{text}) {}
  explicit Engine(const std::vector<std::string>& files);

  // With `value`, `errors` or `failure`.
  Json reply(const char* question, const Json& options = Json::object());
  // Fails the test unless there is a value.
  Json ask(const char* question, const Json& options = Json::object());
  // What the page gets for a question.
  Json explain(const char* question, Json options = Json::object());
  std::string exported(const char* format) { return ask("export", {{"to", format}}); }

 private:
  gtes::Session session_;
};

Json decide(const std::string& text, const Json& options = Json::object());
// The verdict, the main case and the counts, in the form that the cases have.
Json summaryOf(const Json& decision);
// What was read, in the plainest form, on one line and without the signature.
std::string asRead(const std::string& text);
// Each as `line:column message`.
std::vector<std::string> errorsOf(const std::string& text);
// The words of a sentence in a view.
std::string wordsOf(const Json& prose);
// All words of an explanation, with a line for each title, paragraph and row. A bar parts the cells.
std::string textOf(const Json& explanation);
// The blocks of one kind.
std::vector<Json> blocksOf(const Json& explanation, const char* kind);
bool has(const std::string& text, const std::string& part);
std::string repeated(const std::string& piece, std::size_t count);

std::vector<Json> casesIn(const std::string& file);
std::string problemNamed(const std::string& name);
