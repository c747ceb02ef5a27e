// Finds a hand-in that was pasted into a message, a Markdown fence or a course site's editor.
#pragma once

#include <string>
#include <string_view>

namespace gtes {

// The JSON of the hand-in in a decoded text, or an empty text if none is whole. Throws `std::invalid_argument` if
// there are different ones.
std::string unwrappedHandIn(std::string_view text);

}  // namespace gtes
