package org.mwt.engine.io.table;

import java.util.Arrays;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;

/**
 * Nested lists as JSON, Python, NumPy, MATLAB, R and Mathematica print them. All kinds of bracket
 * are alike, an item may have a key, and a call such as {@code array(...)} stands for its
 * arguments. A value is a number into this tree, which keeps only offsets into the file: so digits
 * stay exact, every fault has its line, and a million points take 48 MB.
 */
public final class ValueTree {
  private static final int MOST_NESTING = 100;
  private static final String OPENERS = "[({";
  private static final String CLOSERS = "])}";

  public final InputText source;
  public final int root;
  private final byte[] bytes;

  /** For each value: where it begins; where it ends, or minus a list's size; and its key. */
  private int[] nodes = new int[64];

  private int size;
  private int at;

  // The word in hand.
  private int from;
  private int to;

  /** Reads a whole file. Several values, as in JSON Lines, make a list. */
  public ValueTree(InputText source) {
    this.source = source;
    bytes = source.bytes;
    add(0, 0, 0, 0);
    items('\0', 0);
    nodes[1] = -size;
    root = size > 1 && after(1) == size && !hasKey(1) ? 1 : 0;
  }

  /** Whether a file with this first row holds nested lists, and no table with brackets in it. */
  public static boolean begins(Rows first) {
    byte start = first.bytes[first.from(0)];
    if (start == '-' || Numerals.isDigit(start) || first.bytes[first.start()] == '"') {
      return false;
    }
    int stop = first.lineEnd(first.start());
    String line = first.source.text(first.from(0), Math.min(stop, first.from(0) + 400));
    if (line.indexOf('[') < 0 && line.indexOf('(') < 0 && line.indexOf('{') < 0) {
      return false;
    } else if (start == '{'
        || line.matches(
            "[\\w .$]*?(=|<-) *+[\\w.]*+[\\[{].*|(\\w++ *+(=|<-) *+)?(c\\(|[\\w.]++\\(\\[).*")) {
      return true;
    }
    return OPENERS.indexOf(start) >= 0
        && !line.matches("\\[,.*|.[\\p{L} _,]++[])].*|.[^\\[({]*?[])][ \\t,:]*+[\\w-].*");
  }

  private void items(char closer, int depth) {
    if (depth > MOST_NESTING) {
      throw source.limit(source.lineAt(at), "lists are nested more than " + MOST_NESTING + " deep");
    }
    boolean parted = true;
    for (skipBlanks(); at < bytes.length; skipBlanks()) {
      byte b = bytes[at];
      if (b == closer) {
        at++;
        return;
      } else if (b == ';' || (b == ',' && !parted)) {
        at++;
        parted = true;
      } else {
        item(depth);
        parted = false;
      }
    }
    if (closer != 0) {
      throw source.fault(source.lineAt(at), "the file is cut off");
    }
  }

  private void item(int depth) {
    int keyFrom = 0;
    int keyTo = 0;
    boolean word = word();
    int end = at;
    skipBlanks();
    if (word && at < bytes.length && (bytes[at] == ':' || bytes[at] == '=' || isArrow(at))) {
      keyFrom = from;
      keyTo = Math.max(to, 1);
      at += isArrow(at) ? 2 : 1;
      skipBlanks();
      word = word();
      end = at;
    }
    at = end;
    boolean opens = at < bytes.length && OPENERS.indexOf(bytes[at]) >= 0;
    if (word && !(opens && to == at && Character.isLetter(bytes[from]))) {
      if (bytes[from] == '.' && to == at && source.text(from, to).equals("...")) {
        throw source.fault(
            source.lineAt(from), "the program that printed the list left rows out at '...'");
      }
      add(from, to, keyFrom, keyTo);
      return;
    }
    int list = add(at, 0, keyFrom, keyTo);
    items(CLOSERS.charAt(OPENERS.indexOf(bytes[at++])), depth + 1);
    nodes[4 * list + 1] = list - size;
    boolean oneArgument =
        list + 1 < size
            && !hasKey(list + 1)
            && (after(list + 1) == size || hasKey(after(list + 1)));
    if (word && oneArgument) {
      int length = after(list + 1) - list - 1;
      System.arraycopy(nodes, 4 * list + 4, nodes, 4 * list, 4 * length);
      nodes[4 * list + 2] = keyFrom;
      nodes[4 * list + 3] = keyTo;
      size = list + length;
    }
  }

  private boolean isArrow(int offset) {
    return bytes[offset] == '<' && offset + 1 < bytes.length && bytes[offset + 1] == '-';
  }

