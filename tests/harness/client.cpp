#include "tests/harness/client.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <exception>
#include <utility>

#include "tests/harness/port.h"

namespace polyasm::test {
namespace {

constexpr std::string_view kHeader = "Content-Length: ";
constexpr std::string_view kHeaderEnd = "\r\n\r\n";

Json message(std::string_view method, const Json& params) {
  Json json = {{"jsonrpc", "2.0"}, {"method", method}};
  if (!params.is_null()) json["params"] = params;
  return json;
}

void checkWellFormed(const Json& json) {
  CHECK(json.at("jsonrpc") == "2.0");
  if (json.contains("method")) return;
  CHECK(json.contains("id"));
  CHECK(json.contains("result") != json.contains("error"));
  if (json.contains("error")) CHECK(json["error"].at("message").is_string());
}

}  // namespace

std::string framed(std::string_view body) {
  const std::string sent = withDrive(body);
  return std::string(kHeader).append(std::to_string(sent.size())).append(kHeaderEnd).append(sent);
}

std::string framedRequest(const Json& id, std::string_view method, const Json& params) {
  Json json = message(method, params);
  json["id"] = id;
  return framed(json.dump());
}

std::string framedNotification(std::string_view method, const Json& params) {
  return framed(message(method, params).dump());
}

Json position(int64_t line, int64_t character) {
  return {{"line", line}, {"character", character}};
}

Json range(int64_t line, int64_t character, int64_t endLine, int64_t endCharacter) {
  return {{"start", position(line, character)}, {"end", position(endLine, endCharacter)}};
}

Json edit(const Json& range, std::string_view text) { return {{"range", range}, {"text", text}}; }

Json documentParams(const std::string& uri) { return {{"textDocument", {{"uri", uri}}}}; }

Json openParams(std::string_view text, const std::string& uri, int version,
                std::string_view languageId) {
  return {{"textDocument",
           {{"uri", uri}, {"languageId", languageId}, {"version", version}, {"text", text}}}};
}

Json changeParams(const std::vector<Json>& changes, const std::string& uri, int version) {
  return {{"textDocument", {{"uri", uri}, {"version", version}}}, {"contentChanges", changes}};
}

Json offering(std::string_view encoding) {
  return {{"general", {{"positionEncodings", Json::array({encoding})}}}};
}

Strings codesOf(const Json& diagnostics) {
  Strings codes;
  for (const Json& each : diagnostics) codes.push_back(each.at("code"));
  return codes;
}

void applyTokenResult(const Json& result, Integers& data) {
  if (result.contains("data")) {
    data = result["data"].get<Integers>();
    return;
  }
  Integers updated;
  int kept = 0;
  for (const Json& change : result.at("edits")) {
    const int start = change.at("start");
    const int end = start + change.at("deleteCount").get<int>();
    REQUIRE((kept <= start && start <= end && end <= std::ssize(data)));
    updated.insert(updated.end(), data.begin() + kept, data.begin() + start);
    for (const int integer : change.at("data")) updated.push_back(integer);
    kept = end;
  }
  updated.insert(updated.end(), data.begin() + kept, data.end());
  data = std::move(updated);
}

Client::Client(const Json& capabilities) : process(Launch{{"--stdio"}}) {
  initialize(capabilities);
}

Client::~Client() {
  if (!running_ || std::uncaught_exceptions() > 0) return;
  try {
    process.write(framedRequest("last", "shutdown") + framedNotification("exit"));
    const int status = process.finish();
    CHECK_MESSAGE(status == 0, process.errors);
  } catch (const std::exception& error) {
    FAIL_CHECK(std::string(error.what()));
  }
}

void Client::initialize(const Json& capabilities, const Json& processId, const Json& rootUri) {
  initializeWith({{"processId", processId}, {"rootUri", rootUri}, {"capabilities", capabilities}});
}

void Client::initializeWith(const Json& params) {
  serverCapabilities = call("initialize", params).at("capabilities");
  notify("initialized", Json::object());
  running_ = true;
}

int Client::awaitEnd() {
  running_ = false;
  return process.finish();
}

std::optional<Json> Client::nextMessage() {
  std::string& bytes = process.output;
  size_t headerEnd = 0;
  while ((headerEnd = bytes.find(kHeaderEnd)) == std::string::npos) {
    if (!process.readMore()) return std::nullopt;
  }
  REQUIRE(bytes.starts_with(kHeader));
  const size_t start = headerEnd + kHeaderEnd.size();
  const size_t length = std::stoul(bytes.substr(kHeader.size(), headerEnd - kHeader.size()));
  while (bytes.size() < start + length) {
    if (!process.readMore()) return std::nullopt;
  }
  Json json = Json::parse(withoutDrive(bytes.substr(start, length)));
  bytes.erase(0, start + length);
  checkWellFormed(json);
  return json;
}

Json Client::nextReply() {
  for (;;) {
    std::optional<Json> json = nextMessage();
    REQUIRE_MESSAGE(json.has_value(), "the server ended: ", process.errors);
    if (!json->contains("method")) return *json;
    notifications_.push_back(std::move(*json));
  }
}

Json Client::reply(std::string_view method, const Json& params) {
  process.write(framedRequest(++lastId_, method, params));
  Json json = nextReply();
  REQUIRE(json["id"] == lastId_);
  return json;
}

Json Client::call(std::string_view method, const Json& params) {
  Json json = reply(method, params);
  REQUIRE_MESSAGE(json.contains("result"), json);
  return std::move(json["result"]);
}

int Client::errorOf(std::string_view method, const Json& params) {
  return reply(method, params).at("error").at("code");
}

void Client::notify(std::string_view method, const Json& params) const {
  process.write(framedNotification(method, params));
}

std::vector<Json> Client::takeNotifications() {
  // The input is drained after the first of these, so what that causes precedes the second reply.
  reply("test/barrier");
  reply("test/barrier");
  return std::exchange(notifications_, {});
}

void Client::open(std::string_view text, const std::string& uri) const {
  notify("textDocument/didOpen", openParams(text, uri));
}

void Client::change(const std::vector<Json>& changes, const std::string& uri) const {
  notify("textDocument/didChange", changeParams(changes, uri));
}

void Client::close(const std::string& uri) const {
  notify("textDocument/didClose", documentParams(uri));
}

Json Client::published() {
  const std::vector<Json> all = takeNotifications();
  REQUIRE(!all.empty());
  REQUIRE(all.back().at("method") == "textDocument/publishDiagnostics");
  return all.back().at("params");
}

Integers Client::tokens(const std::string& uri) {
  return call("textDocument/semanticTokens/full", documentParams(uri)).at("data");
}

Json Client::definition(int64_t line, int64_t character, const std::string& uri) {
  Json params = documentParams(uri);
  params["position"] = position(line, character);
  return call("textDocument/definition", params);
}

void Client::checkHolds(std::string_view text, const std::string& uri) {
  const auto answers = [&] {
    call("workspace/diagnostic", Json::object());  // This waits for flow analysis.
    return Json{tokens(uri), call("textDocument/diagnostic", documentParams(uri))};
  };
  const Json edited = answers();
  close(uri);
  open(text, uri);
  CHECK(edited == answers());
}

}  // namespace polyasm::test
