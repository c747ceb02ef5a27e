// A problem: its signature, its subterms and its systems of equations.
#pragma once

#include <string>
#include <vector>

#include "terms/signature.hpp"
#include "terms/term_dag.hpp"

namespace gtes {

struct Equation {
  TermId left;
  TermId right;
};

struct System {
  std::string name;
  std::vector<Equation> equations;
};

// A system's position in its problem. The position after the last system stands for the union.
using SystemId = std::uint32_t;

// One bit for each system.
using SystemSet = std::uint32_t;
inline constexpr std::uint32_t maxSystems = 32;
inline SystemSet only(SystemId system) { return SystemSet{1} << system; }
inline bool contains(SystemSet set, SystemId system) { return (set & only(system)) != 0; }

struct Problem {
  Signature signature;
  TermDag terms;
  std::vector<System> systems;

  std::uint32_t systemCount() const { return sizeOf(systems); }
  SystemId unionId() const { return systemCount(); }
  SystemSet allSystems() const { return static_cast<SystemSet>((Count{1} << systemCount()) - 1); }

  // Calls `visit(owner, equation)` for each equation of a system or of the union.
  template <class Visit>
  void forEachEquation(SystemId system, Visit visit) const {
    for (SystemId owner = 0; owner < systemCount(); ++owner) {
      if (owner != system && system != unionId()) continue;
      for (const Equation equation : systems[owner].equations) visit(owner, equation);
    }
  }
};

}  // namespace gtes
