// Text files as people save them. Every reader of a text format starts here.
#pragma once

#include <string>
#include <string_view>

namespace mrrepair::detail {

/// The name of the compressed or archive format that the contents begin like, or "".
std::string_view packing_of(std::string_view contents);

/// Reads all members, as bgzip and `cat a.gz b.gz` write several.
std::string gunzip(std::string_view packed);

/// Undoes gzip, turns UTF-16 with a byte-order mark into UTF-8, and drops the mark. Other bytes
/// pass unchecked. Refuses other packings by name, and what looks like UTF-16 without a mark.
std::string to_utf8(std::string_view contents);

/// The same for a format that begins with an ASCII character, where UTF-16 shows even without a
/// mark. Each CRLF or CR becomes LF, and each no-break space a blank.
std::string to_plain_lines(std::string_view contents);

/// The number, from 1, of the line on which `place` lies in `contents`.
std::size_t line_of(std::string_view contents, const char* place);

/// Calls `visit(word)` for each stretch between separators.
template <class Visit>
void for_each_word(std::string_view contents, std::string_view separators, Visit visit) {
  for (std::size_t begin = contents.find_first_not_of(separators);
       begin != std::string_view::npos;) {
    const std::size_t end = contents.find_first_of(separators, begin);
    visit(contents.substr(begin, end - begin));
    begin = contents.find_first_not_of(separators, end);
  }
}

inline constexpr std::string_view white_space = " \t\n\v\f";

}  // namespace mrrepair::detail
