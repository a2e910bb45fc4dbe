#include "server/configuration/json_value.h"

#include <nlohmann/json.hpp>

namespace polyasm {
namespace {

Value convert(const nlohmann::json& json, int depth) {
  if (json.is_boolean()) return {Value::Kind::Boolean, json.get<bool>() ? 1 : 0};
  if (json.is_number_integer()) return {Value::Kind::Integer, json.get<int64_t>()};
  if (json.is_string()) return {Value::Kind::String, 0, json.get<std::string>()};
  if (json.empty()) return {Value::Kind::Table};
  if (!json.is_structured()) return {};
  Value value{json.is_array() ? Value::Kind::List : Value::Kind::Table};
  for (auto item = json.begin(); item != json.end() && depth < kMaxValueDepth; ++item) {
    if (item->empty()) continue;
    value.items.push_back(convert(*item, depth + 1));
    if (json.is_object()) value.items.back().key = item.key();
  }
  return value;
}

}  // namespace

Value readJson(std::string_view json) { return convert(nlohmann::json::parse(json), 0); }

}  // namespace polyasm
