package corestar.cli;

import corestar.analysis.Analysis;
import corestar.analysis.Version;
import corestar.graph.InputException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command {@code corestar}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(arguments, Terminal.ofThisProcess()));
  }

  /** Returns the exit status: 0 with a result, 2 for bad usage or input, 1 otherwise. */
  static int run(String[] arguments, Terminal terminal) {
    try {
      dispatch(commandLine(terminal), arguments, terminal);
      return ExitCode.OK;
    } catch (ParameterException e) {
      return terminal.fail(explain(e), ExitCode.USAGE);
    } catch (InvalidPathException e) {
      return terminal.fail(explain(e), ExitCode.USAGE);
    } catch (InputException e) {
      return terminal.fail(String.valueOf(e.getMessage()), ExitCode.USAGE);
    } catch (UncheckedIOException e) {
      return terminal.fail(String.valueOf(e.getMessage()), ExitCode.SOFTWARE);
    } catch (OutOfMemoryError e) {
      return terminal.fail(memoryAdvice(), ExitCode.SOFTWARE);
    } catch (RuntimeException e) {
      int status = terminal.fail("This is a bug in CoreStar; please report it.", ExitCode.SOFTWARE);
      e.printStackTrace(terminal.err());
      return status;
    } finally {
      terminal.flush();
    }
  }

  private static void dispatch(CommandLine commandLine, String[] arguments, Terminal terminal) {
    ParseResult parsed = commandLine.parseArgs(arguments);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return;
    }
    if (!parsed.hasSubcommand()) {
      throw new ParameterException(commandLine, "Name an analysis: " + commands(commandLine));
    }
    ParseResult command = parsed.subcommand();
    if (command.commandSpec().userObject() instanceof AnalysisCommand analysis) {
      analysis.run(command, terminal);
    } else {
      VerifyCommand.run(command, terminal);
    }
  }

  private static CommandLine commandLine(Terminal terminal) {
    CommandSpec root = CommandSpec.create().name("corestar").mixinStandardHelpOptions(true);
    root.version("CoreStar " + Version.current());
    root.usageMessage()
        .customSynopsis("corestar ANALYSIS NETWORK [options]")
        .description("Finds protein complexes with core and periphery, and ranks proteins.")
        .commandListHeading("%nAnalyses:%n")
        .footer(
            "%nExample: corestar find network.tsv --out results",
            "Each analysis lists its options: corestar find --help");
    for (Analysis analysis : Analysis.values()) {
      root.addSubcommand(analysis.key(), new AnalysisCommand(analysis).spec());
    }
    root.addSubcommand("verify", VerifyCommand.spec());
    PrintWriter out = terminal.out();
    return new CommandLine(root).setExpandAtFiles(false).setOut(out).setErr(terminal.err());
  }

  private static String explain(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    String help = "; see " + command.getCommandSpec().qualifiedName() + " --help";
    if (!(problem instanceof UnmatchedArgumentException unmatched)) {
      return problem.getMessage() + help;
    }
    String word = unmatched.getUnmatched().get(0);
    if (command.getParent() == null) {
      return "There is no analysis \"" + word + "\"; choose one of " + commands(command);
    }
    if (!unmatched.isUnknownOption()) {
      return "Only one network can be read, but \"" + word + "\" follows it" + help;
    }
    List<String> similar = unmatched.getSuggestions();
    String hint = similar.isEmpty() ? "" : " (there is " + String.join(", ", similar) + ")";
    return command.getCommandName() + " has no option " + word + hint + help;
  }

  /** Java spells file names in the locale's encoding, which under LC_ALL=C has no accents. */
  private static String explain(InvalidPathException problem) {
    return problem.getInput().chars().allMatch(c -> c < 128)
        ? String.valueOf(problem.getMessage())
        : "The name \"%s\" has letters that this locale cannot spell. Run again with LC_ALL=C.UTF-8, or rename the file"
            .formatted(problem.getInput());
  }

  private static String commands(CommandLine root) {
    return String.join(", ", root.getSubcommands().keySet());
  }

  private static String memoryAdvice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "Ran out of memory, with %s MB. Allow more, as in JAVA_OPTS=-Xmx%sg ./corestar or java -Xmx%2$sg -jar, or analyse a smaller network."
        .formatted(megabytes, Math.max(2, megabytes / 512));
  }
}
