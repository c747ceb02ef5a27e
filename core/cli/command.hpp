#pragma once

#include <optional>
#include <string>
#include <vector>

#include "api/formats.hpp"

namespace gtes {

// A command line, understood.
struct Command {
  std::string name;
  std::vector<std::string> files;
  bool isJson = false;
  bool showsProof = false;
  std::string left;
  std::string right;
  Range range;
  ExportOptions options;  // Also holds the method, the budget and the system for the other commands.
};

// Nothing if the line asked for help or the version, which is then printed. Throws `std::invalid_argument`.
std::optional<Command> parseCommand(int argumentCount, const char* const* arguments);

}  // namespace gtes
