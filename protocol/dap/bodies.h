// The bodies of the adapter's responses and events. Names are those of the specification.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/json.h"

namespace polyasm::dap {

/// A program has one thread.
inline constexpr int kThreadId = 1;

struct NoBody {};

struct Capabilities {
  /// The names of those that are true.
  std::vector<std::string_view> supported;
};

struct Source {
  std::string name;
  std::string path;
};

/// In the client's numbering. Its members become those of whatever holds it.
struct Location {
  Source source;
  uint32_t line = 0;
  uint32_t column = 0;
  uint32_t endLine = 0;
  uint32_t endColumn = 0;
};

struct Breakpoint {
  uint32_t id = 0;
  bool verified = false;
  /// Why it is not verified, in words and as `pending` or `failed`.
  std::string message;
  std::string_view reason;
  std::optional<Source> source;
  std::optional<uint32_t> line;
};

struct BreakpointsBody {
  std::vector<Breakpoint> breakpoints;
};

struct DataBreakpointInfoBody {
  /// Nothing if it cannot be watched.
  std::optional<std::string> dataId;
  std::string description;
};

struct ContinueBody {};
struct ThreadsBody {};

struct StackFrame {
  size_t id = 0;
  std::string name;
  Location location;
  std::string instructionPointerReference;
};

struct StackTraceBody {
  std::vector<StackFrame> stackFrames;
  size_t totalFrames = 0;
};

struct Scope {
  std::string_view name;
  size_t variablesReference = 0;
  size_t indexedVariables = 0;
};

struct ScopesBody {
  std::vector<Scope> scopes;
};

struct Variable {
  std::string name;
  std::string value;
  std::string evaluateName;
  size_t variablesReference = 0;
};

struct VariablesBody {
  std::vector<Variable> variables;
};

/// Of `setVariable` and `setExpression`.
struct ValueBody {
  std::string value;
};

struct EvaluateBody {
  std::string result;
};

struct ExceptionInfoBody {
  std::string_view exceptionId;
  std::string description;
};

struct DisassembledInstruction {
  std::string address;
  std::string instruction;
  std::string symbol;
  /// Nothing for an address outside the program.
  std::optional<Location> location;
};

struct DisassembleBody {
  std::vector<DisassembledInstruction> instructions;
};

struct StoppedEvent {
  std::string_view reason;
  std::string text;
  std::vector<uint32_t> hitBreakpointIds;
};

struct OutputEvent {
  std::string_view category;
  std::string output;
};

/// Says that the breakpoint has changed.
struct BreakpointEvent {
  Breakpoint breakpoint;
};

struct ExitedEvent {
  int exitCode = 0;
};

void to_json(Json& json, const NoBody& body);
void to_json(Json& json, const Capabilities& body);
void to_json(Json& json, const BreakpointsBody& body);
void to_json(Json& json, const DataBreakpointInfoBody& body);
void to_json(Json& json, const ContinueBody& body);
void to_json(Json& json, const ThreadsBody& body);
void to_json(Json& json, const StackTraceBody& body);
void to_json(Json& json, const ScopesBody& body);
void to_json(Json& json, const VariablesBody& body);
void to_json(Json& json, const ValueBody& body);
void to_json(Json& json, const EvaluateBody& body);
void to_json(Json& json, const ExceptionInfoBody& body);
void to_json(Json& json, const DisassembleBody& body);
void to_json(Json& json, const StoppedEvent& body);
void to_json(Json& json, const OutputEvent& body);
void to_json(Json& json, const BreakpointEvent& body);
void to_json(Json& json, const ExitedEvent& body);

}  // namespace polyasm::dap
