package org.mwt.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;

/** Runs the shell scripts in an empty checkout, with stand-ins for Maven and Java. */
class LauncherTest {
  @TempDir private Path checkout;

  @BeforeEach
  void copyScripts() throws IOException {
    for (String script : List.of("mwt", "org.mwt.cli/src/dist/bin/mwt")) {
      Files.createDirectories(checkout.resolve(script).getParent());
      Files.copy(Environment.root().resolve(script), checkout.resolve(script));
    }
    program("mvn", "echo built >> builds; sleep 1; touch org.mwt.cli/target/mwt.jar");
    program("java", "locale charmap");
    program("ln", "exit 1");
  }

  private void program(String name, String body) throws IOException {
    Path file = Files.createDirectories(checkout.resolve("bin")).resolve(name);
    assertTrue(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true));
  }

  private Run shell(String commands) throws IOException, InterruptedException {
    ProcessBuilder shell =
        new ProcessBuilder(Environment.program("sh").toString(), "-c", commands)
            .directory(checkout.toFile());
    shell.environment().keySet().removeIf(name -> name.startsWith("LC_"));
    shell.environment().put("PATH", checkout.resolve("bin") + ":" + System.getenv("PATH"));
    shell.environment().put("JAVA_HOME", checkout.toString());
    return Program.run(shell);
  }

  @Test
  void twoRunsBuildOnceWithoutLinks() throws Exception {
    shell("sh mwt check & sh mwt check && wait $!").expect(0);
    assertEquals("built\n", Files.readString(checkout.resolve("builds")));
    assertFalse(Files.exists(checkout.resolve("target/build.lock")));
  }

  @Test
  void aDeadBuildsLockIsTakenAndOneThatCannotBeMadeIsReported() throws Exception {
    shell("mkdir target; sh -c 'echo $$' > target/build.lock; sh mwt check").expect(0);
    String error =
        shell("rm -r org.mwt.cli/target; mkdir target/build.lock; sh mwt check").expect(2).err();
    assertTrue(error.contains("cannot build"), error);
  }

  @Test
  void javaGetsALocaleThatExists() throws Exception {
    Environment.program("locale");
    for (String locale : List.of("LANG=xx_XX.UTF-8", "LANG=C", "LANG=C.UTF-8 LC_TIME=xx_XX")) {
      Run run = shell(locale + " MWT_JAR=./mwt.jar sh org.mwt.cli/src/dist/bin/mwt check");
      assertEquals(new Run(0, "UTF-8\n", ""), run, locale);
    }
  }
}
