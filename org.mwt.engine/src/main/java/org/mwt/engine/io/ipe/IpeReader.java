package org.mwt.engine.io.ipe;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.file.XmlInput;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.ExactPoints;

/** Reads the pages of an Ipe drawing, with each object moved exactly by the matrices around it. */
public final class IpeReader {
  /** What the exact coordinates in an object's {@code custom} attribute begin with. */
  public static final String EXACT = "mwt ";

  /**
   * What a drawing's keywords begin with if its pages are shifted and scaled. A matrix follows,
   * which leads from a page to the true coordinates.
   */
  public static final String FITTED = "mwt-matrix ";

  private static final int MOST_MARKS = 5_000_000;
  private static final int MOST_DEPTH = 200;
  private static final int MOST_DIGITS = 8 * ExactPoints.MOST_EXPONENT;

  private final InputText source;
  private final XMLStreamReader xml;
  private final Map<String, List<IpePage.Mark>> symbols = new HashMap<>();
  private long made;
  private String layer = "";

  private IpeReader(InputText source, XMLStreamReader xml) {
    this.source = source;
    this.xml = xml;
  }

  /** Returns the pages; a copied selection is one. A fault is an {@link InputException}. */
  public static List<IpePage> read(InputText source) {
    String text = source.text();
    if (text.startsWith("%PDF") || text.startsWith("%!PS")) {
      throw new InputException(
          source.name,
          Code.SYNTAX,
          "this is PDF or PostScript; save it as .ipe, or convert it with ipetoipe -xml");
    }
    try {
      return new IpeReader(source, XmlInput.open(source.name, text)).pages();
    } catch (XMLStreamException e) {
      throw source.fault(
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
          "this is not an Ipe file in XML, or it is cut off: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s)^.*Message: ", "").strip());
    }
  }

  private List<IpePage> pages() throws XMLStreamException {
    if (!enter() || !Set.of("ipe", "ipeselection").contains(xml.getLocalName())) {
      throw source.fault(
          line(),
          "this is XML, but not an Ipe drawing: it begins with <" + xml.getLocalName() + ">");
    } else if (xml.getLocalName().equals("ipeselection")) {
      return List.of(page(Matrix.IDENTITY));
    }
    List<IpePage> pages = new ArrayList<>();
    Matrix fit = Matrix.IDENTITY;
    while (enter()) {
      String keywords = attribute("keywords", "");
      if (xml.getLocalName().equals("info") && keywords.startsWith(FITTED)) {
        fit = matrix(keywords.substring(FITTED.length()));
      }
      if (xml.getLocalName().equals("page")) {
        pages.add(page(fit));
      } else {
        page(Matrix.IDENTITY);
      }
    }
    return pages;
  }

  /** Moves to the next child, or returns false at the end of the parent. */
  private boolean enter() throws XMLStreamException {
    int event = xml.next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = xml.next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  private IpePage page(Matrix fit) throws XMLStreamException {
    IpePage page = new IpePage(source, line());
    layer = "";
    children(page, fit, 0);
    return page;
  }

  /** An object without a layer is on that of the one before it, and the first on the first. */
  private void children(IpePage page, Matrix outer, int depth) throws XMLStreamException {
    if (depth > MOST_DEPTH) {
      throw source.limit(line(), "groups lie at most " + MOST_DEPTH + " deep");
    }
    while (enter()) {
      if (xml.getLocalName().equals("layer")) {
        page.layers.add(attribute("name", ""));
        layer = page.layers.iterator().next();
      } else if (depth == 0 && !xml.getLocalName().equals("view")) {
        layer = attribute("layer", layer);
      }
      String own = attribute("matrix", "");
      Matrix matrix = own.isEmpty() ? outer : outer.after(matrix(own));
      bound(own.isEmpty() ? 0 : matrix.digits());
      element(page, matrix, depth);
    }
  }

  private void element(IpePage page, Matrix matrix, int depth) throws XMLStreamException {
    int line = line();
    String name = attribute("name", "");
    String custom = attribute("custom", "");
    String exact = custom.startsWith(EXACT) ? custom.substring(EXACT.length()) : "";
    if (!exact.isEmpty() && !xml.getLocalName().equals("use")) {
      page.exact.add(exact);
    }
    switch (xml.getLocalName()) {
      case "path" -> {
        boolean stroked = !attribute("stroke", "").isEmpty() || attribute("fill", "").isEmpty();
        String operators = xml.getElementText();
        if (stroked) {
          page.strokes.add(new IpePage.Stroke(layer, line, matrix, operators));
        }
      }
      case "text" ->
          page.texts.add(new IpePage.Text(matrix.apply(position()), xml.getElementText().strip()));
      case "symbol" -> {
        IpePage symbol = new IpePage(source, line);
        children(symbol, Matrix.IDENTITY, depth + 1);
        symbols.put(name, symbol.marks);
      }
      case "use" -> {
        use(page, name, matrix, exact);
        children(page, matrix, depth + 1);
      }
      default -> children(page, matrix, depth + 1);
    }
  }

  private void use(IpePage page, String name, Matrix matrix, String exact) {
    boolean mark = name.startsWith("mark/");
    List<IpePage.Mark> marks =
        mark
            ? List.of(new IpePage.Mark(ExactValues.restore(position(), exact), line()))
            : symbols.getOrDefault(name, List.of());
    made += marks.size();
    if (made > MOST_MARKS) {
      throw source.limit(line(), "there are more than " + Decimals.grouped(MOST_MARKS) + " marks");
    }
    Matrix whole = mark ? matrix : matrix.after(Matrix.shift(position()));
    for (IpePage.Mark each : marks) {
      Place place = whole.apply(each.place());
      bound(place.digits());
      page.marks.add(new IpePage.Mark(place, each.line()));
    }
  }

  private void bound(int digits) {
    if (digits > MOST_DIGITS) {
      throw source.limit(line(), "the matrices give an object too many digits");
    }
  }

  private Place position() {
    List<BigDecimal> at = numbers(attribute("pos", "0 0"), 2);
    return new Place(at.get(0), at.get(1));
  }

  private Matrix matrix(String text) {
    List<BigDecimal> m = numbers(text, 6);
    return new Matrix(m.get(0), m.get(1), m.get(2), m.get(3), m.get(4), m.get(5));
  }

  private List<BigDecimal> numbers(String text, int count) {
    List<String> words = IpePage.words(text);
    if (words.size() != count) {
      throw source.fault(line(), count + " numbers are needed in " + InputText.quote(text));
    }
    return words.stream().map(word -> source.decimal(word, this::line)).toList();
  }

  private String attribute(String name, String absent) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), absent);
  }

  private int line() {
    return xml.getLocation().getLineNumber();
  }
}
