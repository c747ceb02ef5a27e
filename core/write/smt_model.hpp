// A script's model, as an SMT-LIB solver prints it.
#pragma once

#include "solver/model.hpp"
#include "syntax/smt/smt_commands.hpp"

namespace gtes {

// In bars, unless it is a simple symbol.
std::string smtName(std::string_view name);
// `true`, `false`, or an element such as `(as @U_0 U)`.
std::string smtValue(const SmtSorts& sorts, SortId sort, Model::Value value);
// A `define-fun` for each symbol that is declared.
std::string smtModel(const Script& script, const SmtCommands& commands, const Model& model);

}  // namespace gtes
