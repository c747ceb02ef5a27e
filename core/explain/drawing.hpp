// The subterm DAG and the auxiliary graph, as drawings.
#pragma once

#include <functional>

#include "explain/blocks.hpp"
#include "explain/printer.hpp"

namespace gtes {

// The `limit` smallest terms of W, in their classes under the system.
Drawing drawTerms(Printer& show, Count limit, SystemId system);

// What a vertex says after the name of a system, such as "owns it".
using Status = std::function<std::string(ClassId, SystemId)>;
std::string partsStatus(const AuxiliaryGraph& graph, ClassId vertex, SystemId system);

// A vertex and its successors.
Drawing drawAround(Printer& show, ClassId vertex, Count limit, const Status& status);

// The failing vertex, unless that is `none`, with the ways to its missing rules; then the smallest vertices.
Drawing drawAuxiliaryGraph(Printer& show, Count limit, ClassId failing);

}  // namespace gtes
