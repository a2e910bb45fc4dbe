#include "protocol/dap/bodies.h"

#include <nlohmann/json.hpp>

namespace polyasm::dap {
namespace {

void setUnlessEmpty(Json& json, const char* key, std::string_view text) {
  if (!text.empty()) json[key] = text;
}

void fill(Json& json, const Source& source) {
  json["name"] = source.name;
  json["path"] = source.path;
}

void addLocation(Json& json, const char* sourceKey, const Location& location) {
  fill(json[sourceKey], location.source);
  json["line"] = location.line;
  json["column"] = location.column;
  json["endLine"] = location.endLine;
  json["endColumn"] = location.endColumn;
}

void fill(Json& json, const Breakpoint& breakpoint) {
  json["id"] = breakpoint.id;
  json["verified"] = breakpoint.verified;
  setUnlessEmpty(json, "message", breakpoint.message);
  setUnlessEmpty(json, "reason", breakpoint.reason);
  if (breakpoint.source) fill(json["source"], *breakpoint.source);
  if (breakpoint.line) json["line"] = *breakpoint.line;
}

void fill(Json& json, const StackFrame& frame) {
  json["id"] = frame.id;
  json["name"] = frame.name;
  json["instructionPointerReference"] = frame.instructionPointerReference;
  addLocation(json, "source", frame.location);
}

void fill(Json& json, const Scope& scope) {
  json["name"] = scope.name;
  json["variablesReference"] = scope.variablesReference;
  json["indexedVariables"] = scope.indexedVariables;
  json["expensive"] = false;
}

void fill(Json& json, const Variable& variable) {
  json["name"] = variable.name;
  json["value"] = variable.value;
  json["variablesReference"] = variable.variablesReference;
  setUnlessEmpty(json, "evaluateName", variable.evaluateName);
}

void fill(Json& json, const DisassembledInstruction& instruction) {
  json["address"] = instruction.address;
  json["instruction"] = instruction.instruction;
  setUnlessEmpty(json, "symbol", instruction.symbol);
  if (instruction.location) {
    addLocation(json, "location", *instruction.location);
  } else {
    json["presentationHint"] = "invalid";
  }
}

template <class Element>
void fill(Json& json, const std::vector<Element>& elements) {
  json = Json::array();
  for (const Element& element : elements) fill(json.emplace_back(), element);
}

}  // namespace

void to_json(Json& json, const NoBody& /*body*/) { json = Json::object(); }

void to_json(Json& json, const Capabilities& body) {
  for (const std::string_view name : body.supported) json[std::string(name)] = true;
}

void to_json(Json& json, const BreakpointsBody& body) {
  fill(json["breakpoints"], body.breakpoints);
}

void to_json(Json& json, const DataBreakpointInfoBody& body) {
  json["dataId"] = nullptr;
  json["description"] = body.description;
  if (!body.dataId) return;
  json["dataId"] = *body.dataId;
  json["accessTypes"].push_back("write");
  json["canPersist"] = true;
}

void to_json(Json& json, const ContinueBody& /*body*/) { json["allThreadsContinued"] = true; }

void to_json(Json& json, const ThreadsBody& /*body*/) {
  Json& thread = json["threads"].emplace_back();
  thread["id"] = kThreadId;
  thread["name"] = "main";
}

void to_json(Json& json, const StackTraceBody& body) {
  fill(json["stackFrames"], body.stackFrames);
  json["totalFrames"] = body.totalFrames;
}

void to_json(Json& json, const ScopesBody& body) { fill(json["scopes"], body.scopes); }

void to_json(Json& json, const VariablesBody& body) { fill(json["variables"], body.variables); }

void to_json(Json& json, const ValueBody& body) { json["value"] = body.value; }

void to_json(Json& json, const EvaluateBody& body) {
  json["result"] = body.result;
  json["variablesReference"] = 0;
}

void to_json(Json& json, const ExceptionInfoBody& body) {
  json["exceptionId"] = body.exceptionId;
  json["description"] = body.description;
  json["breakMode"] = "always";
}

void to_json(Json& json, const DisassembleBody& body) {
  fill(json["instructions"], body.instructions);
}

void to_json(Json& json, const StoppedEvent& body) {
  json["reason"] = body.reason;
  json["threadId"] = kThreadId;
  json["allThreadsStopped"] = true;
  setUnlessEmpty(json, "text", body.text);
  for (const uint32_t id : body.hitBreakpointIds) json["hitBreakpointIds"].push_back(id);
}

void to_json(Json& json, const OutputEvent& body) {
  json["category"] = body.category;
  json["output"] = body.output;
}

void to_json(Json& json, const BreakpointEvent& body) {
  json["reason"] = "changed";
  fill(json["breakpoint"], body.breakpoint);
}

void to_json(Json& json, const ExitedEvent& body) { json["exitCode"] = body.exitCode; }

}  // namespace polyasm::dap
