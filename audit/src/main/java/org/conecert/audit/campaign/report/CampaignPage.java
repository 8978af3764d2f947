package org.conecert.audit.campaign.report;

import static org.conecert.report.Html.link;
import static org.conecert.report.Html.tag;
import static org.conecert.report.Html.tagWith;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.conecert.audit.campaign.plan.FailureKind;
import org.conecert.audit.campaign.plan.Plan;
import org.conecert.audit.campaign.store.Assessment;
import org.conecert.audit.campaign.store.CampaignResults;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.RunRecord;
import org.conecert.audit.judge.Sentences;
import org.conecert.io.InputException;
import org.conecert.report.Drawing;
import org.conecert.report.Html;
import org.conecert.report.Page;
import org.conecert.report.Plot;

/** The campaign on one page: solvers against families, the plots, and the findings. */
public final class CampaignPage {
    /** For one solver and one family. The table has the rest. */
    private static final int MOST_SHOWN = 200;

    /** The classes of the style, in the order of a bar. */
    private static final List<String> COLOURS = List.of(
            "confirmed",
            "bad-vectors",
            "firm",
            "unclear",
            "fragile",
            "crashed",
            "timed-out",
            "no-claim",
            "undecided",
            "unreadable",
            "fault",
            "unsupported",
            "pending");

    private static final String STYLE = """
            nav a { margin-right: 1.2rem; }
            #matrix table { width: 100%; table-layout: fixed; min-width: 44rem; }
            #matrix td, #matrix th { overflow-wrap: anywhere; padding: 0.55rem 0.7rem; }
            #matrix th:first-child { width: 9.5rem; }
            #matrix tbody tr:first-child { background: #f6f8fa; }
            .bar { display: flex; height: 0.6rem; margin: 0.35rem 0; border-radius: 3px; overflow: hidden; }
            .counts { color: #566070; font-size: 0.8rem; line-height: 1.3; }
            .squares { display: flex; flex-wrap: wrap; gap: 2px; margin-top: 0.4rem; }
            .squares a, .key { display: inline-block; width: 0.75rem; height: 0.75rem; border-radius: 2px; }
            .squares a:hover, .squares a:focus { outline: 2px solid #1c2430; }
            .key { margin: 0 0.3rem -1px 0; }
            .legend { max-width: none; }
            .legend span { margin-right: 1rem; display: inline-block; }
            .confirmed { background: #4fa88b; }
            .firm { background: #c0282d; }
            .unclear { background: #e8833a; }
            .fragile { background: #f3c9c1; }
            .bad-vectors { background: #2b6cb0; }
            .crashed, .timed-out { background: #5b2a86; }
            .no-claim { background: #9fb0c3; }
            .undecided, .unreadable, .fault { background: #e8b931; }
            .unsupported, .pending { background: #e3e7ec; }
            h3 { font-size: 1.05rem; margin: 1.8rem 0 0.4rem; overflow-wrap: anywhere; }
            .finding { padding: 0.25rem 0.7rem; border-bottom: 1px solid #e3e7ec; font-size: 0.9rem;
                       overflow-wrap: anywhere; scroll-margin-top: 3rem; }
            .finding .more { display: none; }
            .finding:target { border: 2px solid #1c2430; border-radius: 6px; padding: 0.7rem; }
            .finding:target .more { display: grid; }
            .more { grid-template-columns: 7rem minmax(0, 1fr); gap: 0.45rem 1rem; }
            .more dt { color: #566070; }
            .more dd, .more pre { margin: 0; }
            .more pre { max-height: 18rem; white-space: pre-wrap; padding: 0.5rem; }
            @media (max-width: 40rem) { .more { grid-template-columns: minmax(0, 1fr); } }
            """;

    private final CampaignResults results;
    private final Assessment assessment;
    private final Plan plan;

    CampaignPage(Assessment assessment) {
        this.assessment = assessment;
        results = assessment.results();
        plan = results.folder().plan();
    }

    void write(Path file) throws InputException {
        new Page(
                        "Conecert campaign",
                        Html.of(summary(), warnings(), changes(), matrix(), findings(), plots(), open(), method()))
                .write(file, STYLE);
    }

    static String count(long number, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
    }

    private Html summary() {
        Assessment.Standing standing = assessment.standing();
        Page.Tone tone = !assessment.failing().isEmpty()
                ? Page.Tone.BAD
                : standing == Assessment.Standing.PASSED ? Page.Tone.GOOD : Page.Tone.PLAIN;
        long firm = results.count(FailureKind.FIRM);
        String unfinished = "Unfinished: " + count(results.left(), "run") + " left";
        return Html.of(
                tag(
                        "p",
                        (firm > 0 ? Page.Tone.BAD : Page.Tone.PLAIN).label(count(firm, "firm finding")),
                        " ",
                        results.left() > 0 ? Html.of(Page.Tone.PLAIN.label(unfinished), " ") : "",
                        count(plan.problems().size(), "problem") + " against "
                                + count(plan.solvers().size(), "solver") + ": " + results.inWords() + "."),
                tag(
                        "p",
                        tone.label(
                                tone == Page.Tone.BAD ? "Failed" : tone == Page.Tone.GOOD ? "Passed" : "Not decided"),
                        " " + assessment.inWords() + "."),
                tag(
                        "p",
                        "A finding is a claim that an exact certificate refutes, a crash, or a run that reached the time limit."
                                + " A refutation is fragile if the claim is true of a problem that the solver can hardly tell"
                                + " from this one. It is firm if no point or ray that is nearly feasible bears the claim out."),
                tag(
                        "nav",
                        link("#findings", "Findings"),
                        link("#errors", "Error against difficulty"),
                        link("#method", "Method"),
                        link(CampaignReport.TABLE, "CSV"),
                        link(CampaignReport.JUNIT, "JUnit XML")));
    }

