package org.conecert.audit.campaign.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.conecert.audit.campaign.store.Assessment;
import org.conecert.audit.campaign.store.CampaignResults;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.RunOutcome;
import org.conecert.audit.campaign.store.RunRecord;
import org.conecert.audit.judge.Sentences;
import org.conecert.io.InputException;
import org.conecert.io.output.OutputFile;
import org.jspecify.annotations.Nullable;

/** A suite for each solver and a case for each problem. What fails the policy is a failure, and a bad file an error. */
public final class JUnitReport {
    private final XMLStreamWriter xml;
    private final ShellCommands commands;

    private final Assessment assessment;
    private final Set<String> names = new HashSet<>();

    private JUnitReport(XMLStreamWriter xml, Assessment assessment) {
        this.xml = xml;
        this.assessment = assessment;
        commands = new ShellCommands(assessment.results().folder());
    }

    static void write(Assessment assessment, Path file) throws InputException {
        OutputFile.writeText(file, out -> {
            try {
                XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
                new JUnitReport(xml, assessment).document(assessment.results());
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
        Map<String, CampaignResults> kinds = results.by(this::element);
        xml.writeAttribute("failures", count(kinds, "failure"));
        xml.writeAttribute("errors", count(kinds, "error"));
        xml.writeAttribute("skipped", count(kinds, "skipped"));
    }

    private static String count(Map<String, CampaignResults> kinds, String element) {
        CampaignResults some = kinds.get(element);
        return Integer.toString(some == null ? 0 : some.entries().size());
    }

    private String element(RunRecord entry) {
        if (entry.is(RunOutcome.UNREADABLE) || entry.is(RunOutcome.FAULT)) {
            return "error";
        }
        return assessment.fails(entry)
                ? "failure"
                : entry.is(RunOutcome.CONFIRMED) && assessment.breaches(entry).isEmpty() ? "" : "skipped";
    }

    private void testCase(RunRecord entry) throws XMLStreamException {
        JudgedRun judged = entry.judged();
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute(
                "classname", legal(entry.solver().name() + "." + entry.problem().family()));
        xml.writeAttribute("name", uniqueName(entry));
        xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", judged == null ? 0 : judged.seconds()));
        if (judged != null) {
            properties(judged);
        }
        String element = element(entry);
        String details =
                judged == null || (entry.failures().isEmpty() && judged.graded() == null) ? "" : details(entry, judged);
        if (!element.isEmpty()) {
            Assessment.Change change = assessment.change(entry);
            xml.writeStartElement(element);
            xml.writeAttribute(
                    "message",
                    legal(entry.outcome() + ": " + entry.reason()
                            + (entry.hasBadVectors() ? "; " + FindingCard.BAD_VECTORS : "")
                            + (judged == null || judged.graded() == null ? "" : "; " + judged.firmnessInWords())
                            + (change == null ? "" : "; " + change.label() + " against the baseline")));
            if (element.equals("failure")) {
                xml.writeAttribute(
                        "type",
                        entry.isFinding()
                                ? entry.outcome()
                                : assessment.breaches(entry).get(0).label());
                xml.writeCharacters(legal(details));
            }
            xml.writeEndElement();
        }
        if (!element.equals("failure") && !details.isEmpty()) {
            xml.writeStartElement("system-out");
            xml.writeCharacters(legal(details));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** Servers merge cases of one name, and files in different folders may share theirs. */
    private String uniqueName(RunRecord entry) {
        String plain = legal(entry.problem().name());
        String name = plain;
        for (int k = 2; !names.add(entry.solver().slug() + "/" + name); k++) {
            name = plain + " (" + k + ")";
        }
        return name;
    }

    private void properties(JudgedRun judged) throws XMLStreamException {
        JudgedRun.Graded graded = judged.graded();
        if (graded == null) {
            return;
        }
        xml.writeStartElement("properties");
        property("firmness", graded.firmness().label());
        property("distance", Sentences.figure(graded.distance()));
        property("margin", Sentences.figure(graded.margin()));
        xml.writeEndElement();
    }

    private void property(String name, @Nullable String value) throws XMLStreamException {
        if (value != null) {
            xml.writeEmptyElement("property");
            xml.writeAttribute("name", name);
            xml.writeAttribute("value", value);
        }
    }

    private String details(RunRecord entry, JudgedRun judged) {
        return Stream.of(
                        judged.claim().isEmpty() ? "" : "The claim: " + judged.claim(),
                        judged.firmnessInWords(),
                        entry.hasBadVectors() ? FindingCard.BAD_VECTORS : "",
                        commands.show(entry),
                        commands.alone(entry))
                .filter(line -> line != null && !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** XML has no way to write most control characters, or half of a surrogate pair. */
    private static String legal(String text) {
        return text.replaceAll("[^\\t\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", "?");
    }
}
