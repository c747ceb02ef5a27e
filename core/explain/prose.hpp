// Sentences with formulas, emphasis and choices in them.
#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "closure/congruence.hpp"

namespace gtes {

// A `redex` is the subterm that a step replaces. `holds` and `fails` are good and bad news.
// A `move` is an arrow in a box.
enum class Emphasis { plain, strong, holds, fails, redex, witness, move };

struct Decoration {
  Emphasis emphasis = Emphasis::plain;
  SystemId colour = none;
  // `option=value`. The page sets such text as a button, which asks the same question again with that option.
  std::string choice{};
  bool isChosen = false;

  bool operator==(const Decoration&) const = default;
};

struct Piece {
  enum class Kind { words, math, system, classConstant };

  Kind kind = Kind::words;
  std::string text;
  SystemId system = none;  // Of a system's name or a class.
  ClassId id = none;       // Of a class.
  ClassId vertex = none;   // The union's class around that class.
  Decoration decoration{};
};

// A sentence or a formula. Its pieces keep their meaning, so that the terminal, LaTeX and the page can each set them.
class Prose {
 public:
  Prose() = default;
  Prose(const char* words) { add({Piece::Kind::words, words}); }
  Prose(std::string words) { add({Piece::Kind::words, std::move(words)}); }
  explicit Prose(Piece piece) { add(std::move(piece)); }

  void add(Piece piece);
  void addMath(std::string_view text);
  Prose& operator+=(const Prose& more);

  Prose with(const Decoration& decoration) const;
  bool isEmpty() const { return pieces_.empty(); }
  std::string plain() const;

  // The longest stretches of pieces that have one decoration.
  std::vector<std::span<const Piece>> runs() const;

 private:
  std::vector<Piece> pieces_;
};

Prose formula(std::string_view text);
Prose joined(std::initializer_list<Prose> parts);

// Fills each `{}` with the next part, and `{0}` to `{9}` with that part. Words between stars are strong.
Prose say(std::string_view pattern, std::initializer_list<Prose> parts = {});

// "a", "a and b", "a, b and c". Items beyond those given are counted: "a, b and 7 more".
Prose listed(const std::vector<Prose>& items, Count total = 0, const char* conjunction = " and ");

// What stands between the separators. One at the very end is dropped.
std::vector<std::string> partsOf(std::string_view text, char separator);

// With thousands separators.
std::string numeral(Count value);

std::string plural(std::string_view noun);

// "1 rule", "2 classes".
std::string counted(Count value, std::string_view noun);

}  // namespace gtes
