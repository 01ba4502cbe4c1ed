package org.mwt.dsl.validation.piece;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.mwt.dsl.scoping.DeclarationScope;
import org.mwt.dsl.scoping.Expected;
import org.mwt.dsl.scoping.Roles;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.xtext.model.Scaled;
import org.mwt.dsl.xtext.model.TerminalDecl;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.number.Decimals;

/** Finds the terminals that the ports of a scaled piece or assembly take. */
public record TerminalMultiples(Scaled step, BigDecimal factor, Context context) {
  /** Returns the multiple of a terminal that some module in reach, directly or not, declares. */
  public Terminal of(Terminal terminal) {
    TerminalDecl declared =
        new Roles(context.modules(), ParsedFile.of(step))
            .modules().stream()
                .flatMap(file -> context.modules().withImports(List.of(file)).stream())
                .flatMap(
                    file -> file.declaration(terminal.name()).filter(Expected.TERMINAL).stream())
                .map(TerminalDecl.class::cast)
                .filter(
                    other ->
                        TerminalValidator.use(step, other, context).terminal().equals(terminal))
                .findFirst()
                .orElseThrow(
                    () ->
                        context.abandon(
                            Code.UNRESOLVED,
                            step,
                            "the terminal "
                                + terminal.name()
                                + " is not in reach; import its module"));
    return TerminalValidator.use(step, of(declared), context).terminal();
  }

  /** Looks in this module, then in its imports, then in the module of the terminal itself. */
  TerminalDecl of(TerminalDecl base) {
    List<List<ParsedFile>> levels = new ArrayList<>(DeclarationScope.levels(ParsedFile.of(step)));
    levels.add(List.of(ParsedFile.of(base)));
    for (List<ParsedFile> level : levels) {
      List<TerminalDecl> found =
          level.stream()
              .flatMap(file -> file.declarations().stream())
              .filter(TerminalDecl.class::isInstance)
              .map(TerminalDecl.class::cast)
              .filter(
                  other ->
                      base.equals(other.getBase())
                          && TerminalValidator.use(step, other, context).factor().compareTo(factor)
                              == 0)
              .toList();
      if (found.size() > 1) {
        throw context.abandon(
            Code.DUPLICATE,
            step,
            "both "
                + found.get(0).getName()
                + " and "
                + found.get(1).getName()
                + " are "
                + base.getName()
                + " scaled "
                + Decimals.plain(factor)
                + "; keep one of them in reach");
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw context.abandon(
        Code.UNRESOLVED,
        step,
        "the scaled ports have no terminal; declare terminal NAME = "
            + base.getName()
            + " scaled "
            + Decimals.plain(factor));
  }
}
