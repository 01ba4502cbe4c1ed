package org.mwt.dsl.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.IFileSystemAccess;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.dsl.LanguageFixture;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.MwtStandaloneSetup;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.engine.Cancellation;

class GeneratorTest extends LanguageFixture {
  @Inject private GeneratorDelegate generator;
  private final InMemoryFileSystemAccess access = new InMemoryFileSystemAccess();

  private Map<String, String> generate(ModuleFile module) {
    generator.generate(module.eResource(), access, new GeneratorContext());
    Map<String, String> files = new TreeMap<>();
    access
        .getTextFiles()
        .forEach(
            (name, text) ->
                files.put(
                    name.substring(IFileSystemAccess.DEFAULT_OUTPUT.length()), text.toString()));
    return files;
  }

  @Test
  void resourceByResourceGivesTheFilesOfOneBuild(@TempDir Path folder) throws IOException {
    Path first =
        Files.writeString(
            folder.resolve("a.mwt"), "module a import mwt.wires piece turn = leftBend mirrored");
    Path second =
        Files.writeString(
            folder.resolve("b.mwt"), "module b formula f { any(x) } instance i = reduce f");
    Workspace workspace = new Workspace();
    workspace.put(SourceText.read(first));
    workspace.put(SourceText.read(second));
    Modules modules = workspace.modules();
    Map<String, String> built = new TreeMap<>();
    MwtGenerator.files(
            workspace.check(modules, modules.withImports(modules.files()), Cancellation.NEVER),
            Cancellation.NEVER)
        .forEach((name, content) -> built.put(name, content.asString()));
    generate(load(second));
    assertEquals(built, generate(load(first)));
    assertTrue(
        built
            .keySet()
            .containsAll(
                List.of("index.html", "a/turn.csv", "b/i/points.txt", "mwt.wires/wire.svg")));
  }

  @Test
  void aModuleWithAnErrorGivesNothing() throws Exception {
    assertEquals(
        Map.of(), generate(parse("module m import mwt.wires piece p = wire piece q = nothing")));
  }

  @Test
  void theMetamodelAndTheSetupAreShipped() {
    Stream.of("model/generated/Mwt.ecore", "model/generated/Mwt.genmodel")
        .forEach(name -> assertNotNull(ModuleFile.class.getClassLoader().getResource(name), name));
    assertTrue(
        ServiceLoader.load(ISetup.class).stream()
            .anyMatch(setup -> setup.type() == MwtStandaloneSetup.class));
  }
}
