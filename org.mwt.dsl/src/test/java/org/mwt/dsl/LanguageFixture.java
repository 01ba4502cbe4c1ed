package org.mwt.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.eclipse.xtext.testing.validation.ValidationTestHelper;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.xtext.model.ModuleFile;

/** What the tests of the language share. They use only Xtext's and EMF's interfaces. */
@ExtendWith(InjectionExtension.class)
@InjectWith(MwtInjectorProvider.class)
public abstract class LanguageFixture {
  @Inject protected ParseHelper<ModuleFile> parser;
  @Inject protected ValidationTestHelper validation;
  protected final XtextResourceSet set = new XtextResourceSet();

  protected ModuleFile parse(String text) throws Exception {
    return parser.parse(text, set);
  }

  protected ModuleFile load(Path file) {
    return (ModuleFile)
        set.getResource(URI.createFileURI(file.toString()), true).getContents().get(0);
  }

  protected static <T> T declared(ModuleFile module, String name, Class<T> kind) {
    return kind.cast(
        module.getDeclarations().stream()
            .filter(each -> name.equals(each.getName()))
            .findFirst()
            .orElseThrow());
  }

  protected static String saved(Resource resource) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    resource.save(out, Map.of());
    return out.toString(UTF_8);
  }

  /** Returns the examples and the sources of the built-in modules. */
  protected static List<Path> samples() throws IOException {
    Path root = Path.of(System.getProperty("mwt.root"));
    return SourceFiles.find(
        List.of(root.resolve("examples"), root.resolve("org.mwt.dsl/src/main/resources")));
  }
}
