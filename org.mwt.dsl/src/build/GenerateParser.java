import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.xtext.generator.CodeConfig;
import org.eclipse.xtext.xtext.generator.DefaultGeneratorModule;
import org.eclipse.xtext.xtext.generator.XtextGenerator;
import org.eclipse.xtext.xtext.generator.XtextGeneratorLanguage;
import org.eclipse.xtext.xtext.generator.ecore.EMFGeneratorFragment2;
import org.eclipse.xtext.xtext.generator.grammarAccess.GrammarAccessFragment2;
import org.eclipse.xtext.xtext.generator.model.project.SubProjectConfig;
import org.eclipse.xtext.xtext.generator.model.project.XtextProjectConfig;
import org.eclipse.xtext.xtext.generator.parser.antlr.XtextAntlrGeneratorFragment2;
import org.eclipse.xtext.xtext.generator.resourceFactory.ResourceFactoryFragment2;
import org.eclipse.xtext.xtext.generator.serializer.SerializerFragment2;

/**
 * Generates the EMF model, the parsers and the serializer into target/src-gen, unless they are up
 * to date.
 */
public final class GenerateParser {
  private GenerateParser() {}

  /** Takes the module's folder and the version of Xtext. */
  public static void main(String[] args) throws IOException {
    Path module = Path.of(args[0]);
    Path grammar = module.resolve("src/main/resources/org/mwt/dsl/xtext/Mwt.xtext");
    Path output = module.resolve("target/src-gen");
    Path stamp = output.resolve("inputs.txt");
    String inputs =
        args[1]
            + Files.readString(grammar)
            + Files.readString(module.resolve("src/build/GenerateParser.java"));
    if (Files.exists(stamp) && Files.readString(stamp).equals(inputs)) {
      return;
    }
    Files.createDirectories(output);
    try (Stream<Path> old = Files.walk(output)) {
      for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    XtextGenerator generator = new XtextGenerator();
    generator.setConfiguration(configuration(module, output));
    generator.addLanguage(language(grammar));
    generator.preInvoke();
    generator.invoke(null);
    generator.postInvoke();
    Files.writeString(stamp, inputs);
  }

  private static DefaultGeneratorModule configuration(Path module, Path output) {
    XtextProjectConfig project = new XtextProjectConfig();
    for (SubProjectConfig part : List.of(project.getRuntime(), project.getGenericIde())) {
      part.setEnabled(true);
      part.setName("org.mwt.dsl");
      part.setRoot(module.toString());
      // The stubs that Xtext offers are not compiled: src/main has the module and the setup.
      part.setSrc(module.resolve("target/stubs").toString());
      part.setSrcGen(output.toString());
    }
    project.getRuntime().setEcoreModel(output.resolve("model/generated").toString());
    CodeConfig code = new CodeConfig();
    code.setEncoding("UTF-8");
    code.setLineDelimiter("\n");
    code.setPreferXtendStubs(false);
    DefaultGeneratorModule configuration = new DefaultGeneratorModule();
    configuration.setProject(project);
    configuration.setCode(code);
    return configuration;
  }

  private static XtextGeneratorLanguage language(Path grammar) {
    XtextGeneratorLanguage language = new XtextGeneratorLanguage();
    language.setName("org.mwt.dsl.xtext.Mwt");
    language.setGrammarUri(grammar.toUri().toString());
    language.setFileExtensions("mwt");
    language.addFragment(new GrammarAccessFragment2());
    language.addFragment(new EMFGeneratorFragment2());
    SerializerFragment2 serializer = new SerializerFragment2();
    serializer.setGenerateStub(false);
    language.addFragment(serializer);
    language.addFragment(new ResourceFactoryFragment2());
    language.addFragment(new XtextAntlrGeneratorFragment2());
    return language;
  }
}
