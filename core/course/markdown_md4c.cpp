// Reads CommonMark in the native build.
#include <md4c.h>

#include "course/markdown.hpp"

namespace gtes {
namespace {

std::optional<Markup> markupOf(MD_BLOCKTYPE type, const void* detail) {
  switch (type) {
    case MD_BLOCK_P: return Markup{"p"};
    case MD_BLOCK_H: return Markup{"h" + std::to_string(static_cast<const MD_BLOCK_H_DETAIL*>(detail)->level)};
    case MD_BLOCK_QUOTE: return Markup{"blockquote"};
    case MD_BLOCK_UL: return Markup{"ul"};
    case MD_BLOCK_OL: return Markup{"ol", std::to_string(static_cast<const MD_BLOCK_OL_DETAIL*>(detail)->start)};
    case MD_BLOCK_LI: return Markup{"li"};
    case MD_BLOCK_CODE: return Markup{"pre"};
    case MD_BLOCK_HR: return Markup{"hr"};
    case MD_BLOCK_TABLE: return Markup{"table"};
    case MD_BLOCK_TR: return Markup{"tr"};
    case MD_BLOCK_TH:
    case MD_BLOCK_TD:
      return Markup{type == MD_BLOCK_TH ? "th" : "td",
                    std::string(1, "llcr"[static_cast<const MD_BLOCK_TD_DETAIL*>(detail)->align])};
    default: return std::nullopt;
  }
}

Markup markupOf(MD_SPANTYPE type, const void* detail) {
  if (type != MD_SPAN_A && type != MD_SPAN_IMG)
    return {type == MD_SPAN_EM ? "em" : type == MD_SPAN_STRONG ? "strong" : "code"};
  const MD_ATTRIBUTE& address = type == MD_SPAN_A ? static_cast<const MD_SPAN_A_DETAIL*>(detail)->href
                                                  : static_cast<const MD_SPAN_IMG_DETAIL*>(detail)->src;
  return {"a", address.size == 0 ? "" : std::string(address.text, address.size)};
}

int append(void* markups, const std::optional<Markup>& markup) {
  if (markup) static_cast<Markups*>(markups)->push_back(*markup);
  return 0;
}

}  // namespace

std::optional<Markups> parseCommonMark(const std::string& text) {
  MD_PARSER parser{};
  parser.flags = MD_FLAG_TABLES | MD_FLAG_NOHTML;
  parser.enter_block = [](MD_BLOCKTYPE type, void* detail, void* out) { return append(out, markupOf(type, detail)); };
  parser.leave_block = [](MD_BLOCKTYPE type, void* detail, void* out) {
    return markupOf(type, detail) ? append(out, Markup{"/"}) : 0;
  };
  parser.enter_span = [](MD_SPANTYPE type, void* detail, void* out) { return append(out, markupOf(type, detail)); };
  parser.leave_span = [](MD_SPANTYPE /*type*/, void* /*detail*/, void* out) { return append(out, Markup{"/"}); };
  parser.text = [](MD_TEXTTYPE type, const char* start, MD_SIZE size, void* out) {
    if (type != MD_TEXT_BR) return append(out, Markup{"", std::string(start, size)});
    append(out, Markup{"br"});
    return append(out, Markup{"/"});
  };
  Markups markups;
  if (md_parse(text.data(), static_cast<MD_SIZE>(text.size()), &parser, &markups) != 0) return std::nullopt;
  return markups;
}

}  // namespace gtes
