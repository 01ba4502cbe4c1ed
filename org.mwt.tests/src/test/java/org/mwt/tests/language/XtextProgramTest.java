package org.mwt.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;
import org.mwt.tests.cli.Program;
import org.mwt.tests.cli.Run;

/** Runs the manual's program with nothing but the jar on its class path. */
class XtextProgramTest {
  @Test
  void theManualsProgramValidatesGeneratesAndSaves(@TempDir Path folder) throws Exception {
    String page = Files.readString(Environment.root().resolve("docs/xtext.md"));
    Path program =
        Files.writeString(
            folder.resolve("Demo.java"),
            """
            import com.google.inject.Injector;
            import java.util.Map;
            import org.eclipse.emf.common.util.URI;
            import org.eclipse.emf.ecore.resource.Resource;
            import org.eclipse.xtext.generator.*;
            import org.eclipse.xtext.resource.*;
            import org.eclipse.xtext.validation.*;
            import org.mwt.dsl.xtext.MwtStandaloneSetup;
            import org.mwt.dsl.xtext.model.*;
            class Demo {
              public static void main(String[] arguments) throws Exception {
                String file = arguments[0], folder = arguments[1];
                %s
              }
            }
            """
                .formatted(page.split("```(java)?")[1]));
    String text =
        "module m\nimport mwt.wires\nimport mwt.wires\n/** Türn. */\npiece p = leftBend mirrored\n";
    Path file = Files.writeString(folder.resolve("m.mwt"), text);
    Run.mwt("build", file, "-o", folder.resolve("built")).expect(0);
    List<String> command =
        new ArrayList<>(
            Program.jar(
                program.toString(), file.toString(), folder.resolve("generated").toString()));
    command.set(command.indexOf("-jar"), "-cp");
    Run run = Program.run(new ProcessBuilder(command)).expect(0);
    assertEquals("3: duplicate: mwt.wires is imported twice; remove one", run.out().strip());
    assertEquals(
        Program.contents(folder.resolve("built")), Program.contents(folder.resolve("generated")));
    assertEquals(text.replace("piece p", "piece renamed"), Files.readString(file));
  }
}
