package org.conecert.audit.campaign.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.conecert.audit.campaign.store.CampaignResults;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.RunOutcome;
import org.conecert.audit.campaign.store.RunRecord;
import org.conecert.io.InputException;
import org.conecert.io.output.OutputFile;

/** A suite for each solver and a case for each problem. A finding is a failure, and a bad file an error. */
public final class JUnitReport {
    private final XMLStreamWriter xml;
    private final ShellCommands commands;

    private JUnitReport(XMLStreamWriter xml, ShellCommands commands) {
        this.xml = xml;
        this.commands = commands;
    }

    static void write(CampaignResults results, Path file) throws InputException {
        OutputFile.writeText(file, out -> {
            try {
                XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
                new JUnitReport(xml, new ShellCommands(results.folder())).document(results);
                xml.flush();
            } catch (XMLStreamException failure) {
                throw new IOException(failure.getMessage(), failure);
            }
        });
    }

    private void document(CampaignResults results) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        suite("testsuites", "conecert campaign", results);
        for (Map.Entry<String, CampaignResults> solver : results.bySolver().entrySet()) {
            suite("testsuite", solver.getKey(), solver.getValue());
            for (RunRecord entry : solver.getValue().entries()) {
                testCase(entry);
            }
            xml.writeCharacters("\n");
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeCharacters("\n");
    }

    private void suite(String element, String name, CampaignResults results) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", legal(name));
        xml.writeAttribute("tests", Integer.toString(results.entries().size()));
        Map<String, CampaignResults> kinds = results.by(JUnitReport::element);
        xml.writeAttribute("failures", count(kinds, "failure"));
        xml.writeAttribute("errors", count(kinds, "error"));
        xml.writeAttribute("skipped", count(kinds, "skipped"));
    }

    private static String count(Map<String, CampaignResults> kinds, String element) {
        CampaignResults some = kinds.get(element);
        return Integer.toString(some == null ? 0 : some.entries().size());
    }

    private static String element(RunRecord entry) {
        if (entry.is(RunOutcome.UNREADABLE) || entry.is(RunOutcome.FAULT)) {
            return "error";
        }
        return entry.isFinding() ? "failure" : entry.is(RunOutcome.CONFIRMED) ? "" : "skipped";
    }

    private void testCase(RunRecord entry) throws XMLStreamException {
        JudgedRun judged = entry.judged();
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute(
                "classname", legal(entry.solver().name() + "." + entry.problem().family()));
        xml.writeAttribute("name", legal(entry.problem().name()));
        xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", judged == null ? 0 : judged.seconds()));
        if (!element(entry).isEmpty()) {
            xml.writeStartElement(element(entry));
            xml.writeAttribute("message", legal(entry.outcome() + ": " + entry.reason()));
            if (judged != null && entry.isFinding()) {
                xml.writeAttribute("type", entry.outcome());
                String claim = judged.claim().isEmpty() ? "" : "The claim: " + judged.claim() + "\n";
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
