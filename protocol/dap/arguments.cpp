#include "protocol/dap/arguments.h"

#include <fmt/core.h>

#include <concepts>
#include <limits>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <utility>

namespace polyasm::dap {
namespace {

void requireType(bool fits, const char* key, std::string_view expected) {
  if (!fits) throw std::runtime_error(fmt::format("\"{}\" must be {}", key, expected));
}

// `key` names the member for a message.

void convert(const Json& json, const char* key, bool& value) {
  requireType(json.is_boolean(), key, "true or false");
  json.get_to(value);
}

void convert(const Json& json, const char* key, std::string& value) {
  requireType(json.is_string(), key, "a string");
  json.get_to(value);
}

template <std::integral Integer>
void convert(const Json& json, const char* key, Integer& value) {
  using Bounds = std::numeric_limits<Integer>;
  requireType(json.is_number_integer() && json.get<double>() >= Bounds::min() &&
                  json.get<double>() <= Bounds::max(),
              key, fmt::format("an integer from {} to {}", Bounds::min(), Bounds::max()));
  json.get_to(value);
}

void convert(const Json& json, const char* key, RequestedBreakpoint& breakpoint);

template <class Value>
void convert(const Json& json, const char* key, std::optional<Value>& value) {
  convert(json, key, value.emplace());
}

template <class Value>
void convert(const Json& json, const char* key, std::vector<Value>& values) {
  requireType(json.is_array(), key, "an array");
  for (const Json& element : json) convert(element, key, values.emplace_back());
}

/// Null if the member is absent or null.
const Json* findMember(const Json& json, const char* key) {
  const auto found = json.find(key);
  return found == json.end() || found->is_null() ? nullptr : &*found;
}

template <class Value>
void readOptional(const Json& json, const char* key, Value& value) {
  if (const Json* member = findMember(json, key)) convert(*member, key, value);
}

template <class Value>
void readRequired(const Json& json, const char* key, Value& value) {
  requireType(findMember(json, key) != nullptr, key, "given");
  readOptional(json, key, value);
}

void convert(const Json& json, const char* key, RequestedBreakpoint& breakpoint) {
  requireType(
      json.contains("line") || json.contains("instructionReference") || json.contains("dataId"),
      key, "objects that say where to stop");
  readOptional(json, "line", breakpoint.line);
  readOptional(json, "instructionReference", breakpoint.instructionReference);
  readOptional(json, "offset", breakpoint.offset);
  readOptional(json, "dataId", breakpoint.dataId);
  readOptional(json, "accessType", breakpoint.accessType);
  readOptional(json, "condition", breakpoint.condition);
  readOptional(json, "hitCondition", breakpoint.hitCondition);
}

}  // namespace

void from_json(const Json& json, InitializeArguments& arguments) {
  readOptional(json, "linesStartAt1", arguments.linesStartAt1);
  readOptional(json, "columnsStartAt1", arguments.columnsStartAt1);
  readOptional(json, "pathFormat", arguments.pathFormat);
}

void from_json(const Json& json, LaunchArguments& arguments) {
  readRequired(json, "program", arguments.program);
  readOptional(json, "noDebug", arguments.noDebug);
  readOptional(json, "stopOnEntry", arguments.stopOnEntry);
  readOptional(json, "input", arguments.input);
  readOptional(json, "inputFile", arguments.inputFile);
  readOptional(json, "flavour", arguments.flavour);
  readOptional(json, "options", arguments.options);
  readOptional(json, "extensions", arguments.extensions);
  if (const Json* eof = findMember(json, "eof"); eof != nullptr && eof->is_number_integer()) {
    arguments.eof = std::to_string(eof->get<int64_t>());
  } else {
    readOptional(json, "eof", arguments.eof);
  }
}

void from_json(const Json& json, SetBreakpointsArguments& arguments) {
  const Json* source = findMember(json, "source");
  requireType(source != nullptr && source->is_object(), "source", "an object");
  readOptional(*source, "path", arguments.path);
  readOptional(json, "breakpoints", arguments.breakpoints);
  if (findMember(json, "breakpoints") != nullptr) return;
  std::vector<uint32_t> lines;  // The older form.
  readOptional(json, "lines", lines);
  for (const uint32_t line : lines) arguments.breakpoints.push_back({line});
}

void from_json(const Json& json, BreakpointListArguments& arguments) {
  readRequired(json, "breakpoints", arguments.breakpoints);
}

void from_json(const Json& json, DataBreakpointInfoArguments& arguments) {
  readOptional(json, "variablesReference", arguments.variablesReference);
  readRequired(json, "name", arguments.name);
  readOptional(json, "frameId", arguments.frameId);
}

void from_json(const Json& json, StepArguments& arguments) {
  readOptional(json, "granularity", arguments.granularity);
}

void from_json(const Json& json, StackTraceArguments& arguments) {
  readOptional(json, "startFrame", arguments.startFrame);
  readOptional(json, "levels", arguments.levels);
}

void from_json(const Json& json, ScopesArguments& arguments) {
  readRequired(json, "frameId", arguments.frameId);
}

void from_json(const Json& json, VariablesArguments& arguments) {
  readRequired(json, "variablesReference", arguments.variablesReference);
  readOptional(json, "filter", arguments.filter);
  readOptional(json, "start", arguments.start);
  readOptional(json, "count", arguments.count);
}

void from_json(const Json& json, SetVariableArguments& arguments) {
  readRequired(json, "variablesReference", arguments.variablesReference);
  readRequired(json, "name", arguments.name);
  readRequired(json, "value", arguments.value);
}

void from_json(const Json& json, EvaluateArguments& arguments) {
  readRequired(json, "expression", arguments.expression);
  readOptional(json, "frameId", arguments.frameId);
  readOptional(json, "context", arguments.context);
}

void from_json(const Json& json, SetExpressionArguments& arguments) {
  readRequired(json, "expression", arguments.expression);
  readRequired(json, "value", arguments.value);
  readOptional(json, "frameId", arguments.frameId);
}

void from_json(const Json& json, DisassembleArguments& arguments) {
  readRequired(json, "memoryReference", arguments.memoryReference);
  readOptional(json, "offset", arguments.offset);
  readOptional(json, "instructionOffset", arguments.instructionOffset);
  readRequired(json, "instructionCount", arguments.instructionCount);
}

}  // namespace polyasm::dap
