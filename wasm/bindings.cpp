#include <emscripten/bind.h>

#include <cstdlib>

#include "api/json/json.hpp"
#include "api/session.hpp"
#include "course/markdown.hpp"
#include "syntax/unicode/names.hpp"

namespace gtes {
namespace {

Session& session() {
  static Session instance;
  return instance;
}

emscripten::val viewOf(std::span<char> bytes) {
  return emscripten::val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<unsigned char*>(bytes.data())));
}

std::string lastReply;

void clear() {
  session().clear();
  std::string().swap(lastReply);
}

// Each growth of the memory may start the host's garbage collector. So it grows once, by the room that a text of this
// size is likely to need. Room that stays unused costs only address space.
void expectText(std::size_t size) {
  constexpr std::size_t heapPerByte = 40;
  constexpr std::size_t mostRoom = std::size_t{128} << 20U;
  void* volatile room =
      std::malloc(std::min(size, mostRoom / heapPerByte) * heapPerByte);  // Else it is optimised away.
  std::free(room);
}

// Both give a view of the engine's memory, for the caller to use at once; so a text crosses the boundary in one copy.
emscripten::val addSource(const std::string& name, std::size_t size) {
  expectText(size);
  return viewOf(session().addSource(name, size));
}

emscripten::val ask(const std::string& question, const std::string& options) {
  std::string().swap(lastReply);
  lastReply = session().ask(question, options);
  return viewOf(lastReply);
}

}  // namespace

std::string normalized(std::string_view text, UnicodeForm form) {
  return emscripten::val(std::string(text))
      .call<std::string>("normalize", std::string(form == UnicodeForm::nfc ? "NFC" : "NFKC"));
}

// session.ts supplies the function. It gives a name, a kind and a value for each field.
std::optional<JsonFields> fieldsOf(std::string_view json) {
  const emscripten::val list = emscripten::val::module_property("fieldsOf")(std::string(json));
  if (list.isNull()) return std::nullopt;
  JsonFields fields;
  for (auto index = list["length"].as<unsigned>(); index-- > 0;) {
    const emscripten::val field = list[index];
    fields[field[0].as<std::string>()] = {static_cast<JsonField::Kind>(field[1].as<int>()), field[2].as<std::string>()};
  }
  return fields;
}

// commonmark.ts has the function.
std::optional<Markups> parseCommonMark(const std::string& text) {
  const emscripten::val list = emscripten::val::module_property("parseCommonMark")(text);
  if (list.isNull()) return std::nullopt;
  Markups markups(list["length"].as<unsigned>());
  for (unsigned index = 0; index < markups.size(); ++index)
    markups[index] = {list[index][0].as<std::string>(), list[index][1].as<std::string>()};
  return markups;
}

EMSCRIPTEN_BINDINGS(gtes) {
  emscripten::function("clear", &clear);
  emscripten::function("addSource", &addSource);
  emscripten::function("ask", &ask);
}

}  // namespace gtes
