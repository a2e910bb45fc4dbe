// `run` and `disassemble` on files of Whitespace itself.
#include <doctest/doctest.h>

#include <algorithm>
#include <csignal>

#include "analysis/dialects/whitespace/machine/encoder.h"
#include "tests/harness/port.h"
#include "tests/harness/run.h"
#include "tests/support/listing.h"

namespace polyasm::test {
namespace {

/// A folder with the program as `a.ws`.
struct WsFolder {
  explicit WsFolder(std::string_view listing, std::string_view tail = {}) {
    folder.write("a.ws", whitespace::encode(bytecodeOf(listing)) + fromLetters(tail));
  }

  Launch launch(Strings arguments = {"run"}) const {
    arguments.emplace_back("a.ws");
    return {.arguments = arguments, .folder = folder.path()};
  }

  ScratchFolder folder;
};

void awaitOutput(ChildProcess& process, std::string_view ending) {
  while (!process.output.ends_with(ending)) REQUIRE(process.readMore());
}

TEST_CASE("run - copies its input, and stops at the end with a note") {
  const Outcome outcome =
      run(WsFolder("a: push 0 readc push 0 retrieve printc jmp a").launch(), "é\r\n{}");
  CHECK(outcome.status == 0);
  CHECK(outcome.output == "é\r\n{}");
  CHECK(outcome.errors ==
        "polyasm: a.ws:4:1: stopped at the end of input; --eof lets the program go on\n");
}

TEST_CASE("run - --eof overrules the flavour") {
  const WsFolder program("push 0 push 7 store push 0 readc push 0 retrieve printi");
  CHECK(run(program.launch({"run", "--eof", "keep"})).output == "7");
  CHECK(run(program.launch({"run", "--eof", "0"})).output == "0");
  CHECK(run(program.launch({"run", "--eof", "-1"})).output == "-1");
  CHECK(run(program.launch({"run", "--flavour", "wsf"})).output == "-1");
  CHECK(run(program.launch({"run", "--flavour", "wsf", "--eof=stop"})).output.empty());
}

void checkPrompts(void (*adjust)(Launch&)) {
  const WsFolder program("a: push 62 printc push 0 readi push 0 retrieve dup mul printi jmp a");
  Launch launch = program.launch();
  adjust(launch);
  ChildProcess process(launch);
  awaitOutput(process, ">");
  process.write("12\n");
  awaitOutput(process, ">144>");
  process.closeInput();
  CHECK(process.wait() == 0);
}

TEST_CASE("run - shows a prompt before it waits, and needs no more than a line") {
  checkPrompts([](Launch& /*launch*/) {});
  checkPrompts([](Launch& launch) { launch.nonBlocking = true; });
}

TEST_CASE("run - does the same at a terminal") {
  checkPrompts([](Launch& launch) { launch.terminal = true; });
}

TEST_CASE("run - passes output on while the program works") {
  const WsFolder program("push 1 printi a: jmp a");
  ChildProcess process(program.launch());
  REQUIRE(process.readMore());
  CHECK(process.output == "1");
}

TEST_CASE("run - passes output on during slow steps on big integers") {
  std::string listing = "push 65 printc push 3";
  for (int i = 0; i < 14; ++i) listing += " dup mul";
  const WsFolder program(listing + " a: dup dup mul drop jmp a");
  ChildProcess process(program.launch());
  awaitOutput(process, "A");
}

TEST_CASE("run - takes Whitespace from a pipe") {
  const Outcome assembled = run({{"assemble", "-"}}, "push 7\nprinti\nend\n");
  CHECK(run({{"run", "-"}}, assembled.output).output == "7");
}

TEST_CASE("disassemble refuses assembly, and assemble an empty path for its output") {
  const ScratchFolder folder;
  folder.write("a.wsa", "push 1\nend\n");
  CHECK(runIn(folder, {"disassemble", "a.wsa"}).complainsOf("is assembly already"));
  CHECK(runIn(folder, {"assemble", "-o", "", "a.wsa"}).status == 2);
}

TEST_CASE("run - ends when its output is closed or full") {
  const WsFolder program("a: push 1 printi jmp a");
  ChildProcess process(program.launch());
  process.closeOutput();
  const int status = process.wait();
  CHECK((status == 128 + SIGPIPE || status == 2));

  const Outcome full = run({.arguments = {"-c", R"("$0" run a.ws >/dev/full)", programUnderTest()},
                            .folder = program.folder.path(),
                            .program = "/bin/sh"});
  CHECK(full.status == 2);
  CHECK(full.complainsOf("cannot write to standard output"));
}

TEST_CASE("run - a fault is shown with the calls that led there") {
  const Outcome outcome = run(WsFolder(R"(
        push 1 printi push 3 call down
down:   push 1 sub push 6 copy 1 div drop call down
)")
                                  .launch());
  CHECK(outcome.status == 3);
  CHECK(outcome.output == "1");
  CHECK(outcome.errors == R"(a.ws:11:1: error: division by zero
   11 | div
      | ^~~
a.ws:13:1: note: called from here, 2 times
   13 | call routine_1
      | ^~~~~~~~~~~~~~
a.ws:4:1: note: called from here
    4 | call routine_1
      | ^~~~~~~~~~~~~~
)");
}

TEST_CASE("run - --max-steps is exact, and deep calls are cut short") {
  const WsFolder program("a: call b b: call a");
  const Outcome outcome = run(program.launch({"run", "--max-steps", "5000"}));
  CHECK(outcome.status == 3);
  CHECK(outcome.complainsOf("error: stopped after 5000 steps"));
  CHECK(outcome.complainsOf("\n... 4988 more calls ...\n"));
  CHECK(std::ranges::count(outcome.errors, '\n') == 40);
  CHECK(run(WsFolder("push 1 end").launch({"run", "--max-steps", "2"})).status == 0);
}

TEST_CASE("run - an undecodable tail is spelled out") {
  const Outcome outcome = run(WsFolder("push 1", "TLL").launch());
  CHECK(outcome.status == 3);
  CHECK(outcome.errors.starts_with(
      "a.ws:2:1: error: what follows is not an instruction\n    2 | [Tab][LF][LF]\n"));
}

TEST_CASE("run and disassemble - bad usage has status 2") {
  const WsFolder program("end");
  for (const Strings& arguments : std::vector<Strings>{{"run", "--eof", "1"},
                                                       {"run", "--max-steps", "-1"},
                                                       {"run", "--max-steps", "1e9"},
                                                       {"disassemble", "--flavour", "mint"}}) {
    const Outcome outcome = run(program.launch(arguments));
    CHECK(outcome.status == 2);
    CHECK(outcome.complainsOf(arguments.back()));
  }
  for (const char* command : {"run", "disassemble"}) {
    const Outcome outcome = runIn(program.folder, {command, "missing.ws"});
    CHECK(outcome.status == 2);
    CHECK(outcome.complainsOf("cannot read missing.ws"));
  }
}

TEST_CASE("disassemble - its text is read back as the flavour") {
  const WsFolder program("a: push 72 printc jmp a");
  for (const whitespace::Flavour& flavour : whitespace::flavours()) {
    const std::string id(flavour.id);
    const Outcome text = run(program.launch({"disassemble", "--flavour", id}));
    CHECK(text.status == 0);
    const Outcome checked = run({{"check", "--format", "json", "-"}}, text.output);
    CHECK_MESSAGE(checked.output.find('"' + id + R"(", "diagnostics": []})") != std::string::npos,
                  checked.output);
  }
}

TEST_CASE("disassemble - reads standard input, and writes the generic flavour by default") {
  CHECK(run({{"disassemble", "-"}}, fromLetters("LLL")).output ==
        "; polyasm: dialect=whitespace flavour=generic\n    end\n");
}

TEST_CASE("disassemble - a refusal prints nothing, and a mistake follows the text") {
  const WsFolder program("push 1 copy 0 jmp a");
  const Outcome refused = run(program.launch({"disassemble", "--flavour", "burghard"}));
  CHECK(refused.status == 1);
  CHECK(refused.output.empty());
  CHECK(refused.complainsOf("a.ws:2:1: error: the flavour burghard has no instruction copy"));
  const Outcome faulty = run(program.launch({"disassemble"}));
  CHECK(faulty.status == 1);
  CHECK(faulty.output.ends_with("jmp undefined_1\n"));
  CHECK(faulty.complainsOf("a.ws:3:1: error: this label is not defined"));
}

}  // namespace
}  // namespace polyasm::test
