// Tables as CSV: reading one so that single cells can be replaced, and writing one for programs or for Excel.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gtes {

struct CsvCell {
  std::string text;  // Decoded, without quotes and margins.
  // Its bytes in the file, with the quotes.
  std::size_t begin = 0;
  std::size_t end = 0;
};

struct CsvRow {
  std::size_t line = 1;
  std::vector<CsvCell> cells{};
  bool isCutShort = false;  // The file ends inside quotes.
};

// The bytes may be in any encoding that extends ASCII.
std::vector<CsvRow> readCsv(std::string_view bytes, char separator);

using TextTable = std::vector<std::vector<std::string>>;

// No cell can be taken for a formula.
std::string writeCsv(const TextTable& table, char separator = ',');

}  // namespace gtes
