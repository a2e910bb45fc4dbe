#include "protocol/framing.h"
#include <string>
#include <vector>
#include "protocol/json_rpc.h"
#include "tests/fuzz/fuzz.h"

namespace polyasm::fuzz {

namespace {

std::vector<std::string> bodiesOf(std::string_view input, size_t step) {
  FrameReader reader;
  std::vector<std::string> bodies;
  for (size_t at = 0; at < input.size(); at += step) {
    reader.append(input.substr(at, step));
    while (const auto frame = reader.next()) {
      if (frame->fault.empty()) bodies.emplace_back(frame->body);
    }
  }
  return bodies;
}

}  // namespace

void tryInput(std::string_view input) {
  const std::vector<std::string> bodies = bodiesOf(input, input.size());
  require(bodies == bodiesOf(input, input.size() % 7 + 1),
          "the frames are the same however the input is split");
  for (const std::string& body : bodies) parseMessage(body);
  const Message message = parseMessage(input);
  if (const auto* refusal = std::get_if<Refusal>(&message))
    require(
        std::holds_alternative<Response>(parseMessage(errorMessage(refusal->id, refusal->error))),
        "a refusal is a well-formed response");
}

}  // namespace polyasm::fuzz
