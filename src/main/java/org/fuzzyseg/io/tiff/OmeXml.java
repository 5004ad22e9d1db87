package org.fuzzyseg.io.tiff;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.option.Units;

/**
 * What OME-XML says about planes, axes and scale.
 *
 * @param uuid the identity of the file that holds the XML; may be empty
 * @param companion the file that holds the metadata in this one's stead; may be empty
 */
record OmeXml(String uuid, String companion, List<OmeImage> images) {
  static OmeXml parse(String text) throws FormatException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      return parse(factory.createXMLStreamReader(new StringReader(text.strip())));
    } catch (XMLStreamException | RuntimeException e) {
      throw FormatException.damaged("its OME metadata are not valid XML");
    }
  }

  private static OmeXml parse(XMLStreamReader xml) throws XMLStreamException {
    String uuid = "";
    String companion = "";
    String name = "";
    List<OmeImage> images = new ArrayList<>();
    List<OmeImage.Run> runs = new ArrayList<>();
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "OME" -> uuid = text(xml, "UUID");
        case "BinaryOnly" -> companion = text(xml, "MetadataFile");
        case "Image" -> name = text(xml, "Name");
        case "Pixels" -> {
          runs = new ArrayList<>();
          images.add(new OmeImage(name, attributes(xml), runs));
        }
        case "TiffData" -> runs.add(run(xml));
        default -> {}
      }
    }
    return new OmeXml(uuid, companion, images);
  }

  private static OmeImage.Run run(XMLStreamReader xml) throws XMLStreamException {
    Dims first =
        new Dims(0, 0, count(xml, "FirstC", 0), count(xml, "FirstZ", 0), count(xml, "FirstT", 0));
    int page = count(xml, "IFD", 0);
    int implied = count(xml, "NumPlanes", text(xml, "IFD").isEmpty() ? -1 : 1);
    int count = count(xml, "PlaneCount", implied);
    return xml.nextTag() == XMLStreamConstants.START_ELEMENT
        ? new OmeImage.Run(first, page, count, text(xml, "FileName"), xml.getElementText().strip())
        : new OmeImage.Run(first, page, count, "", "");
  }

  private static Map<String, String> attributes(XMLStreamReader xml) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return attributes;
  }

  private static String text(XMLStreamReader xml, String attribute) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }

  private static int count(XMLStreamReader xml, String attribute, int otherwise) {
    double value = Units.number(xml.getAttributeValue(null, attribute));
    return value >= 0 ? (int) value : otherwise;
  }
}
