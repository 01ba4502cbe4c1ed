package org.mwt.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.engine.finding.Code;

/**
 * The parser's errors in one text: the first of each declaration, since the others follow from it.
 */
final class SyntaxErrors {
  static final SyntaxErrors NONE = new SyntaxErrors();
  private static final int MOST = 20;

  private final List<LocatedFinding> reported = new ArrayList<>();
  private final Map<Declaration, LocatedFinding> broken = new HashMap<>();
  private final NavigableMap<Integer, Declaration> byOffset = new TreeMap<>();

  private SyntaxErrors() {}

  /** The parser has seen the source up to the fault that {@link Screening} found, if any. */
  SyntaxErrors(
      SourceText source, ModuleFile model, IParseResult result, Optional<LocatedFinding> fault) {
    if (!result.hasSyntaxErrors()) {
      fault.ifPresent(reported::add);
      return;
    }
    model.getDeclarations().forEach(each -> byOffset.put(Nodes.range(each).offset(), each));
    String text = Screening.safePart(source, fault);
    int end = text.stripTrailing().length();
    NavigableMap<Integer, LocatedFinding> errors = new TreeMap<>();
    Set<Declaration> seen = new HashSet<>();
    for (INode node : result.getSyntaxErrors()) {
      SyntaxErrorMessage message = node.getSyntaxErrorMessage();
      int start = Integer.parseInt(message.getIssueData()[0]);
      Range range =
          start < 0
              ? new Range(end, 0)
              : Range.between(start, Integer.parseInt(message.getIssueData()[1]));
      LocatedFinding own =
          LocatedFinding.error(Code.SYNTAX, new Location(source, range), message.getMessage());
      LocatedFinding error = start < 0 ? fault.orElse(own) : own;
      errors.putIfAbsent(start < 0 ? text.length() : start, error);
      // Recovery may have gone on to the next declaration, and left this one unfinished.
      at(node.getTotalOffset())
          .filter(seen::add)
          .filter(Nodes::unfinished)
          .ifPresent(owner -> errors.putIfAbsent(Nodes.range(owner).offset(), error));
    }
    errors.forEach(this::add);
    // An error may also lie past the declaration that it leaves incomplete.
    byOffset.forEach(
        (offset, declaration) -> {
          if (!broken.containsKey(declaration)) {
            Completeness.firstGap(declaration)
                .ifPresent(
                    gap ->
                        add(
                            offset,
                            errors.tailMap(offset).values().stream().findFirst().orElse(gap)));
          }
        });
    fault.filter(any -> reported.isEmpty()).ifPresent(reported::add);
  }

  private Optional<Declaration> at(int offset) {
    return Optional.ofNullable(byOffset.floorEntry(offset)).map(Map.Entry::getValue);
  }

  private void add(int offset, LocatedFinding error) {
    Optional<Declaration> owner = at(offset);
    boolean first =
        owner.isPresent() ? broken.putIfAbsent(owner.get(), error) == null : reported.isEmpty();
    if (first && reported.size() < MOST && !reported.contains(error)) {
      reported.add(error);
    }
  }

  List<LocatedFinding> all() {
    return Collections.unmodifiableList(reported);
  }

  Optional<LocatedFinding> of(Declaration declaration) {
    return Optional.ofNullable(broken.get(declaration));
  }
}
