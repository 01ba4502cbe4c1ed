package org.mwt.dsl.tuning;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.mwt.dsl.scoping.DeclarationScope;
import org.mwt.dsl.scoping.Expected;
import org.mwt.dsl.scoping.Roles;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.piece.PieceValue;
import org.mwt.dsl.validation.piece.TerminalValue;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.tuning.Attempt;
import org.mwt.engine.tuning.Progress;
import org.mwt.engine.tuning.SearchBudget;
import org.mwt.engine.tuning.ShapeConstraints;
import org.mwt.engine.tuning.draft.Tile;

/**
 * Makes a source a whole compact library for one terminal: finds a piece for each role that it
 * lacks, and appends it. A role's ports and rows are those of its built-in piece, in proportion.
 * The given workspace is not changed.
 */
public final class LibraryTuning {
  /** The wire and bends set the others' sizes. The crossing takes longest, and so comes last. */
  public static final List<String> ROLES =
      List.of(
          "wire",
          "leftBend",
          "rightBend",
          "extendedWire",
          "source",
          "sink",
          "insulator",
          "inverter",
          "straight",
          "leftTap",
          "rightTap",
          "anyOfTwo",
          "oneOfTwo",
          "anyOfThree",
          "oneOfThree",
          "notAllEqual",
          "xor",
          "anyOfThreeInRow",
          "oneOfThreeInRow",
          "crossing");

  /** The usual breach is this share of what one period of wire has. */
  private static final BigDecimal USUAL_SHARE = new BigDecimal("0.9");

  private static final BigDecimal PAPERS_BREACH = new BigDecimal("0.01");

  private final Workspace workspace;
  private final Workspace plain = new Workspace();
  private final String terminalName;
  private SourceText source;

  /**
   * How to search for each role.
   *
   * @param breach what the new pieces are to claim; if absent, what the library's wire claims
   * @param step new points lie on a grid of so many units
   * @param progress hears the role's name too; it is called as in {@link Tuning#tune}
   */
  public record Options(
      Optional<BigDecimal> breach,
      long step,
      SearchBudget budget,
      Cancellation stop,
      BiConsumer<String, Progress> progress) {}

  /** Stores each piece as it is found. */
  @FunctionalInterface
  public interface Keeper {
    /** The result's source is the text that the last call left. */
    void keep(String role, Tuned tuned) throws IOException;
  }

  /** The source is named as in the workspace, and {@link #namesTerminal} must hold. */
  public LibraryTuning(Workspace workspace, SourceText source, String terminal) {
    this.workspace = workspace.copy();
    this.source = source;
    terminalName = terminal;
  }

  /** Whether a name stands for a terminal in a file, and not for one of the file's pieces. */
  public static boolean namesTerminal(ParsedFile file, String name) {
    return file.declaration(name).filter(Expected.PIECE).isEmpty()
        && new DeclarationScope(file, Expected.TERMINAL).find(name).size() == 1;
  }

  /** Returns the text as it stands. */
  public SourceText source() {
    return source;
  }

  /**
   * Goes on from what an earlier run wrote to another file, and tells whether it does: a text of
   * another module is of no use.
   *
   * @throws IllegalArgumentException if the text is of this module, but lacks something of the
   *     source, so that writing over it would lose its pieces
   */
  public boolean resume(String written) {
    ParsedFile earlier = ParsedFile.parse(source.withText(written));
    if (earlier.model().getName() == null || !earlier.module().equals(file().module())) {
      return false;
    }
    for (Declaration own : file().declarations()) {
      Optional<Declaration> theirs = earlier.declaration(own.getName());
      if (theirs.filter(other -> text(other).equals(text(own)) || toTune(own)).isEmpty()) {
        throw new IllegalArgumentException(
            "it holds a version of the module with "
                + (theirs.isEmpty() ? "no " : "another ")
                + own.getName()
                + "; tune that file itself, or remove it");
      }
    }
    put(source.withText(written));
    return true;
  }

  private static String text(Declaration declaration) {
    return Nodes.range(declaration).of(ParsedFile.of(declaration).source().text());
  }

  /** Whether a declaration is a role's piece in the source that lacks boundaries that hold. */
  private boolean toTune(Declaration declaration) {
    return declaration instanceof PieceDecl
        && ROLES.contains(declaration.getName())
        && check(declaration).fault().isPresent();
  }

