package org.conecert.audit.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.conecert.io.InputException;
import org.conecert.io.output.OutputFile;

/** A suite for each solver and a case for each problem. A finding is a failure, and a bad file an error. */
final class JUnit {
    private final XMLStreamWriter xml;
    private final Commands commands;

    private JUnit(XMLStreamWriter xml, Commands commands) {
        this.xml = xml;
        this.commands = commands;
    }

    static void write(Standing standing, Path file) throws InputException {
        OutputFile.writeText(file, out -> {
            try {
                XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
                new JUnit(xml, new Commands(standing.folder())).document(standing);
                xml.flush();
            } catch (XMLStreamException failure) {
                throw new IOException(failure.getMessage(), failure);
            }
        });
    }

    private void document(Standing standing) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        suite("testsuites", "conecert campaign", standing);
        for (Map.Entry<String, Standing> solver : standing.bySolver().entrySet()) {
            suite("testsuite", solver.getKey(), solver.getValue());
            for (Entry entry : solver.getValue().entries()) {
                testCase(entry);
            }
            xml.writeCharacters("\n");
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeCharacters("\n");
    }

    private void suite(String element, String name, Standing standing) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", legal(name));
        xml.writeAttribute("tests", Integer.toString(standing.entries().size()));
        Map<String, Standing> kinds = standing.by(JUnit::element);
        xml.writeAttribute("failures", count(kinds, "failure"));
        xml.writeAttribute("errors", count(kinds, "error"));
        xml.writeAttribute("skipped", count(kinds, "skipped"));
    }

    private static String count(Map<String, Standing> kinds, String element) {
        Standing some = kinds.get(element);
        return Integer.toString(some == null ? 0 : some.entries().size());
    }

    private static String element(Entry entry) {
        if (entry.is(Ending.UNREADABLE) || entry.is(Ending.FAULT)) {
            return "error";
        }
        return entry.isFinding() ? "failure" : entry.is(Ending.CONFIRMED) ? "" : "skipped";
    }

    private void testCase(Entry entry) throws XMLStreamException {
        Trial trial = entry.trial();
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute(
                "classname", legal(entry.solver().name() + "." + entry.problem().family()));
        xml.writeAttribute("name", legal(entry.problem().name()));
        xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", trial == null ? 0 : trial.seconds()));
        if (!element(entry).isEmpty()) {
            xml.writeStartElement(element(entry));
            xml.writeAttribute("message", legal(entry.outcome() + ": " + entry.reason()));
            if (trial != null && entry.isFinding()) {
                xml.writeAttribute("type", entry.outcome());
                String claim = trial.claim().isEmpty() ? "" : "The claim: " + trial.claim() + "\n";
                xml.writeCharacters(legal(claim + commands.show(entry)));
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** XML has no way to write most control characters, or half of a surrogate pair. */
    private static String legal(String text) {
        return text.replaceAll("[^\\t\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", "?");
    }
}
