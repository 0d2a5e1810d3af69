// Texts and grammars in files. Every reader throws Error, naming the place, on bad input.
// The path "-" is standard input or output. An output file appears whole or not at all.
#pragma once

#include <optional>

#include "mrrepair/grammar.hpp"

namespace mrrepair {

/// The text that the contents of a file stand for.
Text parse_text(std::string_view contents, SymbolKind kind);

/// File contents that `parse_text` reads as this text.
std::string format_text(TextView text, SymbolKind kind);

Text read_text(const std::string& path, SymbolKind kind = SymbolKind::bytes);

/// The derived text as file contents of the grammar's kind.
std::string expand_to_string(const Grammar& grammar);

enum class GrammarFormat {
  json,       ///< Ours.
  mr_repair,  ///< The text format of the paper's authors.
  navarro,    ///< The files NAME.R and NAME.C of Navarro's RePair. The path is either, or NAME.
};

/// Without a format, guesses it from the name and the contents. The grammar is well formed.
Grammar read_grammar(const std::string& path, std::optional<GrammarFormat> format = {});

void write_grammar(const std::string& path, const Grammar& grammar,
                   GrammarFormat format = GrammarFormat::json);

std::string grammar_to_json(const Grammar& grammar);
Grammar grammar_from_json(std::string_view contents);

/// The grammar as a compact, checksummed file.
std::string pack(const Grammar& grammar);

/// A grammar that derives the packed text. Its rules may be numbered in another order, and there
/// are none if the text was smaller without them.
Grammar unpack(std::string_view packed);

}  // namespace mrrepair
