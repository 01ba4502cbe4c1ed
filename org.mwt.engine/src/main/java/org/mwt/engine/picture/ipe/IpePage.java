package org.mwt.engine.picture.ipe;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.DocumentType;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.picture.ipe.Matrix.Place;
import org.mwt.engine.picture.scene.IpeWriter;

/**
 * The stroked paths and the labels of one page of an Ipe file, each with the matrices of its groups
 * composed.
 */
final class IpePage {
  private static final int MOST_DEPTH = 200;
  private static final int MOST_DIGITS = 40;

  final List<Stroke> strokes = new ArrayList<>();
  final List<Text> texts = new ArrayList<>();
  final Set<String> layers = new LinkedHashSet<>();
  final ExactValues exact = new ExactValues();

  private final String file;
  private String layer = "";

  /** A path whose operators have not been read yet. */
  record Stroke(String layer, int line, Matrix matrix, String operators) {}

  record Text(Place place, String text) {}

  /** Reads the page with this number from 1. Nothing outside the text is ever opened. */
  IpePage(String file, String text, int number) {
    this.file = file;
    if (text.startsWith("%PDF") || text.startsWith("%!PS")) {
      throw new InputException(
          file,
          Code.SYNTAX,
          "this is PDF or PostScript; save it as .ipe, or convert it with ipetoipe -xml");
    }
    DocumentType.check(file, text);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    String body = text.stripLeading();
    String skipped = text.substring(0, text.length() - body.length());
    try {
      // A declaration must come first, but the lines before it still count.
      read(
          factory.createXMLStreamReader(
              new StringReader(skipped + body.replaceFirst("^<\\?xml[^>]*>", ""))),
          number);
    } catch (XMLStreamException malformed) {
      String reason =
          "this is not an Ipe file in XML: "
              + String.valueOf(malformed.getMessage()).replaceFirst("(?s)^.*Message: ", "").strip();
      throw new InputException(
          file,
          malformed.getLocation() == null
              ? 1
              : Math.max(1, malformed.getLocation().getLineNumber()),
          Code.SYNTAX,
          reason);
    }
  }

