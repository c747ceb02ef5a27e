// The subterm DAG and the auxiliary graph, as drawings.
#pragma once

#include <functional>

#include "explain/blocks.hpp"
#include "explain/printer.hpp"

namespace gtes {

// A term's class, at some stage of the closure.
struct ClassOfTerm {
  TermId smallestMember;
  bool hasOtherMembers;
};

// These terms, out of `termCount`, with an arc to each argument among them.
Drawing drawTerms(Printer& show, Terms terms, Count termCount, const std::function<ClassOfTerm(TermId)>& classOf);

// The `limit` smallest terms of W.
Drawing drawTerms(Printer& show, Count limit, SystemId system);

// What a vertex says after the name of a system, such as "owns it".
using Status = std::function<std::string(ClassId, SystemId)>;
std::string partsStatus(const AuxiliaryGraph& graph, ClassId vertex, SystemId system);

// A vertex and its successors.
Drawing drawAround(Printer& show, ClassId vertex, Count limit, const Status& status);

// The failing vertex, unless that is `none`, with the ways to its missing rules; then the smallest vertices.
Drawing drawAuxiliaryGraph(Printer& show, Count limit, ClassId failing);

}  // namespace gtes
