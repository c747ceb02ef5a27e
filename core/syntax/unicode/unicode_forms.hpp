#pragma once

#include <string>
#include <string_view>

namespace gtes {

enum class UnicodeForm { nfc, nfkc };

// Unicode normalisation comes from the platform: utf8proc natively, and the JavaScript engine in WebAssembly, which
// saves shipping the tables.
std::string normalized(std::string_view text, UnicodeForm form);

}  // namespace gtes
