// Unicode normalisation in the native build.
#include <utf8proc.h>
#include <cstdlib>
#include <memory>
#include <new>

#include "syntax/unicode/names.hpp"

namespace gtes {

std::string normalized(std::string_view text, UnicodeForm form) {
  const int options = UTF8PROC_STABLE | UTF8PROC_COMPOSE | (form == UnicodeForm::nfkc ? UTF8PROC_COMPAT : 0);
  utf8proc_uint8_t* bytes = nullptr;
  const utf8proc_ssize_t length =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), static_cast<utf8proc_ssize_t>(text.size()),
                   &bytes, static_cast<utf8proc_option_t>(options));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
  if (length < 0) throw std::bad_alloc();  // The text is valid UTF-8, so nothing else can fail.
  return {reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(length)};
}

}  // namespace gtes
