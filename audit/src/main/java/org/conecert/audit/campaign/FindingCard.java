package org.conecert.audit.campaign;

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
import org.conecert.audit.Quality;
import org.conecert.report.Html;

/** One finding on the page: a line, which opens when a link leads to it. */
final class FindingCard {
    /** The colour of a refuted claim whose vectors meet the tolerance. */
    static final String NARROWLY = "narrowly";

    private static final int LONGEST_FILE_SHOWN = 1500;

    private final List<Html> facts = new ArrayList<>();

    private FindingCard() {}

    static String anchor(Entry entry) {
        return "run-" + entry.id();
    }

    static String colour(Entry entry) {
        Quality quality = entry.trial() == null ? null : entry.trial().quality();
        return entry.is(Ending.REFUTED) && quality != null && quality.withinTolerance() ? NARROWLY : entry.outcome();
    }

    static Html key(String colour) {
        return tagWith("i", Map.of("class", "key " + colour));
    }

    static Html of(Entry entry, Folder folder) {
        Trial trial = Objects.requireNonNull(entry.trial());
        Commands commands = new Commands(folder);
        FindingCard card = new FindingCard();
        card.run(trial);

        Exhibit exhibit = entry.exhibit();
        if (exhibit != null) {

            String verify = entry.is(Ending.REFUTED) ? "\n" + commands.verify(entry, exhibit) : "";
            card.add("To see it", tag("pre", commands.show(entry) + verify));
            card.small(entry, exhibit, folder);
        }
        card.add("Original", tag("pre", String.join("\n", commands.original(entry))));
        String gist = entry.is(Ending.REFUTED) ? "said " + trial.status() + ", but " : entry.outcome() + ": ";
        return Html.of(
                tagWith(
                        "div",
                        Map.of("class", "finding", "id", anchor(entry)),
                        key(colour(entry)),
                        link("#" + anchor(entry), entry.problem().name()),
                        " " + entry.solver().name() + " " + gist
                                + trial.reason().split(",? where |; ", 2)[0],
                        tagWith("dl", Map.of("class", "more"), card.facts)),
                "\n");
    }

    private void add(String name, Object... content) {
        facts.add(Html.of(tag("dt", name), tag("dd", content)));
    }

    private void run(Trial trial) {
        if (trial.ending() == Ending.REFUTED) {
            add("Claim", trial.claim());
        }
        add(trial.ending() == Ending.REFUTED ? "Proved" : "What happened", trial.reason());
        Quality quality = trial.quality();
        if (quality != null) {
            add(
                    "Quality",
                    String.format(
                            Locale.ROOT,
                            "the largest DIMACS error is %.1e, which is %s the tolerance",
                            quality.worst(),
                            quality.withinTolerance() ? "within" : "beyond"));
        }
        if (!trial.notes().isEmpty()) {
            add("Notes", String.join(" ", trial.notes()));
        }
    }

    private void small(Entry entry, Exhibit exhibit, Folder folder) {
        Trial original = Objects.requireNonNull(entry.trial());
        Size was = original.size();
        Size is = exhibit.trial().size();
        String place = "findings/" + entry.id() + "/";
        String size = is == null || was == null
                ? ""
                : ": " + is.inWords() + (is.equals(was) ? ", as large as the original" : ", from " + was.inWords());
        add(
                "Small file",
                link(place + exhibit.file(), exhibit.file()),
                entry.is(Ending.REFUTED) ? Html.of(" with its ", link(place + Exhibit.CERTIFICATE, "certificate")) : "",
                size,
                text(folder.finding(entry.index(), entry.solver()).resolve(exhibit.file())));
        if (entry.is(Ending.REFUTED) && !Objects.equals(is, was)) {
            add("Claim there", exhibit.trial().claim());
            add("Proved there", exhibit.trial().reason());
        }
        List<String> notes = new ArrayList<>(exhibit.trial().notes());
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
