package org.mwt.engine.io.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Writes the first sheet of an .xlsx workbook that has a table as text: row n is line n. */
final class ExcelSheet {
  private static final String WORKBOOK = "xl/workbook.xml";
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d[;, ]++-?\\d");

  private final String name;
  private final Map<String, byte[]> parts;
  private final int limit;
  private final List<String> strings = new ArrayList<>();

  private ExcelSheet(String name, Map<String, byte[]> parts, int limit) {
    this.name = name;
    this.parts = parts;
    this.limit = limit;
  }

  static boolean isAmong(Map<String, byte[]> parts) {
    return parts.containsKey(WORKBOOK);
  }

  static byte[] text(String name, Map<String, byte[]> parts, int limit, List<String> remarks)
      throws IOException {
    try {
      return new ExcelSheet(name, parts, limit).first(remarks).getBytes(StandardCharsets.UTF_8);
    } catch (XMLStreamException malformed) {
      throw new IOException(malformed);
    }
  }

  private String first(List<String> remarks) throws XMLStreamException {
    for (XMLStreamReader xml = open("xl/sharedStrings.xml"); seek(xml, "si", ""); ) {
      strings.add(content(xml, "si"));
    }
    Map<String, String> paths = new HashMap<>();
    for (XMLStreamReader xml = open("xl/_rels/workbook.xml.rels");
        seek(xml, "Relationship", ""); ) {
      paths.put(attribute(xml, "Id"), attribute(xml, "Target").replaceFirst("^(/xl/)?", "xl/"));
    }
    String chosen = "";
    String title = "";
    for (XMLStreamReader xml = open(WORKBOOK); !isTable(chosen) && seek(xml, "sheet", ""); ) {
      String text = rows(open(paths.getOrDefault(attribute(xml, "id"), "")));
      if (chosen.isBlank() || isTable(text)) {
        chosen = text;
        title = attribute(xml, "name");
      }
    }
    remarks.add(name + ": note: the sheet " + InputText.quote(title) + " is read");
    return chosen;
  }

  /** Whether three rows have two numbers each, unlike a cover sheet. */
  private static boolean isTable(String text) {
    return text.lines().filter(TWO_NUMBERS.asPredicate()).limit(3).count() == 3;
  }

  private String rows(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int line = 1; seek(xml, "row", ""); line++) {
      int number =
          attribute(xml, "r").matches("\\d{1,7}") ? Integer.parseInt(attribute(xml, "r")) : 0;
      for (; line < number; line++) {
        text.append('\n');
      }
      for (int column = 0; seek(xml, "c", "row"); column++) {
        String letters = attribute(xml, "r").replaceFirst("^([A-Z]{0,3}).*", "$1");
        int place = letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
        for (; column + 1 < place; column++) {
          text.append(';');
        }
        text.append(cell(attribute(xml, "t"), content(xml, "c"))).append(';');
        if (text.length() > limit) {
          throw InputText.tooLong(name, limit);
        }
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Excel stores seventeen digits of a double: 29.53 as 29.530000000000001. */
  private String cell(String type, String value) {
    if (!value.isEmpty() && (type.isEmpty() || type.equals("n"))) {
      return NumpyArray.shortest(Double.parseDouble(value), false);
    }
    String text = type.equals("s") ? strings.get(Integer.parseInt(value)) : value;
    return text.replaceAll("[\\s\";]", " ");
  }

  /** Returns the values and the texts up to the end of an element. */
  private static String content(XMLStreamReader xml, String element) throws XMLStreamException {
    StringBuilder content = new StringBuilder();
    while (seek(xml, "", element)) {
      if (xml.getLocalName().equals("v") || xml.getLocalName().equals("t")) {
        content.append(xml.getElementText());
      }
    }
    return content.toString();
  }

  /** Moves to the next element of a name, or of any if that is empty, unless the parent ends. */
  private static boolean seek(XMLStreamReader xml, String element, String parent)
      throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent)) {
        return false;
      } else if (event == XMLStreamConstants.START_ELEMENT
          && (element.isEmpty() || xml.getLocalName().equals(element))) {
        return true;
      }
    }
    return false;
  }

  private static String attribute(XMLStreamReader xml, String attribute) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }

  private XMLStreamReader open(String part) throws XMLStreamException {
    byte[] content = parts.get(part);
    return XmlInput.open(name, content == null ? "<none/>" : TextFile.decode(content).text());
  }
}
