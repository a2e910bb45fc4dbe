#include <doctest/doctest.h>

#include <fstream>
#include <iterator>

#include "protocol/framing.h"
#include "tests/harness/client.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

const std::string kBody = R"({"jsonrpc":"2.0","id":"é😀","method":"none"})";
const std::string kBodyLength = std::to_string(kBody.size());

TEST_CASE("Content-Length counts bytes in both directions") {
  Client client;
  client.process.write(framed(kBody) + framed(kBody));
  CHECK(client.nextReply()["id"] == "é😀");
  CHECK(client.nextReply()["id"] == "é😀");
}

TEST_CASE("a message may arrive one byte at a time") {
  Client client;
  for (const char byte : framed(kBody)) {
    client.process.write({&byte, 1});
    client.process.awaitInputRead();
  }
  CHECK(client.nextReply()["id"] == "é😀");
}

TEST_CASE("the frames are the same wherever the input is split") {
  const std::string input = framed("first") + "junk\r\n\r\n" + framed("") + framed("third");
  for (size_t split = 0; split <= input.size(); ++split) {
    FrameReader reader;
    Strings bodies;
    for (const std::string& piece : {input.substr(0, split), input.substr(split)}) {
      reader.append(piece);
      while (const auto frame = reader.next()) {
        bodies.emplace_back(frame->fault.empty() ? frame->body : "fault");
      }
    }
    CHECK(bodies == Strings{"first", "fault", "", "third"});
  }
}

TEST_CASE("extra headers and loose spelling are tolerated") {
  Client client;
  for (const std::string& headers : {
           "Content-Type: application/vscode-jsonrpc; charset=utf-8\r\nContent-Length: " +
               kBodyLength,
           "Content-Length: " + kBodyLength + "\r\nX-Content-Length: 1",
           "X-Content-Length: 1\r\nContent-Length: " + kBodyLength,
           "\r\ncontent-length:" + kBodyLength + " ",
       }) {
    CAPTURE(headers);
    client.process.write(std::string(headers).append("\r\n\r\n").append(kBody));
    CHECK(client.nextReply()["id"] == "é😀");
  }
}

TEST_CASE("a broken or huge length draws one error, and the next message is read") {
  Client client;
  const Strings headers = {
      "Content-Type: none",
      "Content-Length: ten",
      "Content-Length: -1",
      "Content-Length:",
      "Content-Length: " + std::to_string(kMaxMessageBytes + 1),
      "Content-Length: " + std::string(40, '9'),
      std::string(1'000'000, 'x'),
      "Content-Length: 5",
  };
  for (const std::string& header : headers) {
    CAPTURE(header.substr(0, 40));
    client.process.write(std::string(header).append("\r\n\r\n").append(kBody));
    const Json reply = client.nextReply();
    CHECK(reply["id"].is_null());
    CHECK(reply["error"]["code"] == -32700);
    CHECK(client.errorOf("none") == -32601);
  }
}

TEST_CASE("the log goes to standard error or its file, never to standard output") {
  const ScratchFolder folder;
  const auto logOf = [&](const Strings& arguments) {
    Client client(Launch{.arguments = arguments, .folder = folder.path()});
    client.initialize();
    client.notify("textDocument/didOpen", {{"textDocument", 1}});
    CHECK(client.takeNotifications().empty());
    client.process.closeInput();
    client.awaitEnd();
    CHECK(client.process.output.empty());
    return client.process.errors;
  };
  CHECK(logOf({}).find("didOpen") != std::string::npos);
  CHECK(logOf({"--log-file", "server.log"}).empty());
  std::ifstream file(folder.path() / "server.log");
  CHECK(std::string(std::istreambuf_iterator<char>(file), {}).find("didOpen") != std::string::npos);
}

TEST_CASE("a client may write far more than a pipe holds before it reads") {
  Client client;
  constexpr int kRequests = 6000;
  std::string input;
  for (int id = 0; id < kRequests; ++id) input += framedRequest(id, "none");
  client.process.write(input);
  for (int id = 0; id < kRequests; ++id) REQUIRE(client.nextReply()["id"] == id);
}

}  // namespace
}  // namespace polyasm::test
