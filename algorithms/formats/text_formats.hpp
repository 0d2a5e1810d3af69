// The kinds of text whose readers have files of their own.
#pragma once

#include "mrrepair/io.hpp"

namespace mrrepair::detail {

Text parse_integers(std::string_view contents);

/// Whether the contents have only the characters of a list of decimals.
bool looks_decimal(std::string_view contents);

Text parse_fasta(std::string_view contents, std::vector<Record>* records = nullptr);

/// Spells FASTA symbol by symbol.
class FastaWriter {
 public:
  void append(std::string& contents, Symbol symbol);
  std::string end();

 private:
  std::string next_header();

  std::size_t records_ = 0;
  std::size_t letters_ = 0;  // In the current record.
};

}  // namespace mrrepair::detail
