#include "protocol/json_rpc.h"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "protocol/raw_json.h"

namespace polyasm {
namespace {

bool isId(const Json& json) { return json.is_number() || json.is_string(); }

/// Returns a discarded value if the text is not JSON even after `repairUnicode`.
Json parseLeniently(std::string_view text) {
  Json json = Json::parse(text, nullptr, false);
  if (!json.is_discarded()) return json;
  const std::string repaired = repairUnicode(text);
  return Json::parse(std::string_view(repaired), nullptr, false);
}

Refusal invalid(const RequestId& id, const std::string& reason) {
  return {id, {ErrorCode::InvalidRequest, reason}};
}

}  // namespace

void from_json(const Json& json, RequestId& id) {
  if (!isId(json)) throw RpcError(ErrorCode::InvalidParams, "an id is a number or a string");
  id.text_ = json.dump();
}

void Params::decode(const std::function<void(const Json&)>& read) const {
  try {
    read(*json_);
  } catch (const Json::exception& error) {
    throw RpcError(ErrorCode::InvalidParams, error.what());
  }
}

Message parseMessage(std::string_view body) {
  const JsonShape shape = measureJson(body);
  if (shape.values > kMaxJsonValues) {
    return invalid({}, fmt::format("the message holds more than {} values", kMaxJsonValues));
  }
  // Parsing and destroying do not recurse, so even a message that is too deep can yield its id.
  Json json = parseLeniently(body);
  if (json.is_discarded()) return Refusal{{}, {ErrorCode::ParseError, "the message is not JSON"}};
  if (!json.is_object()) return invalid({}, "a message is one JSON object");
  if (!json.contains("method") && (json.contains("result") || json.contains("error"))) {
    Response response{{}, json.contains("error")};
    if (const auto answered = json.find("id"); answered != json.end() && answered->is_number())
      answered->get_to(response.id);
    return response;
  }

  RequestId id;
  const bool isRequest = json.contains("id");
  if (isRequest) {
    if (!isId(json["id"])) return invalid({}, "an id is a number or a string");
    from_json(json["id"], id);
  }
  if (shape.depth > kMaxJsonDepth) {
    return invalid(id, fmt::format("the message is nested more than {} deep", kMaxJsonDepth));
  }
  if (json["jsonrpc"] != "2.0") return invalid(id, R"("jsonrpc" must be "2.0")");
  if (!json["method"].is_string()) return invalid(id, R"("method" must be a string)");

  auto method = json["method"].get<std::string>();
  Params params(std::make_shared<const Json>(std::move(json["params"])));
  if (isRequest) return Request{std::move(id), std::move(method), std::move(params)};
  return Notification{std::move(method), std::move(params)};
}

std::string resultMessage(const RequestId& id, std::string_view result) {
  // A result may have megabytes, and formatting would copy it twice.
  std::string message = fmt::format(R"({{"jsonrpc":"2.0","id":{},"result":)", id.jsonText());
  message.reserve(message.size() + result.size() + 1);
  message.append(result) += '}';
  return message;
}

std::string errorMessage(const RequestId& id, const RpcError& error) {
  const std::string details = buildJsonText([&](Json& json) {
    json["code"] = static_cast<int>(error.code());
    json["message"] = error.what();
  });
  return fmt::format(R"({{"jsonrpc":"2.0","id":{},"error":{}}})", id.jsonText(), details);
}

std::string requestMessage(uint64_t id, std::string_view method, std::string_view params) {
  std::string text = R"({"jsonrpc":"2.0","id":)" + std::to_string(id) + R"(,"method":")";
  text.append(method) += '"';
  if (!params.empty()) text.append(R"(,"params":)").append(params);
  return text + '}';
}

std::string notificationMessage(std::string_view method, std::string_view params) {
  return fmt::format(R"({{"jsonrpc":"2.0","method":"{}","params":{}}})", method, params);
}

}  // namespace polyasm
