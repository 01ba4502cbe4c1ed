package org.mwt.cli;

import java.util.List;
import org.mwt.engine.io.table.ReadOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that settle how edge files are read. */
final class ReadingEdges {
  @Spec private CommandSpec spec;

  int indexBase = -1;
  private List<String> columns = List.of();

  @Option(
      names = "--edge-columns",
      paramLabel = "I,J",
      description =
          "The columns of edge files, by name or by number from 1: two for an edge, three for a triangle, four or six for their coordinates.")
  void columns(String text) {
    columns = List.of(text.split(",", -1));
    if (!List.of(2, 3, 4, 6).contains(columns.size())) {
      throw new ParameterException(spec.commandLine(), "--edge-columns takes 2, 3, 4 or 6 columns");
    }
  }

  @Option(
      names = "--index-base",
      paramLabel = "0|1",
      description = "The number of the first point in edges that are read.")
  void indexBase(int base) {
    if (base != 0 && base != 1) {
      throw new ParameterException(spec.commandLine(), "--index-base is 0 or 1");
    }
    indexBase = base;
  }

  ReadOptions options() {
    return ReadOptions.edges(columns, indexBase);
  }
}
