package org.conecert.audit.campaign.report;

import static org.conecert.report.Html.link;
import static org.conecert.report.Html.tag;
import static org.conecert.report.Html.tagWith;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.conecert.audit.Firmness;
import org.conecert.audit.Quality;
import org.conecert.audit.campaign.plan.FailureKind;
import org.conecert.audit.campaign.store.CampaignFolder;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.ProblemSize;
import org.conecert.audit.campaign.store.RunOutcome;
import org.conecert.audit.campaign.store.RunRecord;
import org.conecert.audit.campaign.store.ShrunkProblem;
import org.conecert.report.Html;

/** One finding on the page: a line, which opens when a link leads to it. */
final class FindingCard {
    static final String BAD_VECTORS = "bad vectors: they miss the solver's own tolerance, under a status of success";

    private static final int LONGEST_FILE_SHOWN = 1500;

    private final List<Html> facts = new ArrayList<>();

    private FindingCard() {}

    static String anchor(RunRecord entry) {
        return "run-" + entry.id();
    }

    static String colour(RunRecord entry) {
        if (entry.is(RunOutcome.REFUTED)) {
            return Objects.requireNonNull(entry.firmness()).label();
        }
        return entry.hasBadVectors() ? FailureKind.BAD_VECTORS.label() : entry.outcome();
    }

    static Html key(String colour) {
        return tagWith("i", Map.of("class", "key " + colour));
    }

    static Html of(RunRecord entry, CampaignFolder folder) {
        JudgedRun judged = Objects.requireNonNull(entry.judged());
        ShellCommands commands = new ShellCommands(folder);
        FindingCard card = new FindingCard();
        card.run(judged);

        ShrunkProblem shrunk = entry.shrunk();
        if (shrunk != null) {

            String verify = entry.is(RunOutcome.REFUTED) ? "\n" + commands.verify(entry, shrunk) : "";
            card.add("To see it", tag("pre", commands.show(entry) + verify));
            String alone = commands.alone(entry);
            if (alone != null) {
                card.add(
                        "Solver alone",
                        tag("pre", alone),
                        link("findings/" + entry.id() + "/" + shrunk.script(), "The script"));
            }
            card.small(entry, shrunk, folder);
        }
        card.add("Original", tag("pre", String.join("\n", commands.original(entry))));
        Path proof = Files.exists(folder.proof(entry.index(), entry.solver()))
                ? folder.proof(entry.index(), entry.solver())
                : folder.proof(entry.index());
        if (entry.is(RunOutcome.REFUTED)) {
            card.add("Its proof", link("proofs/" + proof.getFileName(), String.valueOf(proof.getFileName())));
        }
        return Html.of(
                tagWith(
                        "div",
                        Map.of("class", "finding", "id", anchor(entry)),
                        key(colour(entry)),
                        link("#" + anchor(entry), entry.problem().name()),
                        " " + entry.solver().name() + " " + gist(judged),
                        tagWith("dl", Map.of("class", "more"), card.facts)),
                "\n");
    }

    private static String gist(JudgedRun judged) {
        String reason = judged.reason().split(",? where |; ", 2)[0];
        if (judged.outcome() != RunOutcome.REFUTED) {
            return judged.outcome().isFinding()
                    ? judged.outcome().label() + ": " + reason
                    : "said " + judged.status() + ", with vectors that miss its own tolerance";
        }
        return "said " + judged.status()
                + (judged.firmness() == Firmness.FRAGILE
                        ? ": " + judged.firmnessInWords().split(": ", 2)[1]
                        : ", but " + reason);
    }

    private void add(String name, Object... content) {
        facts.add(Html.of(tag("dt", name), tag("dd", content)));
    }

    private void run(JudgedRun judged) {
        if (!judged.claim().isEmpty()) {
            add("Claim", judged.claim());
        }
        add(judged.claim().isEmpty() ? "What happened" : "Proved", judged.reason());
        if (judged.graded() != null) {
            add("Firmness", judged.firmnessInWords());
        }
        Quality quality = judged.quality();
        if (quality != null) {
            add(
                    "Quality",
                    String.format(
                            Locale.ROOT,
                            "the largest DIMACS error is %.1e, which is %s the tolerance",
                            quality.worst(),
                            quality.withinTolerance() ? "within" : "beyond"),
                    judged.hasBadVectors() ? "; " + BAD_VECTORS : "");
        }
        if (!judged.notes().isEmpty()) {
            add("Notes", String.join(" ", judged.notes()));
        }
    }

    private void small(RunRecord entry, ShrunkProblem shrunk, CampaignFolder folder) {
        JudgedRun original = Objects.requireNonNull(entry.judged());
        ProblemSize was = original.size();
        ProblemSize is = shrunk.judged().size();
        String place = "findings/" + entry.id() + "/";
        String size = is == null || was == null
                ? ""
                : ": " + is.inWords() + (is.equals(was) ? ", as large as the original" : ", from " + was.inWords());
        add(
                "Small file",
                link(place + shrunk.file(), shrunk.file()),
                entry.is(RunOutcome.REFUTED)
                        ? Html.of(" with its ", link(place + ShrunkProblem.CERTIFICATE, "certificate"))
                        : "",
                size,
                text(folder.finding(entry.index(), entry.solver()).resolve(shrunk.file())));
        if (entry.is(RunOutcome.REFUTED) && !Objects.equals(is, was)) {
            add("Claim there", shrunk.judged().claim());
            add(
                    "Proved there",
                    shrunk.judged().reason(),
                    shrunk.judged().graded() == null
                            ? ""
                            : "; " + shrunk.judged().firmnessInWords());
        }
        List<String> notes = new ArrayList<>(shrunk.judged().notes());
        notes.removeAll(original.notes());
        if (!notes.isEmpty()) {
            add("Notes there", String.join(" ", notes));
        }
    }

    /** A short file is part of the page, which then shows the finding wherever it is sent. */
    private static Object text(Path file) {
        try {
            return Files.size(file) <= LONGEST_FILE_SHOWN ? tag("pre", Files.readString(file)) : "";
        } catch (IOException gone) {
            return " (the file cannot be read)";
        }
    }
}
