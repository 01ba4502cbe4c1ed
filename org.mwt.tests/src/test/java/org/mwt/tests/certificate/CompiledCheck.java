package org.mwt.tests.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.mwt.engine.Environment;
import org.mwt.engine.certificate.Certificate;

/** One run of the shipped Check.java, which is compiled once and sees only the JDK. */
record CompiledCheck(int exit, String out) {
  private static final Path FOLDER = Environment.root().resolve("org.mwt.tests/target/checker");
  private static final Method RUN = compile();

  static String source() throws IOException {
    try (InputStream source = Certificate.class.getResourceAsStream(Certificate.CHECKER)) {
      return new String(source.readAllBytes(), UTF_8);
    }
  }

  private static Method compile() {
    try {
      String folder = Files.createDirectories(FOLDER).toString();
      String file = Files.writeString(FOLDER.resolve(Certificate.CHECKER), source()).toString();
      String[] options = {"-Xlint:all", "-Werror", "-proc:none", "-cp", folder, "-d", folder, file};
      assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, options));
      return new URLClassLoader(new URL[] {FOLDER.toUri().toURL()}, null)
          .loadClass("Check")
          .getMethod("run", String[].class, PrintStream.class);
    } catch (IOException | ReflectiveOperationException failure) {
      throw new AssertionError(failure);
    }
  }

  static CompiledCheck of(JsonObject certificate) {
    return of(certificate.toString().getBytes(UTF_8));
  }

  /** The checker keeps its subject in a static field, so its runs take turns. */
  static synchronized CompiledCheck of(byte[] certificate) {
    try {
      return withArguments(Files.write(FOLDER.resolve(Certificate.FILE), certificate).toString());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static synchronized CompiledCheck withArguments(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      int exit = (int) RUN.invoke(null, arguments, new PrintStream(out, true, UTF_8));
      return new CompiledCheck(exit, out.toString(UTF_8));
    } catch (ReflectiveOperationException crash) {
      throw new AssertionError(crash);
    }
  }

  /** Asserts success, and returns what was printed. */
  String proved() {
    assertEquals(0, exit, out);
    assertTrue(out.startsWith("PROVED: "), out);
    return out;
  }

  /** Asserts a refusal in one line, which has all these words and names no exception. */
  void refused(String... words) {
    assertEquals(1, exit, out);
    assertTrue(out.startsWith("REFUSED: ") && out.lines().count() == 1, out);
    assertFalse(out.contains("java.lang") || out.contains("java.util"), out);
    for (String word : words) {
      assertTrue(out.contains(word), () -> word + " is not in " + out);
    }
  }
}
