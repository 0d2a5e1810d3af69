// Every command with its flags. CLI11 is slow to compile, so no other source file includes it.
#include "command_builder.hpp"
#include "mrrepair/detail/search_names.hpp"
#include "mrrepair/generators.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {
namespace {

void add_checking_commands(CLI::App& app, Arguments& a) {
  Command(app, a, "verify", verify_command,
          "Check the paper's claims, on generated texts or on yours", "--claim theorem-5-literal")
      .input("INPUT", "Files to check instead of generated texts")
      .list("--claim", "ID", a.claims, "Check only this claim, and explain it in full; repeatable")
      .number("--cases", a.cases, "Random texts for each claim (default 10000)")
      .number("--exhaustive", a.exhaustive, "Check every text up to this length (default 10)")
      .value("--phases", "N|all",
             "Phases of a long input at which the oracle is rebuilt (default 12)",
             [&a](const std::string& word) {
               a.phases = word == "all"
                              ? SIZE_MAX
                              : parse_number<std::size_t>("--phases", word, 1, max_text_length);
             })
      .path("--html", "FILE", a.html, "Write the verdicts as one page, with pictures")
      .path("--svg", "FILE", a.svg, "Draw the runs of the first counterexample")
      .algorithm("Compare only this algorithm with the oracle")
      .run_options()
      .max_states()
      .excludes("INPUT", {"--cases", "--exhaustive"})
      .excludes("--text", {"--cases", "--exhaustive"});

  Command(app, a, "search", search_command,
          "Hunt for a counterexample, or for texts that maximize something",
          "--maximize gsdrp --max-length 12")
      .list("--claim", "ID", a.claims, "The claim to break")
      .path("--maximize", "OBJECTIVE", a.objective,
            "gsdrp, gsdrp-per-symbol, A/B or A-minus-B, as in repair/mr-repair")
      .choice<Strategy>("--strategy", "Which texts to try (default exhaustive)",
                        [&a](Strategy strategy) { a.search.strategy = strategy; })
      .number<std::size_t>("--max-length", a.search.max_length,
                           "Longest text (default 12 if exhaustive, else 60)", 1)
      .number<std::size_t>("--min-length", a.search.min_length,
                           "Shortest text of a guided search (default 20)", 1)
      .number<std::size_t>("--alphabet", a.search.alphabet,
                           "Most distinct symbols (default no limit)", 1)
      .number<std::uint64_t>(
          "--cases", a.search.cases,
          "Texts of a random or guided search (default 1000000, or until --time)", 1)
      .number<double>("--time", a.search.seconds, "Stop after this long", 0.001)
      .path("--state", "DIR", a.search.state, "Save here as it goes, and resume from here")
      .value("--shard", "I/N", "Do only share I of N; count from 1 or from 0",
             [&a](const std::string& word) {
               const std::size_t slash = word.find('/');
               if (slash == std::string::npos) fail("--shard needs I/N, not '{}'", word);
               a.search.shard.count =
                   parse_number<std::size_t>("N of --shard", word.substr(slash + 1), 1, 1'000'000);
               a.search.shard.index = parse_number<std::size_t>(
                   "I of --shard", word.substr(0, slash), 0, a.search.shard.count);
             })
      .words("--merge", a.merge, "Join the shards saved in these folders")
      .run_options()
      .max_states()
      .excludes("--merge",
                {"--strategy", "--max-length", "--min-length", "--alphabet", "--cases", "--time",
                 "--state", "--shard", "--counting", "--trim", "--ties", "--seed", "--max-states"});

  Command(app, a, "audit", audit_command, "Decide whether a grammar is a legal run",
          "book.txt book.mr --as mr-repair")
      .input("INPUT_GRAMMAR", "The text's file, unless --text gives it; then the grammar's file")
      .as("The algorithm; without it, each one and each counting mode is tried")
      .counting()
      .format("The grammar's format (default: guessed)");

  Command(app, a, "validate", validate_command,
          "Test a compressor: an outside program, or a variant",
          "--as mr-repair -- ./my-compressor {input} {output}")
      .words("COMMAND", a.program.command, "After --: the program, run without a shell")
      .algorithm("A variant to test instead of a program")
      .as("Require legal runs of this algorithm")
      .format("The program's format (default: guessed)")
      .number("--cases", a.cases, "Random texts (default 1000)")
      .number("--exhaustive", a.exhaustive, "Try every text up to this length (default 7)")
      .number("--two-symbols", a.two_symbols,
              "And every text over two symbols up to this one (default 5 more)")
      .number("--longest", a.longest, "Leave out longer hard inputs, for a slow program")
      .number<double>("--timeout", a.program.seconds, "Time limit for each text (default 5)", 0.001)
      .number<std::uint64_t>("--max-output", a.program.max_output,
                             "Bytes it may write for a text (default 1 MiB + 64 per symbol)", 1)
      .path("--findings", "DIR", a.findings,
            "Where failing inputs are saved (default mrrepair-findings)")
      .list("--input", "FILE", a.files, "Try only this file; repeatable")
      .list("--text", "STRING", a.texts, "Try only this text")
      .symbols()
      .run_options();
}

void add_text_commands(CLI::App& app, Arguments& a) {
  Command(app, a, "grammar", grammar_command, "Build a grammar, and print its sizes",
          "--text abracadabra --trace")
      .input()
      .output("Save the grammar")
      .format("The format to save in (default: by the name, else json)")
      .flag("--trace", a.trace, "Show a short text step by step")
      .path("--dot", "FILE", a.dot, "Draw the grammar, for Graphviz")
      .algorithm()
      .run_options();

  Command(app, a, "expand", expand_command, "Write the text that a grammar derives",
          "book.json -o book.txt")
      .words("GRAMMAR", a.files, "A file, or - for standard input")
      .output("Default: standard output")
      .format("The grammar's format (default: guessed)");

  Command(app, a, "repeats", repeats_command, "List the maximal repeats, most frequent first",
          "book.txt --top 10")
      .input()
      .flag("--most-frequent", a.most_frequent, "Only those of the top frequency")
      .number("--top", a.top, "Only the first N");

  Command(app, a, "orders", orders_command, "Follow every tie order",
          "--text abcdeabccde --algorithm repair")
      .input()
      .algorithm("One of repair, naive-mr-repair, mr-repair (default mr-repair)")
      .counting()
      .trim()
      .max_states()
      .path("--dot", "FILE", a.dot, "Draw the graph of all runs")
      .path("--overlap-dot", "FILE", a.overlap_dot, "Draw the overlap graph");

  Command(app, a, "compare", compare_command,
          "Tabulate sizes and times, as the paper's Table 2 does",
          "book.txt --algorithm repair --algorithm mr-repair")
      .input("INPUT", "Files, or - for standard input")
      .flag("--csv", a.csv, "Print the table as CSV")
      .algorithm("Run only this one; repeatable, as --ties is")
      .run_options();

  Command(app, a, "compress", compress_command, "Write a compact, checksummed file",
          "book.txt -o book.mrrp")
      .input()
      .output("Default: standard output")
      .algorithm()
      .run_options();

  Command(app, a, "decompress", decompress_command, "Give back the text that compress was given",
          "book.mrrp -o book.txt")
      .words("FILE", a.files, "A file, or - for standard input")
      .output("Default: standard output");

  Command(app, a, "generate", generate_command, "Write a text of a named family",
          "rand77 --length 2097152 -o rand77.txt")
      .path("FAMILY", "NAME", a.family, "One of " + names_of(generators::families()))
      .number<std::size_t>("--length", a.length, "Symbols (default 1000000)", 0, max_text_length)
      .output("Default: standard output")
      .seed();
}

}  // namespace

