// Breakpoints on lines and on instructions, and watches on heap cells.
#include <algorithm>
#include <stdexcept>

#include "server/dap/requests.h"
#include "server/platform/disk.h"

namespace polyasm {
namespace {

using GroupKind = BreakpointGroup::Kind;

debug::Cell requireHeapCell(debug::Cell cell) {
  if (cell.area != debug::Area::Heap) throw std::runtime_error("only a heap cell can be watched");
  return cell;
}

/// Moves `reply` to the line that the result is on.
std::vector<whitespace::CodeAddress> bindLine(const DebugSession& session, const std::string& path,
                                              uint32_t line, dap::Breakpoint& reply) {
  const Document* document = session.debuggee->findSource(path);
  if (document == nullptr) throw std::runtime_error("this file has no code in the program");
  debug::CodeLine found = session.debuggee->map().codeLineFrom(
      *document, std::max(line, session.firstLine()) - session.firstLine());
  if (found.entries.empty()) throw std::runtime_error("there is no code on or after this line");
  reply.line = found.line + session.firstLine();
  return std::move(found.entries);
}

whitespace::CodeAddress bindInstruction(const debug::SourceMap& map,
                                        const dap::RequestedBreakpoint& requested) {
  const int64_t number =
      parseInstructionReference(requested.instructionReference) + requested.offset;
  if (number < 0 || number >= static_cast<int64_t>(map.instructionCount()))
    throw std::runtime_error("there is no instruction at this address");
  return map.addressOf(static_cast<size_t>(number));
}

/// Throws with the reason if the breakpoint cannot be set.
debug::Breakpoint bindBreakpoint(const DebugSession& session, const BreakpointGroup& group,
                                 const BreakpointGroup::Member& member, dap::Breakpoint& reply) {
  const dap::RequestedBreakpoint& requested = member.requested;
  const debug::SourceMap& map = session.debuggee->map();
  debug::Breakpoint bound{member.id};
  if (group.kind == GroupKind::Lines) {
    bound.addresses = bindLine(session, group.path, requested.line, reply);
  } else if (group.kind == GroupKind::Instructions) {
    bound.addresses = {bindInstruction(map, requested)};
  } else if (requested.accessType.empty() || requested.accessType == "write") {
    const debug::Cell cell =
        debug::evaluateCell(requested.dataId, {map}, session.debuggee->state());
    bound.watched = requireHeapCell(cell).index;
  } else {
    throw std::runtime_error("only writes can be watched");
  }
  const debug::NameScope scope{map, bound.addresses.empty() ? 0 : bound.addresses.front()};
  if (!requested.condition.empty())
    bound.condition = debug::parseComparison(requested.condition, scope);
  if (!requested.hitCondition.empty())
    bound.hitCondition = debug::parseHitCondition(requested.hitCondition);
  return bound;
}

std::vector<dap::Breakpoint> bindGroup(const DebugSession& session, BreakpointGroup& group) {
  std::vector<dap::Breakpoint> replies;
  for (BreakpointGroup::Member& member : group.members) {
    dap::Breakpoint& reply = replies.emplace_back();
    reply.id = static_cast<uint32_t>(member.id);
    if (group.kind == GroupKind::Lines) {
      reply.source = sourceOf(group.path);
      reply.line = member.requested.line;
    }
    if (!session.debuggee) {
      reply.reason = "pending";
      reply.message = "the program has not been launched";
      continue;
    }
    try {
      member.bound = bindBreakpoint(session, group, member, reply);
      reply.verified = true;
    } catch (const std::runtime_error& error) {
      reply.reason = "failed";
      reply.message = error.what();
    }
  }
  return replies;
}

void installBreakpoints(const DebugSession& session) {
  if (!session.debuggee || session.noDebug) return;
  std::vector<debug::Breakpoint> all;
  for (const BreakpointGroup& group : session.breakpointGroups) {
    for (const BreakpointGroup::Member& member : group.members) {
      if (member.bound) all.push_back(*member.bound);
    }
  }
  session.debuggee->debugger().setBreakpoints(std::move(all));
}

BreakpointGroup& groupFor(DebugSession& session, GroupKind kind, const std::string& path) {
  for (BreakpointGroup& group : session.breakpointGroups) {
    if (group.kind == kind && group.path == path) return group;
  }
  return session.breakpointGroups.emplace_back(BreakpointGroup{kind, path});
}

/// A breakpoint that is asked for again keeps its id, and with that its count of hits.
dap::BreakpointsBody replaceGroup(DebugSession& session, BreakpointGroup& group,
                                  const std::vector<dap::RequestedBreakpoint>& breakpoints) {
  std::vector<BreakpointGroup::Member> old = std::exchange(group.members, {});
  for (const dap::RequestedBreakpoint& requested : breakpoints) {
    const auto same = std::ranges::find(old, requested, &BreakpointGroup::Member::requested);
    if (same == old.end()) {
      group.members.push_back({requested, debug::BreakpointId{++session.lastBreakpointId}});
    } else {
      group.members.push_back({requested, same->id});
      old.erase(same);
    }
  }
  dap::BreakpointsBody body{bindGroup(session, group)};
  installBreakpoints(session);
  return body;
}

dap::BreakpointsBody setLineBreakpoints(DebugSession& session,
                                        const dap::SetBreakpointsArguments& arguments) {
  if (arguments.path.empty()) throw std::runtime_error("the source must have a path");
  return replaceGroup(session, groupFor(session, GroupKind::Lines, followPath(arguments.path)),
                      arguments.breakpoints);
}

template <GroupKind Kind>
dap::BreakpointsBody setOtherBreakpoints(DebugSession& session,
                                         const dap::BreakpointListArguments& arguments) {
  return replaceGroup(session, groupFor(session, Kind, ""), arguments.breakpoints);
}

dap::DataBreakpointInfoBody describeWatch(DebugSession& session,
                                          const dap::DataBreakpointInfoArguments& arguments) {
  try {
    const std::string id = debug::showCell(requireHeapCell(
        arguments.variablesReference != 0
            ? cellOfVariable(session, arguments.variablesReference, arguments.name)
            : debug::evaluateCell(arguments.name, session.scopeOf(arguments.frameId),
                                  session.restingProgram().state())));
    return {id, id};
  } catch (const std::runtime_error& error) {
    return {std::nullopt, error.what()};
  }
}

/// A fault always stops the program, so there is nothing to choose. Some clients ask all the same.
dap::NoBody ignoreExceptionFilters(DebugSession& /*session*/,
                                   const dap::NoArguments& /*arguments*/) {
  return {};
}

}  // namespace

void bindPendingBreakpoints(DebugSession& session) {
  for (BreakpointGroup& group : session.breakpointGroups) {
    for (dap::Breakpoint& reply : bindGroup(session, group))
      session.announce("breakpoint", dap::BreakpointEvent{std::move(reply)});
  }
  installBreakpoints(session);
}

void addBreakpointRequests(RequestTable& table) {
  table.announce("supportsConditionalBreakpoints");
  table.announce("supportsHitConditionalBreakpoints");
  table.announce("supportsInstructionBreakpoints");
  table.announce("supportsDataBreakpoints");
  table.on("setBreakpoints", setLineBreakpoints);
  table.on("setInstructionBreakpoints", setOtherBreakpoints<GroupKind::Instructions>);
  table.on("setDataBreakpoints", setOtherBreakpoints<GroupKind::Data>);
  table.on("dataBreakpointInfo", describeWatch);
  table.on("setExceptionBreakpoints", ignoreExceptionFilters);
}

}  // namespace polyasm
