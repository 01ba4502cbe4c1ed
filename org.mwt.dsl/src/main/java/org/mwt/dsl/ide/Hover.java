package org.mwt.dsl.ide;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.mwt.dsl.generator.TableFormat;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.TableText;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.RowLiteral;
import org.mwt.engine.Cancellation;

/** What to show over a name or a row. Finding it may analyse a piece. */
public record Hover(
    Range range,
    String title,
    String doc,
    List<DeclaredValue.Fact> facts,
    Optional<TableText> sheet) {
  private static final int MOST_ROWS = 32;

  public static Optional<Hover> at(Document document, int offset, Cancellation cancellation) {
    return Mention.at(document, offset)
        .map(mention -> of(document, mention, cancellation))
        .or(() -> ofRow(document, offset, cancellation));
  }

  private static Hover of(Document document, Mention mention, Cancellation cancellation) {
    EObject target = mention.target();
    boolean global = target.eContainer() instanceof ModuleFile;
    String title =
        global
            ? Nodes.keyword(target)
                + " "
                + ParsedFile.of(target).module()
                + "."
                + Nodes.nameOf(target)
            : Nodes.location(target).text().lines().findFirst().orElse("").replaceAll("\\s+", " ");
    EObject shown =
        target instanceof PartDecl part
                && part.getTarget() != null
                && part.getTarget().getArguments().isEmpty()
                && part.getCount() == null
            ? NameTargets.of(part.getTarget()).orElse(target)
            : target;
    Optional<DeclaredValue> subject =
        shown instanceof Declaration declaration && shown.eContainer() instanceof ModuleFile
            ? document.check(declaration, cancellation).subject()
            : Optional.empty();
    return new Hover(
        mention.location().range(),
        title,
        Nodes.doc(target),
        subject.map(DeclaredValue::facts).orElse(List.of()),
        subject.flatMap(DeclaredValue::sheet));
  }

  private static Optional<Hover> ofRow(Document document, int offset, Cancellation cancellation) {
    return document
        .file()
        .declarationAt(offset)
        .filter(declaration -> declaration.getName() != null)
        .flatMap(
            declaration ->
                EcoreUtil2.getAllContentsOfType(declaration, RowLiteral.class).stream()
                    .filter(row -> Nodes.range(row).touches(offset))
                    .findFirst()
                    .flatMap(
                        row ->
                            document
                                .check(declaration, cancellation)
                                .subject()
                                .flatMap(DeclaredValue::sheet)
                                .map(
                                    sheet ->
                                        new Hover(
                                            Nodes.range(row),
                                            "row "
                                                + row.getState()
                                                + " of "
                                                + declaration.getName(),
                                            "",
                                            List.of(),
                                            Optional.of(
                                                new TableText(
                                                    sheet.ports(),
                                                    sheet.headings(),
                                                    sheet.rows().stream()
                                                        .filter(
                                                            r -> r.name().equals(row.getState()))
                                                        .toList()))))));
  }

  /** Returns everything as plain text, for a font of fixed width. */
  public String text() {
    return paragraphs(title, doc, summary(), table(TableFormat.TEXT));
  }

  /** Returns everything as Markdown, in which the user's words stay plain text. */
  public String markdown() {
    String table = table(TableFormat.TEXT);
    return paragraphs(
        "```mwt\n" + title.replace("```", "") + "\n```",
        escape(doc),
        escape(summary()),
        table.isEmpty() ? "" : "```\n" + table + "\n```");
  }

  private String summary() {
    return facts.stream()
        .map(fact -> fact.label() + " " + fact.value())
        .collect(Collectors.joining("; "));
  }

  private String table(TableFormat format) {
    return sheet
        .map(
            all -> {
              int more = all.rows().size() - MOST_ROWS;
              TableText first =
                  new TableText(
                      all.ports(), all.headings(), all.rows().stream().limit(MOST_ROWS).toList());
              return format.write(title, first).stripTrailing()
                  + (more > 0 ? "\nand " + more + " more rows" : "");
            })
        .orElse("");
  }

  private static String paragraphs(String... texts) {
    return Arrays.stream(texts).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n\n"));
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>#|&~]", "\\\\$0");
  }
}
