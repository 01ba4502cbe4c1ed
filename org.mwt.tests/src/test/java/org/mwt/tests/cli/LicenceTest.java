package org.mwt.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.mwt.engine.Environment;

/** Each package says what it bundles, and carries those licences. */
class LicenceTest {
  private static final Path ROOT = Environment.root();
  private static final Path REPOSITORY = Path.of(System.getProperty("mwt.repository"));

  /** The names in an archive, with the content of all but classes. */
  private static Map<String, byte[]> entries(byte[] archive) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(
            entry.getName(), entry.getName().endsWith(".class") ? new byte[0] : zip.readAllBytes());
      }
    }
    return entries;
  }

  private static Map<String, byte[]> built(String path) throws IOException {
    Environment.require(Files.exists(ROOT.resolve(path)), path + " is not built");
    return entries(Files.readAllBytes(ROOT.resolve(path)));
  }

  private static void assertCarriesTheLicences(Map<String, byte[]> archive, String folder)
      throws IOException {
    Set<String> files = new TreeSet<>(Set.of("NOTICE"));
    Pattern.compile("LICENSE|licenses/[\\w.-]+\\.txt")
        .matcher(Files.readString(ROOT.resolve("NOTICE")))
        .results()
        .map(MatchResult::group)
        .forEach(files::add);
    for (String file : files) {
      assertNotNull(archive.get(folder + file), file);
      assertEquals(
          Files.readString(ROOT.resolve(file)), new String(archive.get(folder + file), UTF_8));
    }
  }

  /** Finds the library of each class on this test's own class path, and then in NOTICE. */
  private static void assertAllAreNamed(Set<String> entries) throws IOException {
    Set<String> classes = new HashSet<>(entries);
    classes.removeIf(
        name ->
            !name.endsWith(".class")
                || name.startsWith("org/mwt/")
                || name.endsWith("module-info.class"));
    assertTrue(classes.size() > 1000);
    Set<String> unknown = new TreeSet<>(classes.stream().map(LicenceTest::packageOf).toList());
    String notice = Files.readString(ROOT.resolve("NOTICE"));
    String notices = Files.readString(ROOT.resolve("licenses/notices.txt")).replaceAll("\\s", "");
    for (String element : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(element);
      if (!jar.startsWith(REPOSITORY) || !element.endsWith(".jar")) {
        continue;
      }
      try (ZipFile library = new ZipFile(jar.toFile())) {
        if (library.stream().noneMatch(entry -> classes.contains(entry.getName()))) {
          continue;
        }
        library.stream().forEach(entry -> unknown.remove(packageOf(entry.getName())));
        Path place = REPOSITORY.relativize(jar);
        String group =
            place.subpath(0, place.getNameCount() - 3).toString().replace(File.separator, ".");
        assertTrue(notice.contains("  " + group + "  "), "NOTICE lacks " + place);
        for (ZipEntry own :
            library.stream()
                .filter(entry -> entry.getName().startsWith("META-INF/NOTICE"))
                .toList()) {
          String text = new String(library.getInputStream(own).readAllBytes(), UTF_8);
          assertTrue(notices.contains(text.replaceAll("\\s", "")), "notices.txt lacks " + place);
        }
      }
    }
    assertEquals(Set.of(), unknown, "packages of an unknown library");
  }

  private static String packageOf(String entry) {
    return entry.substring(0, entry.lastIndexOf('/') + 1);
  }

  @Test
  void theProgram() throws IOException {
    Map<String, byte[]> zip = built("org.mwt.cli/target/mwt-" + Program.version() + ".zip");
    String folder = "mwt-" + Program.version() + "/";
    assertCarriesTheLicences(zip, folder);
    Map<String, byte[]> jar = entries(zip.get(folder + "lib/mwt.jar"));
    assertCarriesTheLicences(jar, "");
    assertAllAreNamed(jar.keySet());
  }

  @Test
  void theUpdateSiteWhoseVersionsHaveAQualifier() throws IOException {
    Map<String, byte[]> site = built("org.mwt.dsl.ui/workbench/target/mwt-update-site.zip");
    assertCarriesTheLicences(site, "");
    String prefix = "plugins/org.mwt.dsl.ui_";
    String plugIn =
        site.keySet().stream().filter(name -> name.startsWith(prefix)).findAny().orElseThrow();
    String ending = plugIn.substring(prefix.length());
    assertTrue(ending.matches(Pattern.quote(Program.version()) + "\\.\\w+\\.jar"), ending);
    assertCarriesTheLicences(entries(site.get("features/org.mwt.feature_" + ending)), "");
    Map<String, byte[]> bundle = entries(site.get(plugIn));
    assertCarriesTheLicences(bundle, "");
    Set<String> nested = new HashSet<>(bundle.keySet());
    for (Map.Entry<String, byte[]> entry : bundle.entrySet()) {
      if (entry.getKey().endsWith(".jar")) {
        nested.addAll(entries(entry.getValue()).keySet());
      }
    }
    assertAllAreNamed(nested);
  }
}
