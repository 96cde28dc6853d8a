#include "app/cli/commands.h"
#include "core/base/memory.h"
#include "core/base/paths.h"
#include "core/language/language.h"
#include "core/math/parallel.h"

#include <cstdio>
#include <optional>

namespace unbraid::cli {
namespace {

enum ExitStatus { Done = 0, Failed = 1, BadUsage = 2, Interrupted = 130 };

ExitStatus runCommand(const Options& options, Terminal& terminal) {
    std::optional<ThreadLimit> limit;
    if (options.threads > 0) {
        limit.emplace(options.threads);
    }
    switch (options.command) {
    case Options::Command::Help:
        std::fputs(qUtf8Printable(helpText()), stdout);
        return Done;
    case Options::Command::Version:
        std::puts("unbraid-cli " UNBRAID_VERSION);
        return Done;
    case Options::Command::Export:
        runExport(options, terminal);
        return Done;
    default:
        return runSeparate(options, terminal) ? Done : Failed;
    }
}

ExitStatus runArguments(const QStringList& arguments) {
    Terminal terminal;
    try {
        return runCommand(parseOptions(arguments), terminal);
    } catch (const UsageError& error) {
        terminal.say(error.what());
        terminal.say(Cli::tr("Run “unbraid-cli --help” for the commands and options."));
        return BadUsage;
    } catch (const Cancelled&) {
        terminal.say(Cli::tr("Cancelled. No unfinished file was left."));
        return Interrupted;
    } catch (const std::bad_alloc&) {
        terminal.say(Cli::tr("There is not enough memory."));
    } catch (const std::exception& error) {
        terminal.say(error.what());
    }
    return Failed;
}

} // namespace
} // namespace unbraid::cli

int main(int argc, char** argv) {
    unbraid::keepFreedMemory();
    const QCoreApplication application(argc, argv);
    const unbraid::Language language;
    return unbraid::cli::runArguments(unbraid::argumentsOf(argc, argv));
}
