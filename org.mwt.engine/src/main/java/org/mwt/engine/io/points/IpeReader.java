package org.mwt.engine.io.points;

import java.io.StringReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.DocumentType;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.picture.scene.IpeWriter;

/** Reads the marks of an Ipe drawing, moved exactly by the matrices around them. */
final class IpeReader {
  private static final int MOST_MARKS = 5_000_000;
  private static final int MOST_NESTING = 100;
  private static final MathContext IPE_DIGITS = new MathContext(6);

  private final InputText source;
  private final XMLStreamReader in;
  private final Map<String, List<Mark>> symbols = new HashMap<>();
  private long made;

  private record Mark(BigDecimal x, BigDecimal y, int line) {
    Mark moved(BigDecimal[] matrix) {
      return new Mark(
          matrix[0].multiply(x).add(matrix[2].multiply(y)).add(matrix[4]),
          matrix[1].multiply(x).add(matrix[3].multiply(y)).add(matrix[5]),
          line);
    }
  }

  private IpeReader(InputText source) throws XMLStreamException {
    this.source = source;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    String text = source.text(0, source.bytes.length);
    DocumentType.check(source.name, text);
    in = factory.createXMLStreamReader(new StringReader(text.strip()));
  }

  static PointFile read(InputText source) {
    try {
      Coordinates points = new Coordinates(source);
      for (Mark mark : new IpeReader(source).document()) {
        points.add(mark.x(), mark::line);
        points.add(mark.y(), mark::line);
      }
      return PointFile.of(source, points.build());
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      throw source.fault(Math.max(1, line), "the XML is malformed or cut off");
    }
  }

  /** Returns the marks of the first page that has any. */
  private List<Mark> document() throws XMLStreamException {
    if (!enter() || !Set.of("ipe", "ipeselection").contains(in.getLocalName())) {
      throw source.fault(line(), "this is XML, but not an Ipe drawing");
    }
    if (in.getLocalName().equals("ipeselection")) {
      return children(0);
    }
    List<Mark> marks = List.of();
    while (enter()) {
      int line = line();
      boolean page = in.getLocalName().equals("page");
      List<Mark> more = children(0);
      if (page && marks.isEmpty()) {
        marks = more;
      } else if (page && !more.isEmpty()) {
        source.warn(line, "pages", "the marks of this later page are skipped");
      }
    }
    if (marks.isEmpty()) {
      source.warn(1, "marks", "the drawing has no marks, and only they count as points");
    }
    return marks;
  }

  /** Moves to the next child, or returns false at the end of the parent. */
  private boolean enter() throws XMLStreamException {
    int event = in.next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = in.next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  private List<Mark> children(int depth) throws XMLStreamException {
    if (depth > MOST_NESTING) {
      throw limit("groups are nested more than " + MOST_NESTING + " deep");
    }
    List<Mark> marks = new ArrayList<>();
    while (enter()) {
      String element = in.getLocalName();
      String name = attribute("name", "");
      List<Mark> own = element.equals("use") ? use(name) : List.of();
      BigDecimal[] matrix = element.equals("use") || element.equals("group") ? matrix() : null;
      List<Mark> inner = children(depth + 1);
      if (element.equals("symbol")) {
        symbols.put(name, inner);
      } else if (matrix != null) {
        (own.isEmpty() ? inner : own).forEach(mark -> marks.add(bounded(mark.moved(matrix))));
      }
    }
    return marks;
  }

  private Mark bounded(Mark mark) {
    if (Math.max(mark.x().precision(), mark.y().precision()) > 4 * ExactPoints.MOST_EXPONENT) {
      throw limit("the matrices give a mark too many digits");
    }
    return mark;
  }

  private List<Mark> use(String name) {
    BigDecimal[] at = numbers(attribute("pos", "0 0"), 2);
    List<Mark> marks =
        name.startsWith("mark/")
            ? List.of(exact(at))
            : symbols.getOrDefault(name, List.of()).stream()
                .map(mark -> new Mark(mark.x().add(at[0]), mark.y().add(at[1]), mark.line()))
                .toList();
    made += marks.size();
    if (made > MOST_MARKS) {
      throw limit("there are more than " + Decimals.grouped(MOST_MARKS) + " marks");
    }
    return marks;
  }

  /** Ipe saves six digits. A mark that mwt drew also carries them all, unless it was moved. */
  private Mark exact(BigDecimal[] at) {
    String custom = attribute("custom", "");
    if (custom.startsWith(IpeWriter.EXACT)) {
      BigDecimal[] kept = numbers(custom.substring(IpeWriter.EXACT.length()), 2);
      if (roundsTo(kept[0], at[0]) && roundsTo(kept[1], at[1])) {
        return new Mark(kept[0], kept[1], line());
      }
    }
    return new Mark(at[0], at[1], line());
  }

  private static boolean roundsTo(BigDecimal exact, BigDecimal saved) {
    BigDecimal size = exact.abs().max(BigDecimal.ONE).round(IPE_DIGITS);
    BigDecimal lastDigit =
        BigDecimal.ONE.scaleByPowerOfTen(
            size.precision() - size.scale() - IPE_DIGITS.getPrecision());
    return exact.subtract(saved).abs().compareTo(lastDigit) < 0;
  }

  private BigDecimal[] matrix() {
    return numbers(attribute("matrix", "1 0 0 1 0 0"), 6);
  }

  private BigDecimal[] numbers(String text, int count) {
    String[] words = text.strip().split("\\s+", -1);
    if (words.length != count) {
      throw source.fault(line(), "expected " + count + " numbers in " + InputText.quote(text));
    }
    return Arrays.stream(words)
        .map(word -> Coordinates.parse(source, word, this::line))
        .toArray(BigDecimal[]::new);
  }

  private String attribute(String name, String absent) {
    return Objects.requireNonNullElse(in.getAttributeValue(null, name), absent);
  }

  private int line() {
    return in.getLocation().getLineNumber();
  }

  private InputException limit(String reason) {
    return new InputException(source.name, line(), Code.LIMIT, reason);
  }
}
