#include "protocol/json.h"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace polyasm {

std::string buildJsonText(const std::function<void(Json&)>& build) {
  Json json;
  build(json);
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string quoteJson(std::string_view text) {
  const bool plain = std::ranges::all_of(
      text, [](char each) { return each >= ' ' && each <= '~' && each != '"' && each != '\\'; });
  if (!plain) return buildJsonText([&](Json& json) { json = text; });
  return std::string(1, '"').append(text) += '"';
}

}  // namespace polyasm