  /** Reads a string, a number or a name. Returns false at an opening bracket. */
  private boolean word() {
    if (at == bytes.length) {
      throw source.fault(source.lineAt(at), "the file is cut off");
    }
    byte quote = bytes[at];
    if (quote == '"' || quote == '\'') {
      from = ++at;
      while (at < bytes.length && bytes[at] != quote) {
        at += bytes[at] == '\\' ? 2 : 1;
      }
      if (at >= bytes.length) {
        throw source.fault(source.lineAt(from), "a string is not closed; the file may be cut off");
      }
      to = at++;
      return true;
    }
    from = at;
    while (at < bytes.length && !endsWord(bytes[at]) && !isArrow(at)) {
      at++;
    }
    to = at;
    if (from == to && OPENERS.indexOf(bytes[at]) < 0) {
      throw source.fault(
          source.lineAt(at),
          "the list is malformed at " + InputText.quote(source.text(at, at + 1)));
    }
    return from < to;
  }

  private static boolean endsWord(byte b) {
    return !Numerals.isDigit(b) && ((b & 0xFF) <= ' ' || ",])}[({:;=".indexOf(b) >= 0);
  }

  private void skipBlanks() {
    for (; at < bytes.length; at++) {
      byte b = bytes[at];
      if (b == '#'
          || b == '%'
          || b == '`'
          || (b == '/' && at + 1 < bytes.length && bytes[at + 1] == '/')) {
        while (at + 1 < bytes.length && !Rows.endsLine(bytes[at + 1])) {
          at++;
        }
      } else if (b == '/' && at + 1 < bytes.length && bytes[at + 1] == '*') {
        for (at += 3; at < bytes.length && !(bytes[at] == '/' && bytes[at - 1] == '*'); ) {
          at++;
        }
        at = Math.min(at, bytes.length - 1);
      } else if ((b & 0xFF) > ' ') {
        return;
      }
    }
  }

  private int add(int begin, int end, int keyFrom, int keyTo) {
    if (4 * size == nodes.length) {
      if (size > Integer.MAX_VALUE / 8) {
        throw source.limit(source.lineAt(begin), "the lists have too many items");
      }
      nodes = Arrays.copyOf(nodes, 4 * (size + size / 2));
    }
    nodes[4 * size] = begin;
    nodes[4 * size + 1] = end;
    nodes[4 * size + 2] = keyFrom;
    nodes[4 * size + 3] = keyTo;
    return size++;
  }

  private int after(int value) {
    return value + (isList(value) ? -nodes[4 * value + 1] : 1);
  }

  /** Whether a value has items, with or without keys. */
  public boolean isList(int value) {
    return nodes[4 * value + 1] < 0;
  }

  /** Whether a value is a list whose first or last item has a key. */
  public boolean isObject(int value) {
    if (!isList(value) || after(value) == value + 1) {
      return false;
    }
    return hasKey(value + 1) || (value == 0 && hasKey(items(0)[items(0).length - 1]));
  }

  /** Returns the items of a list; a single word has none. */
  public int[] items(int value) {
    int count = 0;
    for (int item = value + 1; item < after(value); item = after(item)) {
      count++;
    }
    int[] items = new int[count];
    for (int i = 0, item = value + 1; i < count; item = after(item)) {
      items[i++] = item;
    }
    return items;
  }

  /** Returns how many lists without keys open a value: 2 for {@code [[0, 1]]}. */
  public int depth(int value) {
    int depth = 0;
    while (value + depth < after(value) && isList(value + depth) && !isObject(value + depth)) {
      if (after(value + depth++) == value + depth) {
        break;
      }
    }
    return depth;
  }

  /** Returns the item with a key, in any case, or −1. */
  public int member(int value, String key) {
    int found = -1;
    for (int item : isObject(value) ? items(value) : new int[0]) {
      if (key(item).equalsIgnoreCase(key)) {
        if (found >= 0) {
          throw fault(item, InputText.quote(key) + " is given twice");
        }
        found = item;
      }
    }
    return found;
  }

  private boolean hasKey(int value) {
    return nodes[4 * value + 3] > 0;
  }

  /** Returns an item's key, or nothing. */
  public String key(int value) {
    return source.text(nodes[4 * value + 2], nodes[4 * value + 3]);
  }

  public int from(int value) {
    return nodes[4 * value];
  }

  /** Returns the offset after a word, or after a list's opening bracket. */
  public int to(int value) {
    return isList(value) ? Math.min(bytes.length, from(value) + 1) : nodes[4 * value + 1];
  }

  public String text(int value) {
    return source.text(from(value), to(value));
  }

  public int line(int value) {
    return source.lineAt(from(value));
  }

  public InputException fault(int value, String reason) {
    return source.fault(line(value), reason);
  }
}