  /** Searches for the missing roles in turn. A role that is missed does not end the search. */
  public FilledLibrary fill(Options options, Keeper keeper) throws IOException {
    List<LocatedFinding> problems = new ArrayList<>(Tuning.faults(file(), workspace.modules()));
    CheckedDeclaration declared =
        check(new DeclarationScope(file(), Expected.TERMINAL).find(terminalName).get(0));
    declared.fault().filter(fault -> problems.isEmpty()).ifPresent(problems::add);
    if (!problems.isEmpty()) {
      return new FilledLibrary(List.of(), List.of(), List.of(), problems, false);
    }
    Terminal terminal = ((TerminalValue) declared.subject().orElseThrow()).terminal();
    ROLES.forEach(role -> obstacle(role, terminal).ifPresent(problems::add));
    if (!problems.isEmpty()) {
      return new FilledLibrary(List.of(), List.of(), List.of(), problems, false);
    }
    List<String> kept = ROLES.stream().filter(role -> filler(role, terminal).isPresent()).toList();
    List<String> found = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    BigDecimal breach = options.breach.orElseGet(() -> usualBreach(terminal, options));
    boolean stopped = false;
    for (String role : ROLES.stream().filter(role -> !kept.contains(role)).toList()) {
      stopped |= options.stop.requested();
      if (filler(role, terminal).isPresent()) {
        // The source makes it from a piece that has been found meanwhile.
        found.add(role);
      } else if (stopped || lacksBasis(role, missing)) {
        missing.add(role);
      } else {
        Tuned tuned = search(role, terminal, breach, options);
        stopped = tuned.stopped();
        problems.addAll(tuned.problems());
        (tuned.accepted() ? found : missing).add(role);
        if (tuned.accepted()) {
          keeper.keep(role, tuned);
          put(source.withText(tuned.text()));
        }
      }
    }
    return new FilledLibrary(kept, found, missing, problems, stopped);
  }

  private static boolean lacksBasis(String role, List<String> missing) {
    return missing.contains("wire") || (role.equals("sink") && missing.contains("source"));
  }

  /** Returns the fault of a declaration that has a role's name and that no search can mend. */
  private Optional<LocatedFinding> obstacle(String role, Terminal terminal) {
    Optional<Declaration> own = file().declaration(role);
    Optional<Gadget> gadget = own.map(this::check).flatMap(LibraryTuning::gadget);
    boolean fits =
        own.filter(Expected.GADGET).isPresent() && gadget.stream().allMatch(g -> uses(g, terminal));
    return own.filter(declaration -> !fits)
        .map(
            declaration ->
                LocatedFinding.error(
                    Code.TERMINAL_MISMATCH,
                    Nodes.name(declaration),
                    role
                        + " has the name of a role, but is no gadget with ports of the terminal "
                        + terminalName
                        + "; rename it, or give the library a module of its own"));
  }

  /** Returns the gadget that fills a role, if it has this terminal and no error. */
  private Optional<Gadget> filler(String role, Terminal terminal) {
    return new Roles(workspace.modules(), file())
        .find(role)
        .map(this::check)
        .filter(entry -> entry.fault().isEmpty())
        .flatMap(LibraryTuning::gadget)
        .filter(gadget -> uses(gadget, terminal));
  }

  private static Optional<Gadget> gadget(CheckedDeclaration entry) {
    return entry.subject().flatMap(DeclaredValue::gadget);
  }

  private static boolean uses(Gadget gadget, Terminal terminal) {
    return gadget.ports().stream().allMatch(port -> port.terminal().equals(terminal));
  }

  private BigDecimal usualBreach(Terminal terminal, Options options) {
    Optional<Declaration> own =
        new Roles(workspace.modules(), file()).find("wire").filter(Expected.PIECE);
    Optional<BigDecimal> claimed =
        own.map(this::check)
            .flatMap(LibraryTuning::gadget)
            .filter(wire -> uses(wire, terminal))
            .flatMap(wire -> wire.claims().breach());
    if (claimed.isPresent() || file().declaration("wire").isPresent()) {
      return claimed.orElse(PAPERS_BREACH);
    }
    return search(requests("wire", terminal).get(0), PAPERS_BREACH, options)
        .attempt()
        .filter(Attempt::accepted)
        .flatMap(Attempt::margin)
        .map(margin -> margin.round(9).multiply(USUAL_SHARE, new MathContext(2, RoundingMode.DOWN)))
        .orElse(PAPERS_BREACH);
  }

