package org.mwt.tests.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;
import org.mwt.tests.cli.Run;

/** {@code mwt certify}. */
class CertifyCommandTest {
  @TempDir Path folder;

  @Test
  void theCommandWritesWhatTheManualShows() throws IOException {
    Run.mwt("certify", "mwt.wires", "wire", "-o", folder).expect(0);
    assertEquals(CompiledCheck.source(), Files.readString(folder.resolve("Check.java")));
    String printed =
        CompiledCheck.of(Files.readAllBytes(folder.resolve("certificate.json"))).proved();
    String manual = Files.readString(Environment.root().resolve("docs/certificate.md"));
    assertTrue(manual.contains(printed), printed);
    Run.mwt("certify", "mwt.wires", "leftBend", "-o", folder).expect(0);
  }

  @Test
  void theCommandWritesNothingUnlessAllIsWell() throws IOException {
    Path out = folder.resolve("out");
    Path untrue =
        Files.writeString(
            folder.resolve("untrue.mwt"), Forgery.HEAD + "piece p = wire {\n allow LR\n}");
    assertTrue(Run.mwt("certify", untrue, "p", "-o", out).expect(1).err().contains("error["));
    assertTrue(
        Run.mwt("certify", "mwt.wires", "wira", "-o", out)
            .expect(1)
            .err()
            .contains("did you mean wire?"));
    assertTrue(
        Run.mwt("certify", "mwt.terminals", "small", "-o", out)
            .expect(1)
            .err()
            .contains("small is no piece"));
    assertFalse(Files.exists(out));
    Path own = Files.writeString(folder.resolve("Check.java"), "mine");
    Run.mwt("certify", "mwt.wires", "wire", "-o", folder).expect(2);
    assertEquals("mine", Files.readString(own));
  }
}
