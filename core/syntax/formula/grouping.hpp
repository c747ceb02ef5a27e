// The parts of a formula as its signs group them, and the refusal of a text whose look suggests another grouping.
#pragma once

#include <span>

#include "syntax/formula/scanner.hpp"

namespace gtes {

struct Operand {
  TermId formula;
  std::uint32_t firstItem;
  std::uint32_t lastItem;
  Sign sign = Sign::term;  // Its main connective.
  bool isBracketed = false;
  bool isAsked = false;
  std::uint32_t firstPart = 0;  // In the parser's list of parts.
  std::uint32_t partCount = 0;
  bool isSet = false;           // It stands in braces or in square brackets.
  std::uint32_t joiner = none;  // A connective in it, outside brackets, that joins lines or math spans.
};

// Throws the `RawDiagnostic` for an item with two plausible readings.
[[noreturn]] void refuseAmbiguous(FormulaRow& row, Builder& builder, std::uint32_t item, std::string message);

// Checks the parts of the connective whose first item this is, and gives the joiner of the whole.
std::uint32_t checkGrouping(FormulaRow& row, Builder& builder, std::uint32_t connective,
                            std::span<const Operand> parts);

// Checks what stands directly in braces or in square brackets, with its parts.
void checkSet(FormulaRow& row, Builder& builder, const Operand& inner, std::span<const Operand> parts);

}  // namespace gtes