  private Tuned search(String role, Terminal terminal, BigDecimal breach, Options options) {
    if (file().declaration(role).isPresent()) {
      return tune(workspace, role, ShapeConstraints.NONE.withStep(options.step), options);
    }
    if (role.equals("sink")) {
      TextEdit edit = appended(List.of("piece sink = source mirrored"));
      return new Tuned(
          source,
          true,
          List.of(edit),
          Optional.empty(),
          List.of(),
          false,
          "mirrored source as sink");
    }
    List<RoleRequest> requests = requests(role, terminal);
    Tuned first = search(requests.get(0), breach, options);
    return first.accepted() || first.stopped() || requests.size() == 1
        ? first
        : search(requests.get(1), breach, options);
  }

  /** Returns what to try for a role. A wire is two periods long if one will not do. */
  private List<RoleRequest> requests(String role, Terminal terminal) {
    RoleRequest builtIn = builtIn(role);
    long period = multiple(Grid.PORT_STEP, Tile.period(terminal));
    long halfWidth = Tile.halfWidth(terminal);
    if (role.equals("wire")) {
      return List.of(builtIn.straight(period, halfWidth), builtIn.straight(2 * period, halfWidth));
    }
    long wire = advance("wire", terminal).orElse(period);
    long radius =
        advance("leftBend", terminal)
            .or(() -> advance("rightBend", terminal))
            .orElse(multiple(wire, 2 * period));
    return List.of(
        switch (role) {
          case "extendedWire" ->
              builtIn.straight(multiple(wire, 3 * period) + Grid.PORT_STEP, halfWidth);
          // A wire may run through the middle of the tile in which a rail ends.
          case "source" -> builtIn.within(new Box(halfWidth - radius, -radius, 0, radius));
          default -> builtIn.stretched(radius, builtIn("leftBend").ports().get(1).tip().x());
        });
  }

  /** Returns the least multiple of a unit that is at least so long. */
  private static long multiple(long unit, long least) {
    return (least + unit - 1) / unit * unit;
  }

  /** Returns how far the port b of a role's gadget lies ahead of its port a. */
  private Optional<Long> advance(String role, Terminal terminal) {
    return filler(role, terminal)
        .flatMap(
            gadget ->
                gadget
                    .port("a")
                    .flatMap(a -> gadget.port("b").map(b -> a.pose().inverse().apply(b.tip()).x())))
        .filter(length -> length > 0);
  }

  private RoleRequest builtIn(String role) {
    Declaration declaration =
        Stream.of("mwt.wires", "mwt.compact")
            .flatMap(name -> plain.modules().module(name).orElseThrow().declaration(role).stream())
            .findFirst()
            .orElseThrow();
    CheckedDeclaration entry =
        plain.checker(plain.modules(), Cancellation.NEVER).check(declaration);
    Piece piece = ((PieceValue) entry.subject().orElseThrow()).analysis().piece();
    return new RoleRequest(role, piece.ports(), piece.claims(), Optional.empty());
  }

  /** Tunes a role that is declared for the search only, so its findings stand on the module. */
  private Tuned search(RoleRequest request, BigDecimal breach, Options options) {
    Workspace trial = workspace.copy();
    TextEdit bare = appended(request.lines(terminalName, breach));
    trial.put(source.withText(TextEdit.apply(source.text(), List.of(bare))));
    Tuned tuned = tune(trial, request.name(), request.shape(options.step), options);
    int end = source.text().length();
    return new Tuned(
        source,
        tuned.accepted(),
        List.of(TextEdit.insert(end, tuned.text().substring(end))),
        tuned.attempt(),
        tuned.problems().stream().map(problem -> onModule(request.name(), problem)).toList(),
        tuned.stopped(),
        tuned.summary());
  }

  private LocatedFinding onModule(String role, LocatedFinding problem) {
    LocatedFinding moved =
        LocatedFinding.error(
            problem.code(), Nodes.name(file().model()), role + ": " + problem.message());
    return problem.isError() ? moved : moved.asWarning();
  }

  private Tuned tune(Workspace in, String role, ShapeConstraints shape, Options options) {
    return new Tuning(in, source.name(), role)
        .tune(shape, options.budget, options.stop, step -> options.progress.accept(role, step));
  }

  private TextEdit appended(List<String> lines) {
    String newLine = source.lines().separator();
    String text = source.text();
    String gap =
        text.endsWith(newLine + newLine)
            ? ""
            : text.endsWith(newLine) ? newLine : newLine + newLine;
    return TextEdit.insert(text.length(), gap + String.join(newLine, lines) + newLine);
  }

  private void put(SourceText changed) {
    source = changed;
    workspace.put(changed);
  }

  private ParsedFile file() {
    return workspace.modules().source(source.name()).orElseThrow();
  }

  private CheckedDeclaration check(Declaration declaration) {
    return workspace.checker(workspace.modules(), Cancellation.NEVER).check(declaration);
  }
}