    private Html changes() {
        if (assessment.policy().baseline() == null) {
            return Html.of();
        }
        List<Object> parts = new ArrayList<>(List.of(heading("changes", "Against the baseline")));
        for (Assessment.Change change :
                List.of(Assessment.Change.REGRESSED, Assessment.Change.NEW, Assessment.Change.FIXED)) {
            List<RunRecord> runs = assessment.runs(change);
            List<List<Object>> rows = shown(runs).stream().map(this::changed).toList();
            parts.add(tag(runs.isEmpty() ? "p" : "h3", count(runs.size(), "run") + " " + change.label()));
            parts.add(
                    runs.isEmpty()
                            ? ""
                            : Html.of(Html.table(List.of("Problem", "Solver", "Was", "Is"), rows), rest(runs)));
        }
        return Html.of(parts);
    }

    private List<Object> changed(RunRecord run) {
        RunRecord before = assessment.before(run);
        return List.of(
                hasCard(run)
                        ? link("#" + FindingCard.anchor(run), run.problem().name())
                        : run.problem().name(),
                run.solver().name(),
                before == null ? "not run" : before.outcomeInWords(),
                run.outcomeInWords());
    }

    private static boolean hasCard(RunRecord run) {
        return run.isFinding() || run.hasBadVectors();
    }

    /** The runs that have a card, the gravest first. */
    private static List<RunRecord> carded(CampaignResults runs) {
        return Stream.concat(
                        runs.findings().stream(),
                        runs.entries().stream().filter(run -> !run.isFinding() && run.hasBadVectors()))
                .toList();
    }

    private Html warnings() {
        List<String> warnings = results.warnings();
        return warnings.isEmpty()
                ? Html.of()
                : Html.of(
                        heading("warnings", "Warnings"),
                        tag("p", "These files may not be the problems that their authors meant."),
                        tag(
                                "ul",
                                warnings.stream()
                                        .map(warning -> tag("li", warning))
                                        .toList()));
    }

    private static Html heading(String id, String text) {
        return tagWith("h2", Map.of("id", id), text);
    }

    private Html matrix() {
        List<Object> headings = new ArrayList<>(List.of("Family"));
        plan.solvers().forEach(solver -> headings.add(solver.name()));
        List<List<Object>> rows = new ArrayList<>();
        Map<String, CampaignResults> families = results.byFamily();
        if (families.size() > 1) {
            rows.add(row("All", results, false));
        }
        families.forEach((family, runs) -> rows.add(row(family, runs, true)));
        Html legend = tagWith(
                "p",
                Map.of("class", "note legend"),
                key("confirmed", "confirmed"),
                key("bad-vectors", "bad vectors"),
                key("firm", "refuted: firm"),
                key("unclear", "unclear"),
                key("fragile", "fragile"),
                key("crashed", "crashed or timed out"),
                key("no-claim", "no claim"),
                key("undecided", "left open"),
                key("pending", "not run"));
        return tagWith(
                "section",
                Map.of("id", "matrix"),
                tag("h2", "Solvers against families"),
                tag(
                        "p",
                        "Each square is a finding, or a run with bad vectors. Click it for the claim, the proof and a small file that shows it."),
                legend,
                Html.table(headings, rows));
    }

    private static Html key(String colour, String meaning) {
        return tag("span", FindingCard.key(colour), meaning);
    }

    private List<Object> row(String family, CampaignResults runs, boolean squares) {
        List<Object> cells = new ArrayList<>();
        String problems = count(runs.entries().size() / plan.solvers().size(), "problem");
        cells.add(Html.of(tag("strong", family), div("counts", problems)));
        runs.bySolver().values().forEach(own -> cells.add(cell(own, squares)));
        return cells;
    }

    private static Html div(String style, Object... content) {
        return tagWith("div", Map.of("class", style), content);
    }

    private static Html cell(CampaignResults runs, boolean squares) {
        Map<String, CampaignResults> colours = runs.by(FindingCard::colour);

        List<Html> bar = new ArrayList<>();
        for (String colour : COLOURS) {
            CampaignResults some = colours.get(colour);
            if (some != null) {
                bar.add(tagWith(
                        "span",
                        Map.of(
                                "class",
                                colour,
                                "style",
                                "flex:" + some.entries().size())));
            }
        }
        List<Html> links = shown(carded(runs)).stream()
                .map(entry -> tagWith(
                        "a",
                        Map.of(
                                "href", "#" + FindingCard.anchor(entry),
                                "class", FindingCard.colour(entry),
                                "title", entry.problem().name() + ": " + entry.outcomeInWords())))
                .toList();
        return Html.of(
                div("bar", bar),
                div("counts", runs.inWords()),
                squares && !links.isEmpty() ? div("squares", links) : "");
    }

