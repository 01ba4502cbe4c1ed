package org.mwt.engine.picture.scene;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Position;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.number.Decimals;

/** A thin layer over StAX for the picture writers: one element on each line. */
final class Xml {
  private static final MathContext DRAWING = new MathContext(10);

  private final XMLStreamWriter out;

  /** A document's body. */
  interface Body {
    void write(Xml xml) throws XMLStreamException;
  }

  private Xml(XMLStreamWriter out) {
    this.out = out;
  }

  static Content document(Body body) {
    return writer -> {
      try {
        XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(writer);
        body.write(new Xml(out));
        out.flush();
      } catch (XMLStreamException e) {
        throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
      }
    };
  }

  void prolog(String doctype) throws XMLStreamException {
    out.writeStartDocument("1.0");
    out.writeCharacters("\n");
    out.writeDTD(doctype);
    out.writeCharacters("\n");
  }

  /** Opens an element. The attributes are names and values in turn. */
  void open(String name, String... attributes) throws XMLStreamException {
    out.writeStartElement(name);
    attributes(attributes);
    out.writeCharacters("\n");
  }

  void close() throws XMLStreamException {
    out.writeEndElement();
    out.writeCharacters("\n");
  }

  void empty(String name, String... attributes) throws XMLStreamException {
    out.writeEmptyElement(name);
    attributes(attributes);
    out.writeCharacters("\n");
  }

  void text(String name, String text, String... attributes) throws XMLStreamException {
    out.writeStartElement(name);
    attributes(attributes);
    out.writeCharacters(text);
    close();
  }

  private void attributes(String... attributes) throws XMLStreamException {
    for (int i = 0; i < attributes.length; i += 2) {
      out.writeAttribute(attributes[i], attributes[i + 1]);
    }
  }

  /** Replaces the control characters that XML cannot hold. */
  static String legal(String text) {
    return text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ");
  }

  /** Writes a measure of the drawing, which is not exact. */
  static String number(double value) {
    return Decimals.plain(new BigDecimal(value, DRAWING));
  }

  /** Writes a position exactly, as "x y". */
  static String exact(Position position) {
    return position instanceof Point point
        ? Grid.text(point.x()) + " " + Grid.text(point.y())
        : Decimals.plain(position.exactX()) + " " + Decimals.plain(position.exactY());
  }

  /** Writes the six numbers of a motion's matrix. */
  static String matrix(Pose pose) {
    String rotation =
        switch (pose.heading()) {
          case EAST -> "1 0 0 1 ";
          case NORTH -> "0 1 -1 0 ";
          case WEST -> "-1 0 0 -1 ";
          case SOUTH -> "0 -1 1 0 ";
        };
    return rotation + exact(pose.position());
  }
}
