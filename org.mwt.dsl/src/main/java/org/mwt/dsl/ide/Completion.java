package org.mwt.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.scoping.DeclarationScope;
import org.mwt.dsl.scoping.Expected;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.instance.InstanceValidator;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.FormulaDecl;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.dsl.xtext.model.ParameterDecl;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.TerminalDecl;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.table.States;

/** Proposes keywords, names, ports, states and templates. It analyses nothing, so it is quick. */
public final class Completion {
  private static final Pattern PATH = Pattern.compile("[\\w.\\[\\]]*\\z");
  private static final Set<String> DECLARING =
      Set.of("const", "terminal", "piece", "assembly", "formula", "instance");
  private static final int MOST_COLUMNS = 8;

  private final Document document;

  private final Range word;
  private final Range path;
  private final List<Proposal> proposals = new ArrayList<>();

  private Completion(Document document, Range word, Range path) {
    this.document = document;

    this.word = word;
    this.path = path;
  }

  /** Returns the proposals that fit what has been typed before an offset, the likeliest first. */
  public static List<Proposal> at(Document document, int offset) {
    String text = document.text();
    List<Token> tokens = Token.of(text.substring(0, offset));
    Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    if (last != null
        && last.range().end() == offset
        && (last.kind() == Token.Kind.NUMBER
            || last.kind() == Token.Kind.STRING
            || last.text().startsWith("//")
            || (last.isComment() && !last.text().endsWith("*/")))) {
      return List.of();
    }
    if (document.file().syntaxErrors().stream().anyMatch(error -> error.code() == Code.LIMIT)) {
      return List.of();
    }
    Matcher typed = PATH.matcher(text).region(Math.max(0, offset - 300), offset);
    Range path = Range.between(typed.find() ? typed.start() : offset, offset);
    Range word =
        Range.between(path.offset() + path.of(text).replace('[', '.').lastIndexOf('.') + 1, offset);
    List<Token> before =
        tokens.stream()
            .filter(token -> !token.isComment() && token.range().end() <= path.offset())
            .toList();
    int start = startOfDeclaration(before);
    String lead =
        start < 0
            ? text.substring(0, path.offset())
            : "module m " + text.substring(start, path.offset());
    Completion completion = new Completion(withoutLine(document, offset, start), word, path);
    completion.propose(Expectation.after(lead + " "), start, text);
    return completion.proposals.stream()
        .filter(proposal -> matches(proposal.label(), proposal.range().of(text)))
        .distinct()
        .sorted(Comparator.comparing(Proposal::kind))
        .toList();
  }

  private static boolean matches(String label, String typed) {
    return label.toLowerCase(Locale.ROOT).startsWith(typed.toLowerCase(Locale.ROOT))
        || (typed.length() > 2
            && label.toLowerCase(Locale.ROOT).contains(typed.toLowerCase(Locale.ROOT)));
  }