  private void read(XMLStreamReader xml, int number) throws XMLStreamException {
    int pages = 0;
    boolean root = true;
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        if (root && !xml.getLocalName().equals("ipe")) {
          throw fault(
              line(xml),
              "this is not an Ipe file: it begins with <" + xml.getLocalName() + ">, not <ipe>");
        }
        root = false;
        if (xml.getLocalName().equals("page") && ++pages == number) {
          children(xml, Matrix.IDENTITY, 0);
        }
      }
    }
    if (pages < number) {
      throw new InputException(
          file, Code.UNRESOLVED, "there is no page " + number + "; the drawing has " + pages);
    }
  }

  private void children(XMLStreamReader xml, Matrix outer, int depth) throws XMLStreamException {
    if (depth > MOST_DEPTH) {
      throw new InputException(
          file, line(xml), Code.LIMIT, "groups lie at most " + MOST_DEPTH + " deep");
    }
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        element(xml, outer, depth);
      }
    }
  }

  /** An object without a layer is on that of the one before it, and the first on the first. */
  private void element(XMLStreamReader xml, Matrix outer, int depth) throws XMLStreamException {
    int line = line(xml);
    String kind = xml.getLocalName();
    if (kind.equals("layer")) {
      attribute(xml, "name").ifPresent(layers::add);
      layer = layers.stream().findFirst().orElse("");
    } else if (depth == 0 && !kind.equals("view")) {
      layer = attribute(xml, "layer").orElse(layer);
    }
    Matrix matrix =
        attribute(xml, "matrix")
            .map(text -> numbers(text, 6, line))
            .map(
                m ->
                    outer.after(
                        new Matrix(m.get(0), m.get(1), m.get(2), m.get(3), m.get(4), m.get(5))))
            .orElse(outer);
    attribute(xml, "custom")
        .filter(custom -> custom.startsWith(IpeWriter.EXACT))
        .ifPresent(custom -> remember(custom.substring(IpeWriter.EXACT.length())));
    if (kind.equals("path")) {
      boolean stroked = attribute(xml, "stroke").isPresent() || attribute(xml, "fill").isEmpty();
      String operators = xml.getElementText();
      if (stroked) {
        strokes.add(new Stroke(layer, line, matrix, operators));
      }
    } else if (kind.equals("text")) {
      List<BigDecimal> position = numbers(attribute(xml, "pos").orElse("0 0"), 2, line);
      texts.add(
          new Text(
              matrix.apply(new Place(position.get(0), position.get(1))),
              xml.getElementText().strip()));
    } else {
      children(xml, matrix, depth + 1);
    }
  }

  /** Other programs use the attribute too, so what is not ours is passed over. */
  private void remember(String custom) {
    List<BigDecimal> numbers =
        words(custom).stream().flatMap(word -> parse(word).stream()).toList();
    for (int i = 0; i + 1 < numbers.size(); i += 2) {
      exact.add(new Place(numbers.get(i), numbers.get(i + 1)));
    }
  }

  /**
   * Returns the polylines of a path, in the coordinates of the page. A closed one ends where it
   * began.
   */
  List<List<Place>> polylines(Stroke stroke) {
    List<List<Place>> polylines = new ArrayList<>();
    List<BigDecimal> operands = new ArrayList<>();
    for (String word : words(stroke.operators())) {
      if (word.length() > 1 || !Character.isLetter(word.charAt(0))) {
        operands.add(number(word, stroke.line()));
        continue;
      }
      if (!"mlh".contains(word)) {
        throw fault(
            stroke.line(),
            "this path is curved, and a boundary has only straight edges; put the boundaries on a layer named boundary, or name theirs with --layer");
      }
      if (operands.size() != (word.equals("h") ? 0 : 2)
          || (polylines.isEmpty() && !word.equals("m"))) {
        throw fault(
            stroke.line(),
            "this path is malformed at "
                + word
                + "; it must be X Y m, then X Y l for each further point");
      }
      if (word.equals("m")) {
        polylines.add(new ArrayList<>());
      }
      List<Place> current = polylines.get(polylines.size() - 1);
      current.add(
          word.equals("h")
              ? current.get(0)
              : stroke.matrix().apply(exact.restore(new Place(operands.get(0), operands.get(1)))));
      operands.clear();
    }
    if (!operands.isEmpty()) {
      throw fault(stroke.line(), "this path ends in numbers without an operator");
    }
    return polylines;
  }

  private List<BigDecimal> numbers(String text, int count, int line) {
    List<String> words = words(text);
    if (words.size() != count) {
      throw fault(line, count + " numbers are needed where this object has " + words.size());
    }
    return words.stream().map(word -> number(word, line)).toList();
  }

  private BigDecimal number(String word, int line) {
    return parse(word)
        .orElseThrow(
            () ->
                fault(
                    line,
                    word.substring(0, Math.min(word.length(), MOST_DIGITS))
                        + " is not a number of at most "
                        + MOST_DIGITS
                        + " digits, such as -2.7"));
  }

  private static Optional<BigDecimal> parse(String word) {
    try {
      return Optional.of(word)
          .filter(text -> text.length() <= MOST_DIGITS)
          .map(BigDecimal::new)
          .filter(value -> Math.abs((long) value.scale()) <= MOST_DIGITS);
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }

  private static List<String> words(String text) {
    return Pattern.compile("\\s+").splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  private static Optional<String> attribute(XMLStreamReader xml, String name) {
    return Optional.ofNullable(xml.getAttributeValue(null, name));
  }

  private static int line(XMLStreamReader xml) {
    return xml.getLocation().getLineNumber();
  }

  private InputException fault(int line, String reason) {
    return new InputException(file, line, Code.SYNTAX, reason);
  }
}
