#include <csignal>

#include "arguments.hpp"
#include "terminal.hpp"

int main(int argc, char** argv) {
  using namespace mrrepair;
  std::ignore =
      std::signal(SIGXFSZ, SIG_IGN);  // A file size limit then is an error like a full disk.
  int status = cli::bad_input;
  try {
    const cli::Arguments arguments = cli::parse(argc, argv);
    status = arguments.command != nullptr ? arguments.command(arguments) : cli::as_expected;
  } catch (const detail::Interrupted&) {
    cli::tell("interrupted");
  } catch (const std::bad_alloc&) {
    cli::tell("out of memory");
  } catch (const std::runtime_error& error) {
    cli::tell(error.what());
  } catch (const std::exception& error) {
    cli::tell(std::string("internal error: ") + error.what());
  }
  cli::obey_interrupt();
  return status;
}
