package org.mwt.workbench;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The command {@code mwt ide}: starts a workbench with the plug-in and the examples. */
public final class Ide {
  private static final String USAGE =
      """
      Usage: mwt ide [--dark | --light] [WORKSPACE]
      Starts a workbench. WORKSPACE is the folder that keeps your projects (default:
      mwt-workspace in your home folder). A new one gets a copy of the examples.""";

  /** The exit codes with which Eclipse asks to be started again, with the same arguments or new. */
  private static final Set<Integer> RESTART = Set.of(23, 24);

  private Ide() {}

  public static void main(String[] arguments) throws InterruptedException, URISyntaxException {
    Path jar = Path.of(Ide.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try {
      System.exit(run(new Equinox(jar.resolveSibling("")), List.of(arguments)));
    } catch (IOException e) {
      System.err.println("mwt ide: cannot use " + e.getMessage());
      System.exit(2);
    }
  }

  private static int run(Equinox equinox, List<String> arguments)
      throws IOException, InterruptedException {
    if (arguments.contains("--help") || arguments.contains("-h")) {
      System.out.println(USAGE);
      return 0;
    }
    List<String> folders = arguments.stream().filter(a -> Theme.of(a).isEmpty()).toList();
    if (folders.size() > 1 || folders.stream().anyMatch(a -> a.startsWith("-"))) {
      System.err.println("mwt ide: cannot understand " + String.join(" ", folders) + "\n" + USAGE);
      return 2;
    }
    if (!hasDisplay()) {
      System.err.println(
          "mwt ide: there is no display: neither DISPLAY nor WAYLAND_DISPLAY is set");
      return 2;
    }
    Path workspace =
        folders.isEmpty()
            ? Path.of(System.getProperty("user.home"), "mwt-workspace")
            : Path.of(folders.get(0)).toAbsolutePath().normalize();
    if (Files.exists(workspace) && !Files.isDirectory(workspace)) {
      System.err.println(
          "mwt ide: " + workspace + " is a file; name the folder that is to keep your projects");
      return 2;
    }
    if (isOpen(workspace)) {
      System.err.println("mwt ide: " + workspace + " is open in another workbench");
      return 2;
    }
    int exit = 0;
    for (Optional<Path> next = Optional.of(workspace);
        next.isPresent();
        next = nextWorkspace(next.get(), exit)) {
      ProcessBuilder launch =
          new ProcessBuilder(command(equinox, next.get(), List.of(), List.of()));
      arguments.stream()
          .flatMap(a -> Theme.of(a).stream())
          .findFirst()
          .ifPresent(theme -> theme.applyTo(launch));
      System.err.println("Starting the workbench on " + next.get());
      Process workbench = launch.inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(workbench::destroy));
      exit = workbench.waitFor();
    }
    return exit;
  }

  /** Returns the workspace in which a workbench that has ended wants to start again, if any. */
  static Optional<Path> nextWorkspace(Path workspace, int exit) throws IOException {
    if (!RESTART.contains(exit)) {
      return Optional.empty();
    }
    List<String> arguments =
        Files.exists(relaunch(workspace)) ? Files.readAllLines(relaunch(workspace)) : List.of();
    int data = arguments.lastIndexOf("-data") + 1;
    if (data == 0 || data == arguments.size()) {
      return Optional.of(workspace);
    }
    // A restart names its own workspace by an address that Eclipse does not always escape.
    String named = arguments.get(data);
    return Optional.of(named.startsWith("file:") ? workspace : Path.of(named));
  }

  /** Returns the file in which the workbench leaves the arguments for its next start. */
  private static Path relaunch(Path workspace) {
    return workspace.resolve(".configuration/relaunch.txt");
  }

  /** A second start would clear the cache of bundles that the first is running from. */
  private static boolean isOpen(Path workspace) throws IOException {
    Path lock = workspace.resolve(".metadata/.lock");
    if (!Files.exists(lock)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.WRITE)) {
      return channel.tryLock() == null;
    }
  }

  static boolean hasDisplay() {
    return !System.getProperty("os.name").equals("Linux")
        || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .anyMatch(name -> !System.getenv().getOrDefault(name, "").isEmpty());
  }

  /** Returns the command that starts the workbench, with more bundles and options for Java. */
  static List<String> command(
      Equinox equinox, Path workspace, List<Path> more, List<String> options) throws IOException {
    List<Path> bundles = new ArrayList<>(List.of(equinox.plugIn(), equinox.branding()));
    bundles.addAll(more);
    List<String> all = new ArrayList<>(options);
    all.add("-Dmwt.examples=" + equinox.target().resolve("../../../examples").normalize());
    all.add("-Dmwt.relaunch=" + relaunch(workspace));
    // Pictures are drawn with Java 2D, which must not open a window system of its own.
    all.add("-Djava.awt.headless=true");
    List<String> command = equinox.command(workspace.resolve(".configuration"), bundles, all);
    command.addAll(List.of("-product", "org.mwt.workbench.product", "-data", workspace.toString()));
    return command;
  }
}
