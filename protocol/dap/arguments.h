// The arguments of the requests that the adapter takes, with the members that it reads. Names are
// those of the specification. A member that is absent or null has its default.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "protocol/json.h"

namespace polyasm::dap {

struct NoArguments {};

struct InitializeArguments {
  bool linesStartAt1 = true;
  bool columnsStartAt1 = true;
  std::string pathFormat;
};

/// All but `noDebug` are polyasm's own.
struct LaunchArguments {
  std::string program;
  bool noDebug = false;
  bool stopOnEntry = false;
  std::optional<std::string> input;
  std::optional<std::string> inputFile;
  std::string flavour;
  /// A number is taken as its decimal.
  std::string eof;
  std::vector<std::string> options;
  bool extensions = false;
};

/// A `SourceBreakpoint`, an `InstructionBreakpoint` or a `DataBreakpoint`.
struct RequestedBreakpoint {
  uint32_t line = 0;
  std::string instructionReference;
  int32_t offset = 0;
  std::string dataId;
  std::string accessType;
  std::string condition;
  std::string hitCondition;

  friend bool operator==(const RequestedBreakpoint&, const RequestedBreakpoint&) = default;
};

struct SetBreakpointsArguments {
  /// Of the source. Empty if it is no file.
  std::string path;
  std::vector<RequestedBreakpoint> breakpoints;
};

/// Of `setInstructionBreakpoints` and `setDataBreakpoints`.
struct BreakpointListArguments {
  std::vector<RequestedBreakpoint> breakpoints;
};

struct DataBreakpointInfoArguments {
  uint32_t variablesReference = 0;
  std::string name;
  std::optional<uint32_t> frameId;
};

/// Of `next`, `stepIn`, `stepOut` and `stepBack`.
struct StepArguments {
  std::string granularity;
};

struct StackTraceArguments {
  uint32_t startFrame = 0;
  /// 0 for all.
  uint32_t levels = 0;
};

struct ScopesArguments {
  uint32_t frameId = 0;
};

struct VariablesArguments {
  uint32_t variablesReference = 0;
  std::string filter;
  uint32_t start = 0;
  /// 0 for all.
  uint32_t count = 0;
};

struct SetVariableArguments {
  uint32_t variablesReference = 0;
  std::string name;
  std::string value;
};

struct EvaluateArguments {
  std::string expression;
  std::optional<uint32_t> frameId;
  std::string context;
};

struct SetExpressionArguments {
  std::string expression;
  std::string value;
  std::optional<uint32_t> frameId;
};

struct DisassembleArguments {
  std::string memoryReference;
  int32_t offset = 0;
  int32_t instructionOffset = 0;
  uint32_t instructionCount = 0;
};

// Each throws `std::runtime_error`, naming the member, if one is missing or of the wrong type.

inline void from_json(const Json& /*json*/, NoArguments& /*arguments*/) {}
void from_json(const Json& json, InitializeArguments& arguments);
void from_json(const Json& json, LaunchArguments& arguments);
void from_json(const Json& json, SetBreakpointsArguments& arguments);
void from_json(const Json& json, BreakpointListArguments& arguments);
void from_json(const Json& json, DataBreakpointInfoArguments& arguments);
void from_json(const Json& json, StepArguments& arguments);
void from_json(const Json& json, StackTraceArguments& arguments);
void from_json(const Json& json, ScopesArguments& arguments);
void from_json(const Json& json, VariablesArguments& arguments);
void from_json(const Json& json, SetVariableArguments& arguments);
void from_json(const Json& json, EvaluateArguments& arguments);
void from_json(const Json& json, SetExpressionArguments& arguments);
void from_json(const Json& json, DisassembleArguments& arguments);

}  // namespace polyasm::dap
