#include "course/csv.hpp"

#include "course/task.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

class CsvReader {
 public:
  CsvReader(std::string_view bytes, char separator)
      : bytes_(bytes), separator_(separator), at_(bytes.starts_with("\uFEFF") ? 3 : 0) {}

  bool isAtEnd() const { return at_ >= bytes_.size(); }

  CsvRow row() {
    CsvRow result{line_};
    result.cells.push_back(cell());
    while (skips(separator_)) result.cells.push_back(cell());
    result.isCutShort = isQuoted_;
    skips('\r');
    skips('\n');
    ++line_;
    return result;
  }

 private:
  bool skips(char sign) {
    const bool isNext = !isAtEnd() && bytes_[at_] == sign;
    at_ += isNext ? 1 : 0;
    return isNext;
  }

  CsvCell cell() {
    const std::size_t begin = at_;
    while (skips(' ')) continue;
    isQuoted_ = skips('"');
    std::string text;
    while (!isAtEnd()) {
      const char sign = bytes_[at_];
      if (!isQuoted_ && (sign == separator_ || sign == '\r' || sign == '\n')) break;
      ++at_;
      line_ += sign == '\n' ? 1 : 0;
      if (isQuoted_ && sign == '"' && !skips('"')) {
        isQuoted_ = false;
      } else {
        text += sign;
      }
    }
    decode(text);
    return {std::string(withoutMargins(text)), begin, at_};
  }

  std::string_view bytes_;
  char separator_;
  std::size_t at_;
  std::size_t line_ = 1;
  bool isQuoted_ = false;
};

}  // namespace

std::vector<CsvRow> readCsv(std::string_view bytes, char separator) {
  std::vector<CsvRow> rows;
  for (CsvReader reader(bytes, separator); !reader.isAtEnd();) rows.push_back(reader.row());
  return rows;
}

std::string writeCsv(const TextTable& table, char separator) {
  std::string text;
  for (const std::vector<std::string>& row : table) {
    for (const std::string& cell : row) {
      // A spreadsheet would run a cell that starts so.
      const bool isFormula = withoutMargins(cell).find_first_of("=+-@") == 0;
      const bool isQuoted = isFormula || cell.find_first_of(",;\"\t\r\n") != std::string::npos;
      text += isFormula ? "\"'" : isQuoted ? "\"" : "";
      for (const char sign : cell) text.append(sign == '"' ? 2 : 1, sign);
      if (isQuoted) text += '"';
      text += separator;
    }
    text.back() = '\n';
  }
  return text;
}

}  // namespace gtes
