package org.pafkit.internal.xlsx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * Copies a part that POI has made through StAX, and adds what POI does not hold: a sheet's cells,
 * the defined names, and the Normal style.
 */
final class PartWriter {
  /** Writes some elements. */
  interface Content {
    void writeTo(XMLStreamWriter xml) throws XMLStreamException;
  }

  private final Map<String, Content> replaced = new HashMap<>();
  private final Map<String, Content> following = new HashMap<>();

  /** Has this written in the place of an element that POI leaves empty. */
  void replace(String element, Content content) {
    replaced.put(element, content);
  }

  void after(String element, Content content) {
    following.put(element, content);
  }

  void copy(byte[] part, Writer out) throws IOException {
    try {
      XMLStreamReader in =
          XMLInputFactory.newDefaultFactory().createXMLStreamReader(new ByteArrayInputStream(part));
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      while (in.next() != XMLStreamConstants.END_DOCUMENT) {
        step(in, xml);
      }
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    if (!replaced.isEmpty() || !following.isEmpty()) {
      throw new IllegalStateException("POI wrote no " + replaced.keySet() + following.keySet());
    }
  }

  private void step(XMLStreamReader in, XMLStreamWriter xml) throws XMLStreamException {
    if (in.isCharacters()) {
      xml.writeCharacters(in.getText());
    } else if (in.isEndElement()) {
      xml.writeEndElement();
      Content content = following.remove(in.getLocalName());
      if (content != null) {
        content.writeTo(xml);
      }
    } else if (in.isStartElement()) {
      Content content = replaced.remove(in.getLocalName());
      if (content == null) {
        start(in, xml);
      } else {
        in.nextTag();
        content.writeTo(xml);
      }
    }
  }

  private static void start(XMLStreamReader in, XMLStreamWriter xml) throws XMLStreamException {
    xml.writeStartElement(
        in.getName().getPrefix(), in.getLocalName(), in.getName().getNamespaceURI());
    for (int i = 0; i < in.getNamespaceCount(); i++) {
      xml.writeNamespace(in.getNamespacePrefix(i), in.getNamespaceURI(i));
    }
    for (int i = 0; i < in.getAttributeCount(); i++) {
      QName name = in.getAttributeName(i);
      xml.writeAttribute(
          name.getPrefix(), name.getNamespaceURI(), name.getLocalPart(), in.getAttributeValue(i));
    }
  }
}
