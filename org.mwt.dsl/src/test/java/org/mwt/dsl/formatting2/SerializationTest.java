package org.mwt.dsl.formatting2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.serializer.ISerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.dsl.LanguageFixture;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.BreachClaim;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.ModelFactory;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.dsl.xtext.model.NumberLiteral;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.Product;
import org.mwt.dsl.xtext.model.Sum;

class SerializationTest extends LanguageFixture {
  private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

  @Inject private ISerializer serializer;

  private static Sum number(String digits) {
    NumberLiteral literal = FACTORY.createNumberLiteral();
    literal.setDigits(digits);
    Product product = FACTORY.createProduct();
    product.getFactors().add(literal);
    Sum sum = FACTORY.createSum();
    sum.getTerms().add(product);
    return sum;
  }

  private static ConstantDecl constant(String name, String digits) {
    ConstantDecl constant = FACTORY.createConstantDecl();
    constant.setName(name);
    constant.setValue(number(digits));
    return constant;
  }

  @Test
  void anUnchangedModelKeepsItsText() throws Exception {
    for (Path sample : samples()) {
      assertEquals(Files.readString(sample), serializer.serialize(load(sample)), sample.toString());
    }
    String odd =
        "/*a*/module  m import mwt . wires\r\nconst c=- 1/*b*/piece p=wire{spread≤1 allow LL,RR cost LR in 0..1}piece q = p {}"
            + "formula f{any(¬x,! y)}piece r{boundary(0,- 1),(1,2)(3,4)allow L boundary(0,0)}//end";
    ModuleFile module = parse(odd);
    assertEquals(odd, serializer.serialize(module));
    assertEquals(odd, saved(module.eResource()));
  }

  /** A copy has no nodes, and so is what the factory would make. */
  @Test
  void aModelWithoutTextIsSavedFormattedAndParsesToItself() throws Exception {
    for (Path sample : samples()) {
      ModuleFile original = load(sample);
      EcoreUtil.resolveAll(original);
      ModuleFile copy = EcoreUtil.copy(original);
      copy.setName("copy" + set.getResources().size());
      Resource resource = set.createResource(URI.createURI(copy.getName() + ".mwt"));
      resource.getContents().add(copy);
      String text = saved(resource);
      assertEquals(
          List.of(), MwtFormatter.edits(ParsedFile.parse(SourceText.of("copy.mwt", text))), text);
      assertTrue(text.lines().noneMatch(line -> line.contains("boundary (")), text);
      assertTrue(EcoreUtil.equals(copy, parse(text)), text);
    }
  }

  @Test
  void changesAreFormattedAndTheRestKeepsItsTextAndComments() throws Exception {
    ModuleFile module =
        parse(
            """
            /** The module. */
            module m

            import mwt.wires

            /** Goes. */
            const gone = 1

            /** Stays. */
            piece p = wire { // why
              // first
              allow LL, RR // ends
              spread <= 1
            }

            piece kept = wire

            // Odd.
            const  odd=3
            """);
    EcoreUtil.resolveAll(module);
    module.getDeclarations().remove(0);
    module.getDeclarations().add(2, constant("before", "4"));
    module.getDeclarations().add(0, constant("fresh", "2"));
    PieceDecl piece = declared(module, "p", PieceDecl.class);
    BreachClaim breach = FACTORY.createBreachClaim();
    breach.setBound(number("0.1"));
    piece.getClaims().add(1, breach);
    piece.setName("wire");
    assertEquals(
        """
        /** The module. */
        module m

        import mwt.wires

        const fresh = 2

        /** Stays. */
        piece wire = mwt.wires.wire { // why
          // first
          allow LL, RR // ends
          breach >= 0.1
          spread <= 1
        }

        piece kept = mwt.wires.wire

        const before = 4

        // Odd.
        const  odd=3
        """,
        saved(module.eResource()));
  }

  @Test
  void aModelThatCannotBeWrittenLeavesItsFileAlone(@TempDir Path folder) throws IOException {
    for (String text : List.of("module m const a = 1", "module m const a = 1 piece { lost")) {
      Path file = Files.writeString(folder.resolve(text.length() + ".mwt"), text);
      ModuleFile module = load(file);
      module
          .getDeclarations()
          .add(text.contains("lost") ? constant("b", "1") : FACTORY.createConstantDecl());
      assertThrows(IOException.class, () -> module.eResource().save(Map.of()));
      assertEquals(text, Files.readString(file));
    }
  }
}
