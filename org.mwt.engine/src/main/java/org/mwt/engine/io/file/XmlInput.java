package org.mwt.engine.io.file;

import java.io.StringReader;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mwt.engine.finding.Code;

/** Opens XML so that nothing outside its text is ever read. */
public final class XmlInput {
  private static final Pattern PLAIN =
      Pattern.compile("<!DOCTYPE[\\w\\s]*+(\"[^\"]*+\"\\s*+|'[^']*+'\\s*+){0,2}>\\s*+<");

  private XmlInput() {}

  /**
   * Throws if a file's DOCTYPE declares anything itself, or is cut off: the JDK's parser would then
   * print to standard error.
   */
  public static XMLStreamReader open(String file, String text) throws XMLStreamException {
    int start = text.indexOf("<!DOCTYPE");
    if (start >= 0 && !PLAIN.matcher(text).region(start, text.length()).lookingAt()) {
      long line = text.substring(0, start + 1).lines().count();
      throw new InputException(file, line, Code.SYNTAX, "the DOCTYPE is cut off, or is not Ipe's");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // A declaration must come first, but the lines before it still count.
    return factory.createXMLStreamReader(
        new StringReader(text.replaceFirst("^(\\s*+)<\\?xml[^>]*+>", "$1")));
  }
}
