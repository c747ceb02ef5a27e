// Reads the precedence and the weights of an order, with the names of the text format.
#pragma once

#include "gtes/gtes.hpp"
#include "terms/signature.hpp"
#include "terms/term_order.hpp"

namespace gtes {

// Throws `std::invalid_argument` unless the name is `lpo` or `kbo`.
OrderKind orderKindNamed(std::string_view name);
inline const char* nameOf(OrderKind kind) { return kind == OrderKind::lpo ? "lpo" : "kbo"; }

// Makes the precedence total. Where its chains leave a choice, the symbol that they name first is the higher one. Those
// that they omit lie below, in the default order. LPO leaves the weights unread.
// Throws `InputError`, whose file is "precedence" or "weights".
TermOrder readOrder(const Order& order, const Signature& signature);

}  // namespace gtes
