// Collects the prose of a set, line by line, and has a CommonMark library read it as one text.
//
// What the library must not touch, such as a formula, is held back: a mark stands for it in the text, and is replaced
// afterwards. So both libraries get the same small part of the job.
#pragma once

#include "course/markdown.hpp"

namespace gtes {

class ProseReader {
 public:
  struct Fault {
    std::string_view line;
    std::string message;
    bool isNote;
  };

  // Version 1 has only headings, paragraphs, lists with `-`, quotations, `formulas` and *emphasis*.
  explicit ProseReader(int version) : version_(version) {}

  // A fault in the text is reported at `line`.
  void addLine(std::string_view text, std::string_view line);
  void addFencedCode(std::string_view text);
  // It becomes the tag `task`, which stands in no element and is not closed.
  void addTask(std::string_view line);

  Markups finish();

  std::vector<Fault> faults;

 private:
  struct Held {
    enum class Kind { text, math, display, task };

    Kind kind;
    std::string typed;  // Code shows this.
    std::string value;
    std::string_view line{};
    const char* note = nullptr;
  };

  void hold(Held held);
  void holdSign(std::string_view sign) { hold({Held::Kind::text, std::string(sign), std::string(sign)}); }
  void addPlainLine(std::string_view text);
  void addTableRule(std::string_view rule);
  void endParagraph();
  std::size_t holdAt(std::size_t at, std::string_view line);
  std::size_t holdReference(std::string_view text, std::string_view line);

  void addText(std::string_view text, bool isCode, Markups& out);
  void release(const Held& held, Markups& out);
  std::string checkedAddress(const std::string& marked);

  int version_;
  std::string text_;            // For the library.
  std::string paragraph_;       // The lines since the last blank one, which are not yet in it.
  std::size_t plainStars_ = 0;  // In this paragraph of version 1, where those past the limit are text.
  std::vector<std::string_view> lines_;
  std::size_t firstLine_ = 0;  // Of the paragraph.
  std::vector<Held> held_;
};

// The words, with each formula as it was typed.
std::string plainText(const Markups& markups);

}  // namespace gtes
