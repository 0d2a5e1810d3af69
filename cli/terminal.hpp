// Standard output, standard error and signals.
#pragma once

#include <atomic>

#include "mrrepair/claim.hpp"

namespace mrrepair::cli {

/// Fills each standard descriptor that is closed with one that fails on use. Otherwise the next
/// file to be opened would get its number, and with it what is printed.
void guard_standard_descriptors();

/// Writes to standard output. Throws Error if that fails.
void print(std::string_view text);

/// One line on standard error, after the program's name.
void tell(std::string_view message);

/// Shows a line with rate and time left, if standard error is a terminal.
Progress progress_line();

/// From now on, Ctrl-C and its kin set this flag and leave it to the command to stop.
const std::atomic<bool>* catch_interrupts();

/// If such a signal came, ends the process as the signal would have.
void obey_interrupt();

}  // namespace mrrepair::cli