    private static List<RunRecord> shown(List<RunRecord> all) {
        return all.subList(0, Math.min(MOST_SHOWN, all.size()));
    }

    private static Object rest(List<RunRecord> all) {
        return all.size() > MOST_SHOWN
                ? Page.note("The first " + MOST_SHOWN + " are shown. " + CampaignReport.TABLE + " has them all.")
                : "";
    }

    private Html plots() {
        List<Plot> plots = ErrorPlots.of(results);
        Html content;
        if (plots.isEmpty()) {
            content = tag("p", "There is nothing to plot yet: no family was run at more than one difficulty.");
        } else if (Drawing.isPossible()) {
            content = div("figures", plots.stream().map(Drawing::figure).toList());
        } else {
            content = Page.note(Drawing.NO_FONTS);
        }
        return Html.of(heading("errors", "Error against difficulty"), content);
    }

    private Html findings() {
        Map<String, List<Object>> groups = new LinkedHashMap<>();
        Stream.of("firm", "crashed", "timed-out", "bad-vectors", "unclear", "fragile")
                .forEach(colour -> groups.put(colour, new ArrayList<>()));
        List<Object> notes = new ArrayList<>();
        results.bySolver()
                .values()
                .forEach(own -> own.byFamily().values().forEach(runs -> {
                    List<RunRecord> found = carded(runs);
                    shown(found)
                            .forEach(entry -> Objects.requireNonNull(groups.get(FindingCard.colour(entry)))
                                    .add(FindingCard.of(entry, results.folder())));
                    if (found.size() > MOST_SHOWN && notes.isEmpty()) {
                        notes.add(Page.note("At most " + MOST_SHOWN + " are shown for one solver and family. "
                                + CampaignReport.TABLE + " has them all."));
                    }
                }));
        groups.values().removeIf(List::isEmpty);
        List<Object> parts = new ArrayList<>();
        groups.forEach((colour, cards) -> parts.add(Html.of(
                tag("h3", FindingCard.key(colour), colour.replace('-', ' ') + ": " + count(cards.size(), "run")),
                cards)));
        return Html.of(heading("findings", "Findings"), notes, parts.isEmpty() ? tag("p", "There are none.") : parts);
    }

    private Html open() {
        List<RunRecord> open =
                results.entries().stream().filter(RunRecord::isOpen).toList();
        List<List<String>> rows = shown(open).stream()
                .map(entry -> List.of(entry.problem().name(), entry.solver().name(), entry.outcome(), entry.reason()))
                .toList();
        return open.isEmpty()
                ? Html.of()
                : Html.of(
                        heading("open", "Left open"),
                        tag("p", "These runs count neither for nor against a solver."),
                        Html.table(List.of("Problem", "Solver", "Outcome", "Why"), rows),
                        rest(open));
    }

    /** More than one shows that the solver changed while the campaign ran. */
    private static String setups(CampaignResults own) {
        return own.entries().stream()
                .map(RunRecord::judged)
                .filter(Objects::nonNull)
                .map(JudgedRun::setup)
                .distinct()
                .map(setup -> (setup.version().isEmpty() ? "" : ", version " + setup.version())
                        + (setup.tolerance() == null
                                ? ""
                                : ", feasibility tolerance " + Sentences.figure(setup.tolerance())))
                .collect(Collectors.joining());
    }

    private Html method() {
        List<List<Object>> rows = new ArrayList<>();
        results.bySolver()
                .forEach((name, own) -> rows.add(List.of(
                        name, Html.of(tag("code", own.entries().get(0).solver().command()), setups(own)))));
        rows.add(List.of("Tolerance", plan.toleranceText() + ", relative"));
        rows.add(List.of(
                "Fragile within",
                Objects.toString(
                        plan.nearbyText(),
                        "ten times a solver's own tolerance, or the tolerance above where that is unknown")));
        rows.add(List.of("Time for a run", Plan.seconds(plan.timeLimit()) + " s"));
        rows.add(List.of("Time for a proof", Plan.seconds(plan.proofLimit()) + " s"));
        rows.add(List.of("Shrinking", "until " + count(plan.shrink(), "smaller problem") + " had been tried in vain"));
        return Html.of(
                heading("method", "Method"),
                tag(
                        "p",
                        "Each claim is held against the exact problem, and is confirmed or refuted only by a certificate"
                                + " that the checker has accepted. The quality of the solver's vectors is measured apart,"
                                + " by the DIMACS errors: a solver may keep every promise of its manual and still be"
                                + " refuted, as when it calls a barely infeasible problem solved."),
                tag("p", "The commands run in the folder where the campaign was started."),
                Html.table(List.of("Setting", "Value"), rows));
    }
}
