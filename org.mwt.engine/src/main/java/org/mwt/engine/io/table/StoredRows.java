package org.mwt.engine.io.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mwt.engine.io.file.InputText;

/** Rows whose fields were gathered from anywhere in a file. */
final class StoredRows extends Fields {
  /** The offsets around all fields, and the index there of each row and of the end. */
  private final int[] offsets;

  private final int[] rows;
  private int row;

  private StoredRows(InputText source, int[] offsets, int[] rows) {
    super(source);
    this.offsets = offsets;
    this.rows = rows;
  }

  /** Collects fields, row by row. */
  static final class Builder {
    private final IntStream.Builder offsets = IntStream.builder();
    private final IntStream.Builder rows = IntStream.builder().add(0);
    private int size;

    void field(int from, int to) {
      offsets.add(from).add(to);
      size += 2;
    }

    void endRow() {
      rows.add(size);
    }

    StoredRows build(InputText source) {
      return new StoredRows(source, offsets.build().toArray(), rows.build().toArray());
    }
  }

  @Override
  public boolean next() {
    if (row + 1 >= rows.length) {
      count = 0;
      return false;
    }
    bounds = Arrays.copyOfRange(offsets, rows[row], rows[row + 1]);
    row++;
    count = bounds.length / 2;
    start = count > 0 ? bounds[0] : start;
    return true;
  }

  @Override
  Fields again() {
    return new StoredRows(source, offsets, rows);
  }

  @Override
  Fields slice(int first, int end) {
    int last = Math.min(end, rows.length - 1);
    return new StoredRows(
        source, offsets, Arrays.copyOfRange(rows, Math.min(first, last), last + 1));
  }
}
