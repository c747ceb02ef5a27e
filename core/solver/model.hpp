// A finite structure, and the value of each term in it.
#pragma once

#include <map>

#include "terms/formulas.hpp"

namespace gtes {

// The elements of each sort count from 0. A formula has the value 1 if it is true, and else 0.
struct Model {
  using Value = std::uint32_t;
  using Table = std::map<std::vector<Value>, Value>;  // By arguments. All entries that it lacks are 0.

  std::uint32_t size = 1;     // The elements of the largest sort.
  std::vector<Table> tables;  // By symbol. A symbol past the end has an empty table.
};

// The value of each root and of its subterms, by id; `none` for other terms. It shares no code with the search.
std::vector<Model::Value> evaluate(const Formulas& formulas, const Model& model, Terms roots);

}  // namespace gtes
