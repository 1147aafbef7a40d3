package io.menger.cli;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import io.menger.cli.analyze.AnalyzeCommand;
import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import io.menger.cli.common.Terminal;
import io.menger.cli.generate.GenerateCommand;
import io.menger.cli.hunt.CheckCommand;
import io.menger.cli.hunt.HuntCommand;
import io.menger.cli.hunt.ReplayCommand;
import io.menger.cli.list.ListCommand;
import io.menger.cli.net.ClusterCommand;
import io.menger.cli.net.NodeCommand;
import io.menger.cli.net.PardonCommand;
import io.menger.cli.net.SkipCommand;
import io.menger.cli.run.RunCommand;
import io.menger.cli.sweep.SweepCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code menger} command: its subcommands, and how their failures become exit codes. */
@Command(
    name = "menger",
    description = "Protocols that survive Byzantine nodes on multi-hop networks.",
    subcommands = {
      RunCommand.class,
      AnalyzeCommand.class,
      GenerateCommand.class,
      ListCommand.class,
      HuntCommand.class,
      CheckCommand.class,
      ReplayCommand.class,
      SweepCommand.class,
      ClusterCommand.class,
      NodeCommand.class,
      SkipCommand.class,
      PardonCommand.class
    },
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    footer = {"", "Example:", "  menger run hypercube:d=5 -k 2 --adversary chaos"})
public final class Main extends Invocation {
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"menger " + Main.class.getPackage().getImplementationVersion()};
    }
  }

  private Main(Terminal terminal) {
    super(terminal);
  }

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    // Guice's code generation gains nothing here, and makes newer JDKs print warnings.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.exit(execute(Terminal.system(), args));
  }

  /** Runs a command on these streams and returns its exit code. */
  public static int execute(Terminal terminal, String... args) {
    Main main = new Main(terminal);
    CommandLine line = new CommandLine(main);
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, given) -> main.usageError(e))
        .setExecutionExceptionHandler((e, command, parsed) -> main.failure(e));
    try {
      if (args.length == 0) {
        line.usage(terminal.err());
        return ExitCode.BAD_INPUT;
      }
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      terminal.note("menger: out of memory. Give Java more, as with JAVA_OPTS=-Xmx8g.");
      return ExitCode.UNDECIDED;
    } catch (RuntimeException | Error e) {
      // Left to the JVM it would end with 1, which means "violated".
      return main.failure(e);
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private int usageError(ParameterException e) {
    String hint = suggestion(e).map(name -> " Did you mean '" + name + "'?").orElse("");
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    terminal().note("menger: " + e.getMessage() + "." + hint + " See '" + command + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  private static Optional<String> suggestion(ParameterException e) {
    if (!(e instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return Optional.empty();
    }
    CommandLine command = e.getCommandLine();
    List<String> known = new ArrayList<>(command.getSubcommands().keySet());
    known.addAll(command.getCommandSpec().optionsMap().keySet());
    return Text.nearest(unmatched.getUnmatched().get(0).replaceFirst("=.*", ""), known);
  }

  private int failure(Throwable e) {
    Terminal terminal = terminal();
    if (e instanceof BadInputException) {
      terminal.note("menger: " + e.getMessage());
      return ExitCode.BAD_INPUT;
    }
    terminal.note("menger: internal error; please report it with what follows.");
    e.printStackTrace(terminal.err());
    return ExitCode.INTERNAL_ERROR;
  }
}
