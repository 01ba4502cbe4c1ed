package org.mwt.dsl.ide;

import java.util.List;

/** The statements that completion writes whole. */
final class Templates {
  private Templates() {}

  /** A template, offered where the grammar allows its keyword, given as {@code Rule.word}. */
  record Template(String keyword, String detail, String text) {}

  static final List<Template> ALL =
      List.of(
          new Template(
              "ModuleFile.module",
              "a module on the standard library",
              "module ${name}\n\nimport mwt.terminals\nimport mwt.wires\n"),
          new Template(
              "PieceDecl.piece",
              "a piece with two ports",
              """
              piece ${name} {
                in  a: small at (0, 0) heading east
                out b: small at (${109.6}, ${0}) heading ${east}
                allow ${LL, RR}
                breach >= 0.12
              }"""),
          new Template("PieceDecl.piece", "a mirror image", "piece ${name} = ${leftBend} mirrored"),
          new Template(
              "TerminalDecl.terminal",
              "a multiple of a terminal",
              "terminal ${name} = ${small} scaled ${2}"),
          new Template(
              "AssemblyDecl.assembly",
              "an assembly of two parts",
              """
              assembly ${name} {
                part first: ${wire} at (0, 0) heading east
                part second: ${leftBend} after first.b
                port a = first.a
                port b = second.b
                allow LL, RR
              }"""),
          new Template("ConstantDecl.const", "a constant", "const ${name} = ${27.4}"),
          new Template(
              "FormulaDecl.formula",
              "a formula",
              "formula ${name} {\n  one(x, y, z)\n  any(!x, y, z)\n}"),
          new Template(
              "InstanceDecl.instance",
              "an instance of a formula",
              "instance ${name} = reduce ${formula} with mwt.compact"),
          new Template(
              "PortDecl.in",
              "a port that heads in",
              "in  ${a}: ${small} at (${0}, ${0.0}) heading ${east}"),
          new Template(
              "PortDecl.out",
              "a port that heads out",
              "out ${b}: ${small} at (${109.6}, ${0}) heading ${east}"),
          new Template(
              "SpreadClaim.spread", "how much allowed rows differ", "spread <= ${0.00000001}"),
          new Template(
              "CostClaim.cost", "the range of a row's cost", "cost ${LR} in ${0.1} .. ${0.2}"),
          new Template("BreachClaim.breach", "the least cost of a breach", "breach >= ${0.12}"),
          new Template(
              "PartDecl.part", "a part after another", "part ${name}: ${wire} after ${other}.${b}"),
          new Template(
              "PartDecl.part",
              "a part at a position",
              "part ${name}: ${wire} at (${0}, ${0.0}) heading ${east}"),
          new Template(
              "JoinDecl.join", "two ports that coincide", "join ${one}.${b} to ${other}.${a}"),
          new Template(
              "RouteDecl.route", "wires between two ports", "route ${one}.${b} to ${other}.${a}"),
          new Template(
              "ExposedPort.port", "a port of the assembly", "port ${name} = ${part}.${a}"));
}
