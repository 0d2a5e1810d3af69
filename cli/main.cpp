#include <csignal>

#include "command.hpp"
#include "mrrepair/program.hpp"
#include "terminal.hpp"

int main(int argc, char** argv) {
  using namespace mrrepair;
  std::ignore =
      std::signal(SIGXFSZ, SIG_IGN);  // A file size limit then is an error like a full disk.
  cli::guard_standard_descriptors();
  int status = cli::bad_input;
  try {
    status = cli::parse({argv + 1, argv + argc})();
  } catch (const std::bad_alloc&) {
    cli::tell("out of memory");
  } catch (const Interrupted& interrupted) {
    cli::tell(interrupted.what());
  } catch (const std::runtime_error& error) {
    cli::tell(error.what());
  } catch (const std::exception& error) {
    cli::tell(std::string("internal error: ") + error.what());
  }
  cli::obey_interrupt();
  return status;
}
