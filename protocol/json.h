// JSON for code that only passes it along, and so need not compile the JSON library.
#pragma once

#include <cstddef>
#include <functional>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace polyasm {

using Json = nlohmann::json;

/// The text of the value that `build` fills in. Broken UTF-8 becomes U+FFFD.
std::string buildJsonText(const std::function<void(Json&)>& build);

/// The text of anything with a `to_json`. A type that can be huge has an overload of its own.
template <class Value>
std::string toJsonText(const Value& value) {
  return buildJsonText([&](Json& json) { to_json(json, value); });
}

/// The text as a JSON string, for an overload that writes its JSON directly.
std::string quoteJson(std::string_view text);

inline std::string toJsonText(std::nullptr_t) { return "null"; }

template <class Element>
std::string toJsonText(const std::vector<Element>& elements) {
  std::string text = "[";
  for (const Element& element : elements) {
    if (text.size() > 1) text += ',';
    text += toJsonText(element);
  }
  text += ']';
  return text;
}

template <class Value>
std::string toJsonText(const std::optional<Value>& value) {
  return value ? toJsonText(*value) : "null";
}

template <class... Alternatives>
std::string toJsonText(const std::variant<Alternatives...>& value) {
  return std::visit([](const auto& held) { return toJsonText(held); }, value);
}

}  // namespace polyasm
