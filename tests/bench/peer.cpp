#include "tests/bench/peer.h"

#include <fmt/core.h>
#include <algorithm>
#include <ctime>
#include <fstream>
#include <stdexcept>
#include <utility>
#include "server/cli/json_string.h"

namespace polyasm::bench {

namespace {

std::string jsonOf(Position position) {
  return fmt::format(R"({{"line":{},"character":{}}})", position.line, position.column);
}

}  // namespace

std::string jsonOf(Range range) {
  return fmt::format(R"({{"start":{},"end":{}}})", jsonOf(range.start), jsonOf(range.end));
}

Peer::Peer(const test::Launch& launch) : process_(launch) {
  call("initialize",
       R"({"processId":null,"rootUri":null,"workspaceFolders":[],"capabilities":)"
       R"({"textDocument":{"documentSymbol":{"hierarchicalDocumentSymbolSupport":true}}}})");
  say(R"({"jsonrpc":"2.0","method":"initialized","params":{}})");
}

void Peer::say(std::string_view body) {
  unsent_ += fmt::format("Content-Length: {}\r\n\r\n{}", body.size(), body);
}

std::string Peer::nextMessage() {
  std::string& bytes = process_.output;
  const auto readMore = [&] {
    if (!process_.readMore()) throw std::runtime_error("the server ended: " + process_.errors);
  };
  while (bytes.find("\r\n\r\n") == std::string::npos) readMore();
  const size_t start = bytes.find("\r\n\r\n") + 4;
  const size_t length = std::stoul(bytes.substr(bytes.find(':') + 1, 20));
  while (bytes.size() < start + length) readMore();
  std::string body = bytes.substr(start, length);
  bytes.erase(0, start + length);
  if (body.substr(0, 100).find("publishDiagnostics") == std::string::npos) return body;
  diagnostics_ = std::move(body);
  awaitsDiagnostics_ = false;
  return {};
}

std::string Peer::call(std::string_view method, std::string_view params) {
  say(fmt::format(R"({{"jsonrpc":"2.0","id":{},"method":"{}","params":{}}})", ++lastId_, method,
                  params));
  process_.write(std::exchange(unsent_, {}));
  const std::string id = fmt::format(R"("id":{},)", lastId_);
  for (;;) {
    std::string message = nextMessage();
    const std::string start = message.substr(0, 60);
    if (start.find(id) != std::string::npos && start.find(R"("method")") == std::string::npos)
      return message;
  }
}

std::string Peer::ask(std::string_view method, std::string_view more) {
  return call(
      fmt::format("textDocument/{}", method),
      fmt::format(R"({{"textDocument":{{"uri":"{}"}}{}{}}})", uri_, more.empty() ? "" : ",", more));
}

std::string Peer::askAt(std::string_view method, Position position) {
  return ask(method, R"("position":)" + jsonOf(position));
}

void Peer::open(std::string_view languageId, std::string_view extension, std::string_view text) {
  openAt(fmt::format("file:///generated/program.{}", extension), languageId, text);
}

void Peer::openAt(std::string uri, std::string_view languageId, std::string_view text) {
  uri_ = std::move(uri);
  say(fmt::format(
      R"({{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{{"textDocument":{{"uri":"{}","languageId":"{}","version":0,"text":{}}}}}}})",
      uri_, languageId, jsonString(text)));
  awaitsDiagnostics_ = true;
}

void Peer::replace(Range range, std::string_view text) {
  say(fmt::format(
      R"({{"jsonrpc":"2.0","method":"textDocument/didChange","params":{{"textDocument":{{"uri":"{}","version":{}}},"contentChanges":[{{"range":{},"text":{}}}]}}}})",
      uri_, ++lastId_, jsonOf(range), jsonString(text)));
  awaitsDiagnostics_ = true;
}

void Peer::toggle(Position at, std::string_view text) {
  typed_ = !typed_;
  if (typed_) return replace({at, at}, text);
  const auto lines = static_cast<uint32_t>(std::ranges::count(text, '\n'));
  const auto lastLine = static_cast<uint32_t>(text.size() - (text.rfind('\n') + 1));
  replace({at, {at.line + lines, lastLine + (lines == 0 ? at.column : 0)}}, "");
}

std::string Peer::awaitRepaint() {
  constexpr std::string_view kKey = R"("resultId":")";
  const std::string reply =
      ask("semanticTokens/full/delta", fmt::format(R"("previousResultId":"{}")", resultId_));
  const size_t key = reply.find(kKey);
  if (key == std::string::npos) throw std::runtime_error("no tokens: " + reply.substr(0, 200));
  const size_t start = key + kKey.size();
  resultId_ = reply.substr(start, reply.find('"', start) - start);
  while (awaitsDiagnostics_) nextMessage();
  return std::exchange(diagnostics_, {});
}

double Peer::residentMemory() const { return memoryOf(process_, "VmRSS:"); }

double memoryOf(const test::ChildProcess& process, std::string_view field) {
  std::ifstream status(fmt::format("/proc/{}/status", process.id()));
  for (std::string line; std::getline(status, line);) {
    if (line.starts_with(field)) return 1024 * std::stod(line.substr(line.find(':') + 1));
  }
  throw std::runtime_error("cannot read the server's memory");
}

double Peer::processorTime() const {
  clockid_t clock{};
  timespec time{};
  if (::clock_getcpuclockid(process_.id(), &clock) != 0 || ::clock_gettime(clock, &time) != 0)
    throw std::runtime_error("cannot read the server's processor time");
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

}  // namespace polyasm::bench
