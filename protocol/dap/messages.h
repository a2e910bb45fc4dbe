// The envelopes of the Debug Adapter Protocol. They are framed as those of the language server are.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "protocol/json_rpc.h"

namespace polyasm::dap {

struct Request {
  /// 0 if the message has none.
  int64_t seq = 0;
  std::string command;
  /// An empty object if there are none.
  Params arguments{nullptr};
  /// If not empty, says why the message is no request.
  std::string fault;
};

Request parseRequest(std::string_view text);

// `seq` numbers the adapter's own messages, and `body` is JSON text.

std::string responseMessage(int64_t seq, const Request& request, std::string_view body);
std::string errorMessage(int64_t seq, const Request& request, std::string_view reason);
std::string eventMessage(int64_t seq, std::string_view event, std::string_view body);

}  // namespace polyasm::dap
