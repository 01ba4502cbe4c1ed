package org.mwt.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.mwt.cli.Main;

/** One run of the command line, inside this JVM. */
public record Run(int exit, String out, String err) {
  /** Runs mwt with the arguments' string forms. */
  public static Run mwt(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int exit = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(exit, out.toString(), err.toString());
  }

  /** Asserts the exit code, and that nothing crashed. */
  public Run expect(int code) {
    assertEquals(code, exit, this::toString);
    assertFalse(err.contains("internal error") || err.contains("\tat "), err);
    return this;
  }
}
