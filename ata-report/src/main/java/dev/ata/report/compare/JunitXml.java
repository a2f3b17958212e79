package dev.ata.report.compare;

import dev.ata.compare.Contradiction;
import dev.ata.compare.Trial;
import dev.ata.compare.Trial.Status;
import dev.ata.report.text.Figures;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes {@code compare.xml}: a test case for each run, which fails if its claim is refuted. */
public final class JunitXml {
  private final XMLStreamWriter xml;

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static void write(ComparedInputs inputs, OutputStream stream) throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(stream, "UTF-8");
      new JunitXml(xml).document(inputs);
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void document(ComparedInputs inputs) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    if (inputs.isSeveral()) {
      xml.writeStartElement("testsuites");
      xml.writeCharacters("\n");
    }
    for (ComparedInput input : inputs.all()) {
      xml.writeStartElement("testsuite");
      attribute("name", "ata compare " + input.name());
      if (input instanceof ComparedInput.Solved solved) {
        runs(solved);
      } else if (input instanceof ComparedInput.Refused refused) {
        refusal(refused);
      }
      xml.writeCharacters("\n");
      xml.writeEndElement();
      xml.writeCharacters("\n");
    }
    xml.writeEndDocument();
  }

  private void refusal(ComparedInput.Refused input) throws XMLStreamException {
    attribute("tests", 1);
    attribute("failures", 0);
    attribute("errors", 1);
    attribute("skipped", 0);
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    attribute("classname", input.name());
    attribute("name", "input");
    xml.writeEmptyElement("error");
    attribute("message", input.message());
    xml.writeEndElement();
  }

  private void runs(ComparedInput.Solved comparison) throws XMLStreamException {
    attribute("tests", comparison.trials().size());
    attribute("failures", comparison.contradictions().size());
    attribute(
        "errors",
        comparison.trials().stream().filter(trial -> trial.status() == Status.FAILED).count());
    attribute(
        "skipped",
        comparison.trials().stream().filter(trial -> trial.status() == Status.SKIPPED).count());
    attribute(
        "time",
        comparison.trials().stream().mapToLong(trial -> trial.solveTime().toMillis()).sum() / 1e3);
    for (Trial trial : comparison.trials()) {
      xml.writeCharacters("\n  ");
      xml.writeStartElement("testcase");
      attribute("classname", comparison.name());
      attribute("name", trial);
      attribute("time", trial.solveTime().toMillis() / 1e3);
      outcome(comparison, trial);
      xml.writeEndElement();
    }
  }

  private void outcome(ComparedInput.Solved comparison, Trial trial) throws XMLStreamException {
    for (Contradiction contradiction : comparison.contradictions()) {
      if (contradiction.claimant().equals(trial)) {
        xml.writeEmptyElement("failure");
        attribute("type", contradiction.kind());
        attribute("message", contradiction.message());
      }
    }
    if (trial.status() == Status.FAILED || trial.status() == Status.SKIPPED) {
      xml.writeEmptyElement(trial.status() == Status.FAILED ? "error" : "skipped");
      attribute("message", trial.detail());
    } else {
      xml.writeStartElement("system-out");
      xml.writeCharacters(
          trial.status()
              + ", objective "
              + Figures.objective(trial.objective())
              + ", bound "
              + Figures.objective(trial.bound()));
      xml.writeEndElement();
    }
  }

  /** XML has no way to write some characters, so they become spaces. */
  private void attribute(String name, Object value) throws XMLStreamException {
    var text = new StringBuilder();
    value
        .toString()
        .codePoints()
        .forEach(
            code ->
                text.appendCodePoint(
                    code < ' '
                            || code == 0xfffe
                            || code == 0xffff
                            || Character.getType(code) == Character.SURROGATE
                        ? ' '
                        : code));
    xml.writeAttribute(name, text.toString());
  }
}
