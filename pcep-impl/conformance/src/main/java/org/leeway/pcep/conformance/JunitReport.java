package org.leeway.pcep.conformance;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Results as JUnit XML, in which a case that is not applicable is a skipped test. */
public final class JunitReport {
    private JunitReport() {
    }

    /** Writes one test suite to a UTF-8 writer. If the run left cases out, {@code notRun} of them, that is an error. */
    public static void write(List<Result> results, int notRun, Writer out) throws IOException {
        try {
            final var xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument();
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "PCEP conformance");
            xml.writeAttribute("tests", String.valueOf(results.size() + Integer.signum(notRun)));
            xml.writeAttribute("failures", String.valueOf(TextReport.count(results, Verdict.FAIL)));
            xml.writeAttribute("errors", String.valueOf(Integer.signum(notRun)));
            xml.writeAttribute("skipped", String.valueOf(TextReport.count(results, Verdict.NOT_APPLICABLE)));
            xml.writeCharacters("\n");
            for (var result : results) {
                writeCase(result, xml);
            }
            if (notRun > 0) {
                xml.writeStartElement("testcase");
                xml.writeAttribute("name", "complete run");
                xml.writeEmptyElement("error");
                xml.writeAttribute("message", notRun + " cases were not run");
                xml.writeEndElement();
            }
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static void writeCase(Result result, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", result.testCase().requirement().text());
        xml.writeAttribute("name", result.testCase().id());
        xml.writeAttribute("time", String.valueOf(result.duration().toMillis() / 1000.0));
        if (result.verdict() != Verdict.PASS) {
            xml.writeEmptyElement(result.verdict() == Verdict.FAIL ? "failure" : "skipped");
            xml.writeAttribute("message", result.reason());
        }
        xml.writeStartElement("system-out");
        xml.writeCharacters(String.join("\n", TextReport.describe(result, true)));
        xml.writeEndElement();
        xml.writeEndElement();
        xml.writeCharacters("\n");
    }
}