  /** Earlier declarations do not matter, and may have errors. */
  private static int startOfDeclaration(List<Token> tokens) {
    int start = -1;
    boolean inside = false;
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.KEYWORD
          && DECLARING.contains(token.text())
          && !(inside && token.text().equals("const"))) {
        start = token.range().offset();
        inside = false;
      }
      inside = token.text().equals("{") || (inside && !token.text().equals("}"));
    }
    return start;
  }

  /** The half-typed line would hide the rest of the file from the parser, so it is blanked. */
  private static Document withoutLine(Document document, int offset, int start) {
    Range line = document.source().lines().range(document.source().lines().line(offset));
    boolean blank =
        !document.file().syntaxErrors().isEmpty()
            && start >= 0
            && !line.of(document.text()).matches(".*[{}].*");
    return blank
        ? document.withText(
            TextEdit.apply(document.text(), List.of(new TextEdit(line, " ".repeat(line.length())))))
        : document;
  }

  private void propose(Expectation expected, int start, String text) {
    Optional<Declaration> around =
        document
            .file()
            .declarationAt(Math.max(0, start))
            .filter(d -> Nodes.range(d).offset() == start);
    if (word.equals(path)) {
      for (String keyword : expected.keywords()) {
        String letters = keyword.substring(keyword.indexOf('.') + 1);
        add(Proposal.Kind.KEYWORD, letters, "");
        Templates.ALL.stream()
            .filter(template -> template.keyword().equals(keyword))
            .forEach(
                template ->
                    proposals.add(
                        new Proposal(
                            Proposal.Kind.TEMPLATE,
                            letters,
                            template.detail(),
                            "",
                            word,
                            template.text())));
      }
    }
    if (expected.any("Import.module", "InstanceDecl.library", "AssemblyDecl.library")) {
      modules(expected.any("Import.module"));
    }
    if (expected.any("PortDecl.terminal", "TerminalDecl.base")) {
      declarations(TerminalDecl.class::isInstance, start);
    } else if (expected.any("PieceDecl.base")) {
      declarations(PieceDecl.class::isInstance, start);
    } else if (expected.any("ClauseDecl.gadget")) {
      declarations(Expected.GADGET, start);
    } else if (expected.any("InstanceOption.word", "InstanceDecl.options")) {
      InstanceValidator.OPTIONS.keySet().forEach(option -> add(Proposal.Kind.KEYWORD, option, ""));
    } else if (expected.any("InstanceDecl.formula")) {
      declarations(FormulaDecl.class::isInstance, start);
    } else if (expected.any("Use.definition", "PartDecl.target", "AssemblyDecl.base")) {
      boolean part = expected.any("PartDecl.target", "AssemblyDecl.base");
      boolean argument = expected.any("Use.arguments", "ParameterDecl.fallback");
      declarations(
          d -> Expected.ARGUMENT.test(d) && (argument || part != d instanceof ConstantDecl), start);
      around
          .filter(AssemblyDecl.class::isInstance)
          .ifPresent(
              a ->
                  NameTargets.locals((AssemblyDecl) a).stream()
                      .filter(local -> !part || local instanceof ParameterDecl)
                      .forEach(local -> add(Proposal.Kind.DECLARATION, local, word)));
    }
    around.ifPresent(declaration -> members(expected, declaration, text));
  }

  private void members(Expectation expected, Declaration declaration, String text) {
    int columns = NameTargets.columns(declaration);
    if (expected.any("RowLiteral.state", "AllowClaim.rows", "CostClaim.row")
        && columns > 0
        && columns <= MOST_COLUMNS) {
      IntStream.range(0, 1 << columns)
          .forEach(
              row ->
                  add(
                      Proposal.Kind.STATE,
                      States.word(row, columns),
                      String.join(" ", NameTargets.ports(declaration).keySet())));
    }
    if (declaration instanceof AssemblyDecl assembly
        && expected.any(
            "PortReference.first", "PartStep.part", "PortReference.steps", "Step.name")) {
      steps(assembly, List.of(path.of(text).replaceAll("\\[[^]]*]", "").split("\\.", -1)));
    } else if (declaration instanceof FormulaDecl formula
        && expected.any("VariableUse.name", "ClauseDecl.literals")) {
      Stream.concat(
              formula.getVariables().stream(),
              formula.getClauses().stream().flatMap(clause -> clause.getLiterals().stream()))
          .map(Nodes::nameOf)
          .filter(name -> !name.isEmpty())
          .forEach(name -> add(Proposal.Kind.DECLARATION, name, "variable"));
    }
  }

  private void steps(AssemblyDecl assembly, List<String> steps) {
    if (steps.size() == 1) {
      assembly.getParts().forEach(part -> add(Proposal.Kind.PART, part, word));
      return;
    }
    List<EObject> owners = NameTargets.path(assembly, steps.subList(0, steps.size() - 1), false);
    if (owners.size() == steps.size() - 1
        && owners.get(owners.size() - 1) instanceof PartDecl part) {
      Map<String, EObject> ports = NameTargets.ports(part);
      ports.forEach(
          (name, port) ->
              proposals.add(
                  new Proposal(Proposal.Kind.PORT, name, "port", Nodes.doc(port), word, name)));
      if (ports.isEmpty()) {
        List.of("a", "b").forEach(name -> add(Proposal.Kind.PORT, name, "port"));
      }
      NameTargets.parts(part).forEach(inner -> add(Proposal.Kind.PART, inner, word));
    }
  }

  private void modules(boolean onlyNew) {
    Set<String> present =
        Stream.concat(
                Stream.of(document.file().module()),
                document.file().imports().stream().map(Link::name))
            .collect(Collectors.toSet());
    document.modules().names().stream()
        .filter(name -> !onlyNew || !present.contains(name))
        .forEach(
            name ->
                proposals.add(new Proposal(Proposal.Kind.MODULE, name, "module", "", path, name)));
  }

  private void declarations(Predicate<Declaration> kind, int start) {
    Set<String> seen = new HashSet<>();
    for (Declaration declaration : new DeclarationScope(document.file(), kind).all()) {
      boolean itself =
          ParsedFile.of(declaration).equals(document.file())
              && Nodes.range(declaration).offset() == start;
      if (!itself && seen.add(declaration.getName())) {
        add(Proposal.Kind.DECLARATION, declaration, word);
      }
    }
  }

  private void add(Proposal.Kind kind, EObject element, Range range) {
    String name = Nodes.nameOf(element);
    String detail =
        element instanceof ParameterDecl
            ? "parameter"
            : Nodes.keyword(element)
                + (element.eContainer() instanceof ModuleFile
                    ? " of " + ParsedFile.of(element).module()
                    : "");
    if (!name.isEmpty()) {
      proposals.add(new Proposal(kind, name, detail, Nodes.doc(element), range, name));
    }
  }

  private void add(Proposal.Kind kind, String text, String detail) {
    proposals.add(new Proposal(kind, text, detail, "", word, text));
  }
}
