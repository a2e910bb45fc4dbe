// An editor for the tests. It shares no code with the server, and fails a test as soon as the
// server writes anything but framed, well-formed JSON-RPC.
#pragma once

#include <cstdint>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tests/harness/child_process.h"
#include "tests/harness/sample_texts.h"

namespace polyasm::test {

using Json = nlohmann::json;
using Strings = std::vector<std::string>;
using Integers = std::vector<int>;

inline const std::string kUri = "file:///project/main.a36";

std::string framed(std::string_view body);
std::string framedRequest(const Json& id, std::string_view method, const Json& params = nullptr);
std::string framedNotification(std::string_view method, const Json& params = nullptr);

Json position(int64_t line, int64_t character);
Json range(int64_t line, int64_t character, int64_t endLine, int64_t endCharacter);
Json edit(const Json& range, std::string_view text);
Json documentParams(const std::string& uri = kUri);
Json openParams(std::string_view text, const std::string& uri = kUri, int version = 1,
                std::string_view languageId = "plaintext");
Json changeParams(const std::vector<Json>& changes, const std::string& uri = kUri, int version = 2);

/// The capabilities of a client that offers one position encoding.
Json offering(std::string_view encoding);
Strings codesOf(const Json& diagnostics);
/// Applies the result of a delta request, which may be a full one.
void applyTokenResult(const Json& result, Integers& data);

class Client {
 public:
  /// Starts the server and says nothing yet.
  explicit Client(const Launch& launch) : process(launch) {}
  /// Starts the server and initializes it.
  explicit Client(const Json& capabilities = Json::object());
  /// Unless the test has ended the server, shuts it down and checks that all went well.
  ~Client();

  void initialize(const Json& capabilities = Json::object(), const Json& processId = nullptr,
                  const Json& rootUri = nullptr);
  void initializeWith(const Json& params);
  /// The exit status, after reading what is left.
  int awaitEnd();

  /// The next reply. Notifications that come first are kept for `takeNotifications`.
  Json nextReply();
  Json reply(std::string_view method, const Json& params = nullptr);
  /// The result of a request that must succeed.
  Json call(std::string_view method, const Json& params = nullptr);
  int errorOf(std::string_view method, const Json& params = nullptr);
  void notify(std::string_view method, const Json& params = nullptr) const;
  /// All that the messages so far have caused. Fails if a reply came that nobody took.
  std::vector<Json> takeNotifications();

  void open(std::string_view text, const std::string& uri = kUri) const;
  void change(const std::vector<Json>& changes, const std::string& uri = kUri) const;
  void close(const std::string& uri = kUri) const;
  /// The params of the last publication since notifications were taken; there must be one.
  Json published();
  Integers tokens(const std::string& uri = kUri);
  Json definition(int64_t line, int64_t character, const std::string& uri = kUri);
  /// Checks that the document's tokens and diagnostics are those of `text`, freshly opened.
  void checkHolds(std::string_view text, const std::string& uri = kUri);

  ChildProcess process;
  Json serverCapabilities;

 private:
  std::optional<Json> nextMessage();

  int lastId_ = 0;
  bool running_ = false;
  std::vector<Json> notifications_;
};

}  // namespace polyasm::test
