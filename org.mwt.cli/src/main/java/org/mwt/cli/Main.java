package org.mwt.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.mwt.dsl.batch.UsageException;
import org.mwt.engine.LimitException;
import org.mwt.engine.io.file.FileErrors;
import org.mwt.engine.io.file.InputException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point: picks the command, and turns every failure into a message and an exit code. */
@Command(
    name = "mwt",
    description = "A workbench for the geometry of minimum-weight triangulation.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    usageHelpWidth = 100,
    footer = {
      "",
      "Examples:",
      "  mwt build examples -o out",
      "  mwt table mwt.wires extendedWire",
      "  source <(mwt completion)",
      "",
      "Exit codes: 0 success, 1 faults in the input, 2 wrong usage or an unusable file."
    })
public final class Main {
  private Main() {}

  /** The commands, in the order of the help. Only the one that runs is loaded. */
  private static Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("check", () -> new CheckCommand());
    commands.put("table", () -> new TableCommand());
    commands.put("draw", () -> new DrawCommand());
    commands.put("show", () -> new ShowCommand());
    commands.put("build", () -> new BuildCommand());
    commands.put("prove", () -> new ProveCommand());
    commands.put("certify", () -> new CertifyCommand());
    commands.put("format", () -> new FormatCommand());
    commands.put("import", () -> new ImportCommand());
    commands.put("solve", () -> new SolveCommand());
    commands.put("reduce", () -> new ReduceCommand());
    commands.put("encode", () -> new EncodeCommand());
    commands.put("decode", () -> new DecodeCommand());
    commands.put("verify", () -> new VerifyCommand());
    commands.put("tune", () -> new TuneCommand());
    commands.put("lsp", () -> new LspCommand());
    commands.put("ide", () -> new IdeCommand());
    commands.put("completion", () -> new AutoComplete.GenerateCompletion());
    commands.put("help", () -> new CommandLine.HelpCommand());
    return commands;
  }

  public static void main(String[] args) {
    // Picocli would load these at every start, and no option needs them.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Runs a command line and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int code;
    try {
      code = execute(out, err, args);
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
      code = report(failure, err);
    }
    if (out.checkError()) {
      err.println("mwt: cannot write to standard output");
      code = Exit.USAGE;
    }
    err.flush();
    return code;
  }

  private static int execute(PrintWriter out, PrintWriter err, String... args) {
    Map<String, Supplier<Object>> commands = commands();
    if (args.length > 0
        && commands.containsKey(args[0])
        && !List.of("completion", "help").contains(args[0])) {
      commands.keySet().retainAll(Set.of(args[0]));
    }
    CommandLine line = new CommandLine(new Main());
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
    return line.execute(args);
  }

  private static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof UncheckedIOException unchecked) {
      return report(Objects.requireNonNull(unchecked.getCause()), err);
    } else if (failure instanceof IOException file) {
      err.println("mwt: " + FileErrors.describe(file));
      return Exit.USAGE;
    } else if (failure instanceof UsageException) {
      err.println("mwt: " + failure.getMessage());
      return Exit.USAGE;
    } else if (failure instanceof InputException) {
      err.println(failure.getMessage());
    } else if (failure instanceof LimitException) {
      err.println("mwt: error[limit]: " + failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      err.println("mwt: error[limit]: out of memory; give Java more, as with MWT_OPTS=-Xmx8g");
    } else {
      err.println("mwt: internal error: " + failure + " (MWT_OPTS=-Dmwt.trace=true shows where)");
      if (Boolean.getBoolean("mwt.trace")) {
        failure.printStackTrace(err);
      }
    }
    return Exit.FAULT;
  }

  /** Writes UTF-8 with line feeds, whatever the platform and locale. */
  private static PrintWriter writer(FileDescriptor stream) {
    Writer encoded = new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    return new PrintWriter(new BufferedWriter(encoded), true) {
      @Override
      public void println() {
        write('\n');
        flush();
      }
    };
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"mwt " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
