// Guards the closure's O(n log n) by counting its work on the benchmark's families, at two sizes.
#include <cmath>

#include "closure/egraph.hpp"
#include "support/engine.hpp"
#include "support/generator.hpp"
#include "support/internals.hpp"

namespace {

struct WorkCounter : gtes::NoWatcher {
  void onSteps(gtes::Count count) { work += count; }
  void onProbe() { ++work; }

  gtes::Count work = 0;
};

std::string constantAt(const char* name, std::size_t index) { return name + std::to_string(index); }

std::string cyclesFamily(std::size_t size) {
  return "f^" + std::to_string(size / 2) + "(a) = a\nf^" + std::to_string(size / 2 + 1) + "(a) = a";
}

std::string cascadeFamily(std::size_t size) {
  std::string text;
  for (std::size_t index = 0; index < size / 8; ++index) {
    for (const char* name : {"c", "d"}) {
      text += naive::apply("h", {2, constantAt(name, index)}) + " = " + constantAt(name, index + 1) + "\n";
    }
  }
  return text + "c0 = d0";
}

std::string tableFamily(std::size_t size) {
  const auto side = static_cast<std::size_t>(std::sqrt(size / 4));
  std::string text;
  for (std::size_t cell = 0; cell < side * side; ++cell) {
    text += naive::apply("h", {constantAt("p", cell / side), constantAt("p", cell % side)}) + " = " +
            constantAt("r", (cell / side + cell) % side) + "\n";
  }
  for (std::size_t index = 1; index < side; ++index) text += constantAt("p", index) + " = p0\n";
  return text;
}

std::string scatteredFamily(std::size_t size) {
  Generator generator(1);
  const auto leaf = [&] { return constantAt("c", generator.below(size / 12)); };
  const auto term = [&] {
    return generator.pick(std::vector{leaf(), "f(" + leaf() + ")", naive::apply("h", {leaf(), leaf()})});
  };
  std::string text;
  for (std::size_t count = 0; count < size / 4; ++count) text += naive::Term(term()) + (count % 2 == 0 ? " = " : "\n");
  return text;
}

std::string crowdedFamily(std::size_t size) {
  std::vector<naive::Term> constants;
  std::string text;
  for (std::size_t index = 0; index < size / 8; ++index) {
    text += "h(o," + constants.emplace_back(constantAt("c", index)) + ") = " + constantAt("n", index) + "\n";
  }
  text += naive::apply("w", constants) + " = p\n" + naive::apply("w", {constants.size(), "o"}) + " = q\n";
  for (const naive::Term& constant : constants) text += constant + " = o\n";
  return text;
}

// With and without undo.
std::array<gtes::Count, 2> workOn(const std::string& text) {
  const gtes::Reading reading = Completed::validReading(text);
  const gtes::TermDag& terms = reading.problem.terms;
  const gtes::ParentIndex parents(terms);
  gtes::EGraph plain(terms, gtes::NoUndo{parents}, WorkCounter());
  gtes::EGraph scoped(terms, gtes::Trail(terms), WorkCounter());
  reading.problem.forEachEquation(reading.problem.unionId(), [&](auto, gtes::Equation equation) {
    plain.add(equation);
    scoped.activate(equation.left);
    scoped.activate(equation.right);
    scoped.add(equation);
  });
  return {plain.watcher().work, scoped.watcher().work};
}

}  // namespace

TEST_CASE("the closure's work on ten times the input is at most fifteen times as much") {
  constexpr std::size_t size = 4000;
  for (const auto family : {cyclesFamily, cascadeFamily, tableFamily, scatteredFamily, crowdedFamily}) {
    CAPTURE(family(16));
    const std::array small = workOn(family(size));
    const std::array large = workOn(family(10 * size));
    for (const std::size_t mode : {0, 1}) {
      CHECK(small[mode] > size / 4);
      CHECK(small[mode] < 10 * size);
      CHECK(large[mode] <= 15 * small[mode]);
    }
  }
}
