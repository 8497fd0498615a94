package org.setm.dsl.io.xlsx;

import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.setm.dsl.source.ReadingBudget;

/** Walks the elements of one part as they stream by, whatever their namespaces. */
final class Xml {
  private static final int DEEPEST = 200;
  private static final String LAZY = "com.ctc.wstx.lazyParsing";

  /** How a workbook writes the characters that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XMLStreamReader reader;
  private int depth;

  Xml(XMLInputFactory parsers, InputStream in) throws XMLStreamException {
    reader = parsers.createXMLStreamReader(in);
  }

  /** Aalto's, unless a program that embeds setm has chosen others. */
  static XMLInputFactory parsers() {
    XMLInputFactory parsers = XMLInputFactory.newFactory();
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    if (parsers.isPropertySupported(LAZY)) {
      // Lazy parsing reports malformed text with unchecked exceptions.
      parsers.setProperty(LAZY, false);
    }
    return parsers;
  }

  /** That of the current element: 1 for the root. */
  int depth() {
    return depth;
  }

  /** Moves to the next element inside the open one of that depth, or else to its end. */
  boolean nextWithin(int outer) throws XMLStreamException {
    while (reader.hasNext()) {
      ReadingBudget.tick();
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (++depth > DEEPEST) {
          throw new XMLStreamException("nested too deeply");
        }
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT && --depth < Math.max(1, outer)) {
        return false;
      }
    }
    throw new XMLStreamException("cut short");
  }

  boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** "" if the element lacks it. */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  int integer(String name, int absent) {
    String value = attribute(name);
    return value.isEmpty() ? absent : Integer.parseInt(value);
  }

  /** Reads to the end of the current element. */
  String text() throws XMLStreamException {
    depth--;
    return unescaped(reader.getElementText());
  }

  /** The runs of a string, without the phonetic guide that Japanese text carries. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int string = depth; nextWithin(string); ) {
      if (is("t")) {
        text.append(text());
      } else if (is("rPh")) {
        skip();
      }
    }
    return text.toString();
  }

  void skip() throws XMLStreamException {
    int element = depth;
    while (nextWithin(element)) {
      // Nothing in it counts.
    }
  }

  static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }
}
