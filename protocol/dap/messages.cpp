#include "protocol/dap/messages.h"

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <utility>

#include "protocol/raw_json.h"

namespace polyasm::dap {
namespace {

std::string startOfResponse(int64_t seq, const Request& request) {
  return fmt::format(R"({{"seq":{},"type":"response","request_seq":{},"command":{})", seq,
                     request.seq, quoteJson(request.command));
}

}  // namespace

Request parseRequest(std::string_view text) {
  const JsonShape shape = measureJson(text);
  if (shape.values > kMaxJsonValues)
    return {.fault = fmt::format("the message holds more than {} values", kMaxJsonValues)};
  const std::string repaired = repairUnicode(text);
  Json json = Json::parse(std::string_view(repaired), nullptr, false);
  if (!json.is_object()) return {.fault = "a message is one JSON object"};

  Request request;
  if (json["seq"].is_number_integer()) json["seq"].get_to(request.seq);
  if (json["command"].is_string()) json["command"].get_to(request.command);
  Json arguments = std::move(json["arguments"]);
  if (arguments.is_null()) arguments = Json::object();
  if (shape.depth > kMaxJsonDepth) {
    request.fault = fmt::format("the message is nested more than {} deep", kMaxJsonDepth);
  } else if (json["type"] != "request" || request.command.empty()) {
    request.fault = R"(a request has the "type" "request", and a "command")";
  } else if (!arguments.is_object()) {
    request.fault = R"("arguments" must be an object)";
  } else {
    request.arguments = Params(std::make_shared<const Json>(std::move(arguments)));
  }
  return request;
}

std::string responseMessage(int64_t seq, const Request& request, std::string_view body) {
  return fmt::format(R"({},"success":true,"body":{}}})", startOfResponse(seq, request), body);
}

/// Some clients show the message, and others the body.
std::string errorMessage(int64_t seq, const Request& request, std::string_view reason) {
  return fmt::format(
      R"({0},"success":false,"message":{1},"body":{{"error":{{"id":1,"format":{1}}}}}}})",
      startOfResponse(seq, request), quoteJson(reason));
}

std::string eventMessage(int64_t seq, std::string_view event, std::string_view body) {
  return fmt::format(R"({{"seq":{},"type":"event","event":"{}","body":{}}})", seq, event, body);
}

}  // namespace polyasm::dap
