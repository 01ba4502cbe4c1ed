package org.mwt.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
  @TempDir private Path folder;

  @Test
  void checkChangesNothingAndFormatKeepsEncodingAndComments() throws IOException {
    byte[] loose = "\uFEFFmodule  m // é\r\nconst c=1".getBytes(StandardCharsets.UTF_16LE);
    Path file = Files.write(folder.resolve("m.mwt"), loose);
    assertTrue(
        Run.mwt("format", "--check", folder).expect(1).out().contains("m.mwt is not formatted"));
    assertArrayEquals(loose, Files.readAllBytes(file));
    Run.mwt("format", folder).expect(0);
    assertEquals(
        "\uFEFFmodule m // é\r\n\r\nconst c = 1\r\n",
        Files.readString(file, StandardCharsets.UTF_16LE));
    Run.mwt("format", "--check", file).expect(0);
  }

  @Test
  void aFileWithASyntaxErrorStaysAndTheOthersAreFormatted() throws IOException {
    Path broken = Files.writeString(folder.resolve("a.mwt"), "module  a piece {");
    Path sound = Files.writeString(folder.resolve("b.mwt"), "module  b");
    assertTrue(Run.mwt("format", folder).expect(1).err().contains("a.mwt:1:17: error[syntax]"));
    assertEquals(
        List.of("module  a piece {", "module b\n"),
        List.of(Files.readString(broken), Files.readString(sound)));
    Run.mwt("format", folder.resolve("missing.mwt")).expect(2);
  }
}
