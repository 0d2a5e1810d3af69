// Texts and grammars in files. Every reader throws Error, naming the place, on bad input.
// The path "-" is standard input or output. An output file appears whole or not at all.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "mrrepair/grammar.hpp"

namespace mrrepair {

/// Gets a long output piece by piece.
using Sink = std::function<void(std::string_view piece)>;

/// Gets a line for the user, where a file can be read, but perhaps not as they meant.
using Note = std::function<void(std::string_view message)>;

/// The text that the contents of a file stand for.
Text parse_text(std::string_view contents, SymbolKind kind);

/// File contents that `parse_text` reads as this text.
std::string format_text(TextView text, SymbolKind kind);

Text read_text(const std::string& path, SymbolKind kind = SymbolKind::bytes);

/// A record of a FASTA file.
struct Record {
  std::string name;       ///< The first word of its header, or else "record 1", "record 2", ...
  std::size_t begin = 0;  ///< The position of its first letter in the text.
};

/// A text as a user names it: a file, standard input, or the text itself.
struct Input {
  std::string word;
  bool is_file = true;
  SymbolKind kind = SymbolKind::bytes;
  Note note;

  /// Fills in `records` for FASTA. The text itself cannot be binary, so there int32 is decimal.
  [[nodiscard]] Text read(std::vector<Record>* records = nullptr) const;
  /// The bytes that `read` parses.
  [[nodiscard]] std::string contents() const;
  /// For a table: no control characters.
  [[nodiscard]] std::string label() const;
  /// The words that name it in a shell command.
  [[nodiscard]] std::string flags() const;
};

/// Throws Error, naming a terminal, if a file of that kind cannot hold it.
void set_kind(Grammar& grammar, SymbolKind kind);

/// The derived text as file contents of the grammar's kind.
std::string expand_to_string(const Grammar& grammar);

/// The same piece by piece, in memory that depends on the grammar's size and not on the text's
/// length.
void expand_to(const Grammar& grammar, const Sink& sink);
void expand_in_pieces(const Grammar& grammar, const std::function<void(TextView piece)>& take);

enum class GrammarFormat {
  json,       ///< Ours.
  mr_repair,  ///< The text format of the paper's authors.
  navarro,    ///< The files NAME.R and NAME.C of Navarro's RePair. The path is either, or NAME.
};

/// The format that a file's name suggests.
GrammarFormat format_by_name(std::string_view path);

/// The one or two files that hold a grammar at this path.
std::vector<std::string> grammar_files(const std::string& path, GrammarFormat format);

/// Without a format, guesses it from the name and the contents. The grammar is well formed.
Grammar read_grammar(const std::string& path, std::optional<GrammarFormat> format = {});

/// A grammar file as a user names it.
struct GrammarInput {
  std::string path;
  std::optional<GrammarFormat> format;
  /// If set, it replaces the kind that the file gives or suggests.
  std::optional<SymbolKind> kind;
  Note note;

  [[nodiscard]] Grammar read() const;
};

void write_grammar(const std::string& path, const Grammar& grammar,
                   GrammarFormat format = GrammarFormat::json);

std::string grammar_to_json(const Grammar& grammar);
Grammar grammar_from_json(std::string_view contents);

/// The grammar as a compact, checksummed file.
std::string pack(const Grammar& grammar);

/// A grammar that derives the packed text. Its rules may be numbered in another order, and there
/// are none if the text was smaller without them.
Grammar unpack(std::string_view packed);

/// `unpack` on the contents of a file.
Grammar read_packed(const std::string& path);

/// A file that appears whole or not at all, even if the process is killed. Links are followed.
/// Pipes, devices and descriptors such as /dev/stderr are written directly.
class OutputFile {
 public:
  explicit OutputFile(std::string path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view contents);

  /// Waits until the contents would survive a power cut.
  void sync();

  /// Gives the file its name, in place of any older file.
  void commit();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

void write_file(const std::string& path, std::string_view contents);

/// Whether what is written to the path ends up where standard output does.
bool is_standard_output(const std::string& path);

/// Throws Error if an output is one of the input files, is another output, or cannot be created.
/// Call it before the work, so that a bad name costs none.
void check_outputs(const std::vector<std::string>& outputs, const std::vector<std::string>& inputs);

}  // namespace mrrepair
