package org.mwt.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** What tests need from outside the build. */
public final class Environment {
  private Environment() {}

  /** Returns the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("mwt.root", ".")).toAbsolutePath().normalize();
  }

  /** Whether the long sweeps run: {@code mvn verify -Pfull}. */
  public static boolean full() {
    return Boolean.getBoolean("mwt.full");
  }

  /** Returns how many cases a sweep takes: a few as a rule, and many in the full profile. */
  public static int cases(int quick, int full) {
    return full() ? full : quick;
  }

  /** Returns a path under ../shared, which a user's checkout lacks. */
  public static Path shared(String path) {
    Path file = root().resolveSibling("shared").resolve(path);
    require(Files.exists(file), "../shared/" + path + " is not beside this checkout");
    return file;
  }

  /** Returns a program on the PATH, by the first of its names that is there. */
  public static Path program(String... names) {
    Optional<Path> found =
        Arrays.stream(names)
            .flatMap(
                name ->
                    Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), names[0] + " is not on the PATH");
    return found.orElseThrow();
  }

  /** Skips the test with the reason unless the need is met; in CI, fails it. */
  public static void require(boolean met, String reason) {
    if (Boolean.getBoolean("mwt.strict")) {
      assertTrue(met, reason);
    } else if (!met) {
      System.err.println("Skipped: " + reason);
      Assumptions.abort(reason);
    }
  }
}
