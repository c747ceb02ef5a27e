// What a name may contain, and when two spellings are one name.
#pragma once

#include <string>
#include <string_view>

namespace gtes {

bool isNameCharacter(char32_t code);
bool isCombiningMark(char32_t code);
bool isControl(char32_t code);

// Zero-width spaces, soft hyphens, direction marks and the like. They are dropped wherever they stand.
bool isInvisible(char32_t code);

// A mathematical operator such as ⊕. It is a name by itself, so that `a⊕b` is an error and not one long name.
bool isLoneSign(char32_t code);

// The name without invisible characters, with its accents composed.
std::string canonicalName(std::string_view spelling);

// Equal for names that look alike, such as Latin a and Cyrillic а.
std::string appearance(std::string_view name);

// The name as the text format writes it: bare if it can be, else in double quotes.
std::string written(std::string_view name);
std::string quotedName(std::string_view name);

// The name in backquotes for a message, cut if it is long.
std::string mentioned(std::string_view name);

enum class UnicodeForm { nfc, nfkc };

// Unicode normalisation comes from the platform: utf8proc natively, and the JavaScript engine in WebAssembly, which
// saves shipping the tables.
std::string normalized(std::string_view text, UnicodeForm form);

// As E, F or R1.
bool isUsualSystemName(std::string_view name);

}  // namespace gtes
