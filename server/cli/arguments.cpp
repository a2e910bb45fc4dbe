#include "server/cli/arguments.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <sstream>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/registry.h"
#include "server/platform/path.h"

namespace polyasm {
namespace {

constexpr size_t kMaxJobs = 1024;

CLI::App* addCommand(CLI::App& app, const char* name, const char* summary, Arguments& arguments) {
  const std::string known = fmt::format("{}", fmt::join(dialectIds(), ", "));
  CLI::App* command = app.add_subcommand(name, summary);
  command->add_option("--dialect", arguments.dialect, "Read in this dialect: " + known)
      ->type_name("ID");
  command->add_option("--flavour", arguments.flavour, "Read in this flavour of the dialect")
      ->type_name("ID");
  return command;
}

CLI::App* addFileCommand(CLI::App& app, const char* name, const char* summary,
                         Arguments& arguments) {
  CLI::App* command = addCommand(app, name, summary, arguments);
  command->add_option("FILE", "A file, or - for standard input")->type_name("")->required();
  return command;
}

CLI::App* addPathsCommand(CLI::App& app, const char* name, const char* summary,
                          Arguments& arguments) {
  CLI::App* command = addCommand(app, name, summary, arguments);
  command->add_flag("--no-ignore", arguments.noIgnore,
                    "In folders, also read what .gitignore or the setting exclude leaves out");
  command->add_flag("-q,--quiet", arguments.quiet, "Do not end with a summary on standard error");
  command->add_option("PATH", "Files, folders, or - for standard input")
      ->expected(1, -1)
      ->allow_extra_args()
      ->type_name("")
      ->required();
  return command;
}

void addFormat(CLI::App* command, const std::vector<std::string>& formats, Arguments& arguments) {
  command->add_option("--format", arguments.format, "The form of the output; text by default")
      ->type_name("FORMAT")
      ->check(CLI::IsMember(formats));
}

/// CLI11 would take `-1` for the largest count, and `010` for eight.
uint64_t parseCount(const char* option, const std::string& word) {
  uint64_t count = 0;
  const char* end = word.data() + word.size();
  const auto [stop, error] = std::from_chars(word.data(), end, count);
  if (error != std::errc() || stop != end)
    throw CLI::ValidationError(option, fmt::format("\"{}\" is not a count", word));
  return count;
}

CLI::App* addAssemblingCommand(CLI::App& app, const char* name, const char* summary,
                               Arguments& arguments) {
  CLI::App* command = addFileCommand(app, name, summary, arguments);
  command
      ->add_option("-D,--option", arguments.settings,
                   "Set an option for ifoption and @ifdef, or with =VALUE a key for #if")
      ->type_name("NAME")
      ->allow_extra_args(false);
  command->add_flag("--extensions", arguments.extensions,
                    "Emit the instructions that only some interpreters have");
  return command;
}

void addWhitespaceCommands(CLI::App& app, Arguments& arguments) {
  addAssemblingCommand(app, "assemble", "Turn Whitespace assembly into Whitespace", arguments)
      ->add_option("-o,--output", arguments.outputPath, "Write this file, not standard output")
      ->type_name("OUT")
      ->check([](const std::string& path) { return path.empty() ? "the path is empty" : ""; });

  CLI::App* disassembler = app.add_subcommand("disassemble", "Turn Whitespace into its assembly");
  disassembler->add_option("--flavour", arguments.flavour, "Write this flavour; generic by default")
      ->type_name("ID");
  disassembler->add_option("FILE", "A file, or - for standard input")->type_name("")->required();

  CLI::App* runner =
      addAssemblingCommand(app, "run", "Run Whitespace assembly, or a .ws file", arguments);
  runner->footer(
      "Exit status: 0 a clean stop, 1 errors in the source, 2 bad usage or unreadable input, 3 a "
      "fault or a limit.");
  runner
      ->add_option("--eof", arguments.endOfInput,
                   "At the end of input: stop, keep the cell as it is, or store 0 or -1")
      ->type_name("WHAT")
      ->check(CLI::IsMember({"stop", "keep", "0", "-1"}));
  runner
      ->add_option_function<std::string>(
          "--max-steps",
          [&](const std::string& word) { arguments.maxSteps = parseCount("--max-steps", word); },
          "Stop with a fault after so many instructions")
      ->type_name("N");

  app.add_subcommand("debug", "Debug Whitespace for an editor, over the Debug Adapter Protocol");
}

void describe(CLI::App& app, Arguments& arguments) {
  app.footer(
      "Exit status of a subcommand: 0 no errors, 1 errors found, 2 bad usage or unreadable input.");
  app.set_version_flag("--version", "polyasm " POLYASM_VERSION);
  app.add_flag("--stdio")->description("Serve on standard input and output (the default)");
  app.add_option("--clientProcessId", arguments.clientProcessId, "Stop when this process is gone")
      ->type_name("N");
  app.add_option("--log-file", arguments.logFile, "Append a detailed log to this file")
      ->type_name("FILE");
  app.require_subcommand(0, 1);

  CLI::App* checker = addPathsCommand(app, "check", "Report the mistakes in files", arguments);
  addFormat(checker, {"text", "json", "sarif"}, arguments);
  checker->add_flag("--warnings-as-errors", arguments.warningsAsErrors,
                    "Report each warning as an error");
  checker
      ->add_option("--jobs", arguments.jobs, "Check so many files at once; by default one per core")
      ->type_name("N")
      ->check(CLI::Range(size_t{1}, kMaxJobs));
  CLI::App* formatter =
      addPathsCommand(app, "format", "Indent files and align their comments", arguments);
  formatter->add_flag("--write", arguments.write, "Replace the files instead of printing them")
      ->excludes(formatter->add_flag("--check", arguments.checkOnly,
                                     "Only name the files that would change"));
  CLI::App* explainer = app.add_subcommand("explain", "Say what a diagnostic's code means");
  explainer->add_option("CODE", "Without one, all are listed")->type_name("");
  addFormat(explainer, {"text", "markdown"}, arguments);
  addFileCommand(app, "which", "Say how a file is read, and why", arguments);
  app.add_subcommand("detect", "Print the language id of the text on standard input, for editors")
      ->add_option("FILE", "The path that the text has; it is not read")
      ->type_name("")
      ->required();
  addFileCommand(app, "tokens", "List a file's tokens, one JSON object per line", arguments);
  addFormat(addFileCommand(app, "tree", "Print a file's syntax tree", arguments), {"text", "xml"},
            arguments);
  addWhitespaceCommands(app, arguments);
}

/// A lone `-` is an operand, and so is a word such as `-1.a36`.
bool isOption(std::string_view word) {
  return word.size() > 1 && word[0] == '-' && (word[1] < '0' || word[1] > '9');
}

bool takesNextWord(const CLI::App& command, const std::string& word) {
  const CLI::Option* option = command.get_option_no_throw(word);
  return option != nullptr && option->get_items_expected_min() > 0;
}

std::vector<const CLI::App*> subcommandsOf(const CLI::App& app) {
  return app.get_subcommands([](const CLI::App* /*any*/) { return true; });
}

const CLI::App* findSubcommand(const CLI::App& app, const std::string& name) {
  const std::vector<const CLI::App*> all = subcommandsOf(app);
  const auto found = std::ranges::find(all, name, &CLI::App::get_name);
  return found == all.end() ? nullptr : *found;
}

std::string describeUnknownSubcommand(const CLI::App& app, const std::string& word) {
  std::vector<std::string_view> names;
  for (const CLI::App* each : subcommandsOf(app)) names.emplace_back(each->get_name());
  // Other tools call it `fmt`, which is too far off to count as a misspelling.
  const auto near = nearest(word == "fmt" ? "format" : word, names);
  return fmt::format(
      "\"{}\" is not a subcommand{}", word,
      near ? didYouMean(near) : fmt::format("; use {} or --help", fmt::join(names, ", ")));
}

struct SortedWords {
  /// What CLI11 gets to see: the options with their values, and the subcommand's name.
  std::vector<std::string> options;
  /// Null if there is none. The first operand, if any, then stood in its place.
  const CLI::App* subcommand = nullptr;
  std::vector<std::string> operands;
};

/// Takes the operands out, because CLI11 would interpret them: it reads `[a,b]` as a list and `++`
/// as the end of a subcommand, and does not always respect `--`.
SortedWords sortWords(const CLI::App& app, const std::vector<std::string>& words) {
  SortedWords sorted;
  bool optionsEnded = false;
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (!optionsEnded && *word == "--") {
      optionsEnded = true;
    } else if (!optionsEnded && isOption(*word)) {
      sorted.options.push_back(*word);
      const CLI::App& owner = sorted.subcommand != nullptr ? *sorted.subcommand : app;
      if (takesNextWord(owner, *word) && word + 1 != words.end()) sorted.options.push_back(*++word);
    } else if (sorted.subcommand != nullptr) {
      // One stand-in tells CLI11 that the required operand is there.
      if (sorted.operands.empty()) sorted.options.emplace_back("operand");
      sorted.operands.push_back(*word);
    } else {
      sorted.subcommand = findSubcommand(app, *word);
      (sorted.subcommand != nullptr ? sorted.options : sorted.operands).push_back(*word);
      if (sorted.subcommand == nullptr) break;
    }
  }
  return sorted;
}

std::runtime_error badUsage(std::string_view reason) {
  return std::runtime_error(fmt::format("{}; see polyasm --help", reason));
}

}  // namespace

Arguments parseArguments(const std::vector<std::string>& words) {
  Arguments arguments;
  CLI::App app("A language server and checker. Without a subcommand, it serves an editor.",
               "polyasm");
  describe(app, arguments);
  SortedWords sorted = sortWords(app, words);
  try {
    std::ranges::reverse(sorted.options);  // CLI11 takes its words from the back.
    app.parse(sorted.options);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    return {.helpText = text.str()};
  } catch (const CLI::ParseError& error) {
    throw badUsage(error.what());
  }
  if (sorted.subcommand == nullptr) {
    if (sorted.operands.empty()) return arguments;
    throw std::runtime_error(describeUnknownSubcommand(app, sorted.operands.front()));
  }
  arguments.subcommand = sorted.subcommand->get_name();
  if (sorted.operands.size() > 1 && sorted.subcommand->get_option_no_throw("PATH") == nullptr)
    throw badUsage(fmt::format("the argument \"{}\" was not expected", sorted.operands[1]));
  for (const std::string& each : sorted.operands) arguments.operands.push_back(internalPath(each));
  arguments.outputPath = internalPath(arguments.outputPath);
  return arguments;
}

}  // namespace polyasm
