package org.mwt.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.engine.Environment;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;
import org.mwt.tests.cli.Run;

/** The files under formats/packed hold the points of ordinary/points.txt, from NumPy and pandas. */
class PackedFilesTest {
  private static final Path FILES =
      Environment.root().resolve("org.mwt.tests/src/test/resources/formats");

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "packed/a.npy",
        "packed/t.npy",
        "packed/f4.npy",
        "packed/a.npz",
        "packed/n.xlsx",
        "packed/u2.xlsx",
        "packed/n.csv.zip",
        "packed/n.csv.tar.gz",
        "packed/l.lzma",
        "ordinary/points.txt.xz",
        "ordinary/points.txt.bz2"
      })
  void givesThePlainResultOrARefusalIfDamaged(String name) throws IOException {
    Run plain = Run.mwt("solve", FILES.resolve("ordinary/points.txt"));
    assertEquals(plain.out(), Run.mwt("solve", FILES.resolve(name)).expect(0).out());
    byte[] whole = Files.readAllBytes(FILES.resolve(name));
    Path file = folder.resolve("damaged");
    Run.mwt("solve", Files.write(file, Arrays.copyOf(whole, whole.length / 3))).expect(1);
    Random random = new Random(1);
    for (int i = 0; i < Environment.cases(20, 500); i++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
      try {
        InputText.read(Files.write(file, damaged));
      } catch (InputException refusal) {
        assertTrue(refusal.getMessage().startsWith(file.toString()), refusal::getMessage);
      }
    }
  }

  private Path zip(int size, String... names) throws IOException {
    Path file = folder.resolve("zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(" ".repeat(size).getBytes(StandardCharsets.US_ASCII));
      }
    }
    return file;
  }

  @Test
  void theLimitIsOnTheUnpackedSize() throws IOException {
    Path gzip = folder.resolve("gzip");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
      byte[] blanks = new byte[100_000];
      Arrays.fill(blanks, (byte) ' ');
      out.write(blanks);
    }
    for (Path file : List.of(gzip, zip(100_000, "a"))) {
      assertEquals(100_000, InputText.read(file, "f", 100_000).bytes.length);
      assertEquals(
          Code.LIMIT,
          assertThrows(InputException.class, () -> InputText.read(file, "f", 99_999)).code());
    }
  }

  @Test
  void anArchiveMustHoldOneFile() throws IOException {
    assertEquals(3, InputText.read(zip(3, "a", "__MACOSX/._a")).bytes.length);
    assertTrue(Run.mwt("solve", zip(3, "a", "b")).expect(1).err().contains("holds 2 files"));
  }
}
