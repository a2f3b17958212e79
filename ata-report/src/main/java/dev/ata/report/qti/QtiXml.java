package dev.ata.report.qti;

import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a test as XML. QTI 3.0 has the structure of 2.1, under other spellings. */
public final class QtiXml {
  private static final String COMMENT =
      " Written by ata export. The next export into this folder replaces it. ";

  /** How every file starts, by which a later export knows it. */
  public static final String START =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!--" + COMMENT + "-->";

  private static final String NAMESPACE_2 = "http://www.imsglobal.org/xsd/imsqti_v2p1";
  private static final String SCHEMA_2 = "http://www.imsglobal.org/xsd/qti/qtiv2p1/imsqti_v2p1.xsd";
  private static final String NAMESPACE_3 = "http://www.imsglobal.org/xsd/imsqtiasi_v3p0";
  private static final String SCHEMA_3 =
      "https://purl.imsglobal.org/spec/qti/v3p0/schema/xsd/imsqti_asiv3p0_v1p0.xsd";

  /** What XML cannot hold, or would not give back from an attribute. */
  private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private final XMLStreamWriter xml;
  private final boolean isVersion3;
  private int depth;

  private QtiXml(XMLStreamWriter xml, boolean isVersion3) {
    this.xml = xml;
    this.isVersion3 = isVersion3;
  }

  /** Writes UTF-8. The stream is flushed and left open. */
  public static void write(AssessmentTest test, boolean isVersion3, OutputStream stream)
      throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(stream, "UTF-8");
      new QtiXml(xml, isVersion3).test(test);
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
    }
  }

  private void test(AssessmentTest test) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    newLine();
    xml.writeComment(COMMENT);
    open("assessmentTest", "qti-assessment-test");
    String namespace = isVersion3 ? NAMESPACE_3 : NAMESPACE_2;
    xml.writeDefaultNamespace(namespace);
    xml.writeNamespace("xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
    xml.writeAttribute(
        "xsi",
        XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI,
        "schemaLocation",
        namespace + " " + (isVersion3 ? SCHEMA_3 : SCHEMA_2));
    xml.writeAttribute("identifier", test.identifier());
    title(test.title());
    open("testPart", "qti-test-part");
    xml.writeAttribute("identifier", test.partIdentifier());
    xml.writeAttribute(isVersion3 ? "navigation-mode" : "navigationMode", "linear");
    xml.writeAttribute(isVersion3 ? "submission-mode" : "submissionMode", "individual");
    for (AssessmentTest.Section section : test.sections()) {
      section(section);
    }
    close();
    close();
    newLine();
  }

  private void section(AssessmentTest.Section section) throws XMLStreamException {
    open("assessmentSection", "qti-assessment-section");
    xml.writeAttribute("identifier", section.identifier());
    title(section.title());
    xml.writeAttribute("visible", Boolean.toString(!section.isSet()));
    if (section.isSet()) {
      xml.writeAttribute(isVersion3 ? "keep-together" : "keepTogether", "true");
    }
    for (AssessmentTest.Part part : section.parts()) {
      if (part instanceof AssessmentTest.ItemRef item) {
        newLine();
        xml.writeEmptyElement(isVersion3 ? "qti-assessment-item-ref" : "assessmentItemRef");
        xml.writeAttribute("identifier", item.identifier());
        xml.writeAttribute("href", item.href());
      } else {
        section((AssessmentTest.Section) part);
      }
    }
    close();
  }

  private void title(String text) throws XMLStreamException {
    xml.writeAttribute("title", UNWRITABLE.matcher(text).replaceAll("\ufffd"));
  }

  private void open(String name2, String name3) throws XMLStreamException {
    newLine();
    xml.writeStartElement(isVersion3 ? name3 : name2);
    depth++;
  }

  private void close() throws XMLStreamException {
    depth--;
    newLine();
    xml.writeEndElement();
  }

  private void newLine() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }
}
