// The ranks of an mpirun. MPI lives in a module that is loaded only under mpirun, so that other
// runs neither need the library nor wait for it to load.
#pragma once

#include <string>
#include <vector>

namespace mrrepair::cli {

class Ranks {
 public:
  Ranks() = default;
  Ranks(const Ranks&) = delete;
  Ranks& operator=(const Ranks&) = delete;
  virtual ~Ranks() = default;

  [[nodiscard]] virtual std::size_t rank() const = 0;
  [[nodiscard]] virtual std::size_t size() const = 0;
  /// Every rank's message, in order of rank. All ranks must call it.
  virtual std::vector<std::string> exchange(const std::string& message) = 0;
  /// Without this call, the end of the process counts as a failure and ends the other ranks too.
  virtual void finish() = 0;
};

/// Null if the process is not one of several under Open MPI's mpirun. Throws Error if it is, and
/// the module cannot be loaded.
Ranks* join_ranks();

}  // namespace mrrepair::cli

/// The module's entry point.
extern "C" mrrepair::cli::Ranks* mrrepair_mpi_ranks();
