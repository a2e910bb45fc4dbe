// JSON-RPC 2.0 as the Language Server Protocol uses it, which is without batches.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include "protocol/json.h"

namespace polyasm {

inline constexpr size_t kMaxJsonDepth = 128;
/// A parsed value takes many times the memory of its text, so the size limit alone is too weak.
inline constexpr size_t kMaxJsonValues = 4'000'000;

enum class ErrorCode {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  InternalError = -32603,
  ServerNotInitialized = -32002,
  RequestCancelled = -32800,
  RequestFailed = -32803,
};

/// If a handler throws this, it becomes the error reply.
class RpcError : public std::runtime_error {
 public:
  RpcError(ErrorCode code, const std::string& message) : runtime_error(message), code_(code) {}
  ErrorCode code() const { return code_; }

 private:
  ErrorCode code_;
};

/// A number or a string, kept as JSON text so that it is echoed as it came; null by default.
class RequestId {
 public:
  std::string_view jsonText() const { return text_; }

  friend bool operator==(const RequestId&, const RequestId&) = default;
  friend void from_json(const Json& json, RequestId& id);

 private:
  std::string text_ = "null";
};

/// The parameters of a message, not yet decoded. Absent ones are null.
class Params {
 public:
  explicit Params(std::shared_ptr<const Json> json) : json_(std::move(json)) {}

  /// Decodes with the type's `from_json`. Throws `InvalidParams` if the shape is wrong.
  template <class Value>
  Value as() const {
    Value value;
    decode([&](const Json& json) { from_json(json, value); });
    return value;
  }

 private:
  void decode(const std::function<void(const Json&)>& read) const;

  std::shared_ptr<const Json> json_;
};

struct Request {
  RequestId id;
  std::string method;
  Params params;
};

struct Notification {
  std::string method;
  Params params;
};

/// The peer's answer to a request. No result is ever used, so none is kept.
struct Response {
  RequestId id;
  bool failed = false;
};

/// A malformed message, which can only be answered with an error.
struct Refusal {
  RequestId id;
  RpcError error;
};

using Message = std::variant<Request, Notification, Response, Refusal>;

Message parseMessage(std::string_view body);

/// `result` and `params` are JSON text; `method` needs no escapes.
std::string resultMessage(const RequestId& id, std::string_view result);
std::string errorMessage(const RequestId& id, const RpcError& error);
std::string requestMessage(uint64_t id, std::string_view method, std::string_view params);
std::string notificationMessage(std::string_view method, std::string_view params);

}  // namespace polyasm
