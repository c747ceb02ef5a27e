#include "support/engine.hpp"

#include <fstream>

Engine::Engine(const std::vector<std::string>& files) {
  char name = '1';
  for (const std::string& text : files) {
    const std::span<char> room = session_.addSource({name++}, text.size());
    std::copy_n(text.begin(), room.size(), room.begin());
  }
}

Json Engine::reply(const char* question, const Json& options) {
  return Json::parse(session_.ask(question, options.dump()));
}

Json Engine::ask(const char* question, const Json& options) {
  Json answer = reply(question, options);
  if (!answer.contains("value")) FAIL(question << " gave " << answer.dump());
  return std::move(answer["value"]);
}

Json Engine::explain(const char* question, Json options) {
  options["question"] = question;
  return ask("explain", options);
}

Json decide(const std::string& text, const Json& options) { return Engine(text).ask("decide", options); }

Json summaryOf(const Json& decision) {
  Json summary{{"verdict", decision.at("verdict")}, {"mainCase", decision.at("mainCase")}};
  for (const char* key : {"total", "classCount", "ruleCount"}) {
    for (const Json& system : decision.at("systems")) summary[key].push_back(system.at(key));
    summary[key].push_back(decision.at("union").at(key));
  }
  return summary;
}

std::string asRead(const std::string& text) {
  std::string plain = Engine(text).exported("gtes");
  if (plain.starts_with("signature:")) plain.erase(0, plain.find('\n') + 1);
  std::string line;
  for (std::size_t at = 0; at + 1 < plain.size(); ++at) {
    const bool startsEquation = plain.compare(at, 3, "\n  ") == 0;
    line += startsEquation && plain[at - 1] != ':' ? "; " : plain[at] == '\n' ? " " : std::string(1, plain[at]);
    if (startsEquation) at += 2;
  }
  return line;
}

std::vector<std::string> errorsOf(const std::string& text) {
  std::vector<std::string> lines;
  for (const Json& error : Engine(text).reply("decide").value("errors", Json::array())) {
    lines.push_back(error["line"].dump() + ":" + error["column"].dump() + " " + error["message"].get<std::string>());
  }
  return lines;
}

std::string wordsOf(const Json& prose) {
  std::string words;
  for (const Json& piece : prose) {
    words += piece.contains("pieces") ? wordsOf(piece["pieces"])
                                      : (piece.is_string() ? piece : piece.at("text")).get<std::string>();
  }
  return words;
}

std::string textOf(const Json& explanation) {
  std::string text = wordsOf(explanation["headline"]) + "\n" + wordsOf(explanation["meaning"]) + "\n";
  for (const Json& section : explanation["sections"]) {
    text += wordsOf(section["title"]) + "\n";
    for (const Json& block : section["blocks"]) {
      text += wordsOf(block["text"]) + "\n";
      for (const Json& row : block["rows"]) {
        for (const Json& cell : row) text += wordsOf(cell) + (&cell == &row.back() ? "\n" : "|");
      }
    }
  }
  return text;
}

std::vector<Json> blocksOf(const Json& explanation, const char* kind) {
  std::vector<Json> blocks;
  for (const Json& section : explanation["sections"]) {
    for (const Json& block : section["blocks"]) {
      if (block["kind"] == kind) blocks.push_back(block);
    }
  }
  return blocks;
}

bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

std::string repeated(const std::string& piece, std::size_t count) {
  std::string text;
  while (count-- > 0) text += piece;
  return text;
}

std::vector<Json> casesIn(const std::string& file) {
  std::ifstream lines(GTES_CASES "/" + file + ".jsonl");
  std::vector<Json> cases;
  for (std::string line; std::getline(lines, line);) cases.push_back(Json::parse(line));
  REQUIRE(!cases.empty());
  return cases;
}

std::string problemNamed(const std::string& name) {
  for (const Json& each : casesIn("paper")) {
    if (each["name"] == name) return each["problem"];
  }
  throw std::invalid_argument(name);
}
