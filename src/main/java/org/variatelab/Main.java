package org.variatelab;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.variatelab.cli.CommandFailure;
import org.variatelab.cli.EnvironmentDefaults;
import org.variatelab.web.Build;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "variate-lab",
    description = "Learn and teach random-variate generation. With no command, serves the site.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    defaultValueProvider = EnvironmentDefaults.class,
    subcommands = {
      ServeCommand.class,
      ExercisesCommand.class,
      RosterCommand.class,
      RescueCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      MoveCommand.class
    })
public final class Main {
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Variate Lab " + Build.version()};
    }
  }

  private Main() {}

  public static void main(String[] args) {
    CommandLine commands =
        new CommandLine(new Main())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(Main::report);
    commands
        .getCommandSpec()
        .usageMessage()
        .footer("%nRun 'variate-lab serve --help' for --port, --host, --data and the other flags.");
    // Messages quote users' text, which the platform's own encoding may not hold.
    commands.setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    int status = commands.execute(withCommand(args));
    if (status != 0) {
      System.exit(status);
    }
  }

  private static String[] withCommand(String[] args) {
    boolean named =
        args.length > 0
            && (!args[0].startsWith("-")
                || List.of("-h", "--help", "-V", "--version").contains(args[0]));
    return named
        ? args
        : Stream.concat(Stream.of("serve"), Arrays.stream(args)).toArray(String[]::new);
  }

  private static int report(Exception e, CommandLine command, CommandLine.ParseResult parsed)
      throws Exception {
    if (!(e instanceof CommandFailure)) {
      throw e;
    }
    command.getErr().println(e.getMessage());
    return 1;
  }
}