Arguments parse(int argc, const char* const* argv) {
  Arguments arguments{.length = 1'000'000};
  CLI::App app("Checks the claims of the MR-RePair paper, and validates grammar compressors.",
               "mrrepair");
  app.set_version_flag("--version", "mrrepair " MRREPAIR_VERSION);
  app.require_subcommand(0, 1);
  app.footer(
      "Start with: mrrepair verify\n"
      "Exit status: 0 all as expected, 1 a finding, 2 bad usage or input.");
  add_checking_commands(app, arguments);
  add_text_commands(app, arguments);

  std::vector<std::string> words(argv + 1, argv + argc);
  if (!words.empty() && words[0] == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  // CLI11 would split a word like [a,b] into a list, so the words after -- never reach it.
  const auto own_end =
      !words.empty() && words[0] == "validate" ? std::ranges::find(words, "--") : words.end();
  try {
    app.parse(std::vector<std::string>(std::make_reverse_iterator(own_end), words.rend()));
  } catch (const CLI::CallForVersion& version) {
    print(std::string(version.what()) + '\n');
    return {};
  } catch (const CLI::Success&) {
    print(app.help());
    return {};
  } catch (const CLI::ExtrasError&) {
    const std::string unknown = app.remaining(true).at(0);
    if (app.get_subcommands().empty())
      fail("unknown command or flag '{}'; see mrrepair --help", unknown);
    const std::string command = app.get_subcommands().front()->get_name();
    fail("unknown flag or argument '{}'; {}see mrrepair {} --help", unknown,
         command == "validate" ? "put -- before your command, and " : "", command);
  } catch (const CLI::ParseError& error) {
    fail("{}; see mrrepair --help", error.what());
  }
  if (own_end != words.end())
    arguments.program.command.insert(arguments.program.command.end(), own_end + 1, words.end());
  if (arguments.command == nullptr)
    fail("no command is given; try mrrepair verify, or mrrepair --help");
  return arguments;
}

}  // namespace mrrepair::cli
