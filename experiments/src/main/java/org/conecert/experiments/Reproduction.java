package org.conecert.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;
import org.conecert.report.Csv;

/** A finished report: how each claim fared, and the files written. */
public record Reproduction(List<TestedBound> claims, Path page, List<Path> data) {
    static final String CLAIMS = "claims.csv";

    private static final String PAGE = "index.html";

    private record Part(String name, Function<Experiment, Section> run) {}

    private static final List<Part> PARTS = List.of(
            new Part("rates", Rates::run),
            new Part("steps against rank", StepCounts::run),
            new Part("rescalings", Rescalings::run),
            new Part("gains", Gains::run),
            new Part("updates", Updates::run),
            new Part("the long step", LongSteps::run),
            new Part("Algorithm 7", Misprints::run),
            new Part("identities", Identities::run));

    /** Runs every experiment, then writes the report in the folder, replacing only an earlier report. */
    public static Reproduction run(
            Setup setup, long seed, Path folder, Consumer<String> progress, Consumer<String> warnings)
            throws InputException {
        prepare(folder);
        SplittableRandom seeds = new SplittableRandom(seed);
        List<Section> sections = new ArrayList<>();
        for (Part part : PARTS) {
            String stage = (sections.size() + 1) + "/" + PARTS.size() + " " + part.name() + ": ";
            Random random = new Random(seeds.nextLong());
            sections.add(part.run().apply(new Experiment(setup, random, doing -> progress.accept(stage + doing))));
        }
        progress.accept("drawing the plots");
        List<TestedBound> claims =
                sections.stream().flatMap(section -> section.claims().stream()).toList();
        Map<String, Csv> files = new TreeMap<>(Map.of(CLAIMS, table(claims)));
        sections.forEach(section -> files.putAll(section.data()));
        for (Map.Entry<String, Csv> file : files.entrySet()) {
            file.getValue().write(folder.resolve(file.getKey()));
        }
        new ReproductionPage(sections, warnings).page(seed).write(folder.resolve(PAGE));
        return new Reproduction(
                claims,
                folder.resolve(PAGE),
                files.keySet().stream().map(folder::resolve).toList());
    }

    /** Whether every claim held, misprints aside. */
    public boolean held() {
        return claims.stream().noneMatch(TestedBound::refutes);
    }

    /** Fails before the work rather than after it. */
    private static void prepare(Path folder) throws InputException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder, "this is a file; name a folder for the report");
        }
        if (Files.exists(folder.resolve(PAGE)) && !Files.exists(folder.resolve(CLAIMS))) {
            throw new InputException(
                    folder.resolve(PAGE),
                    "this is not an earlier report, and will not be overwritten; name another folder");
        }
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException failure) {
            throw new InputException(folder, "the folder cannot be made: " + Messages.cause(failure));
        }
        if (!Files.isWritable(folder)) {
            throw new InputException(folder, "cannot be written: permission denied");
        }
    }

    private static Csv table(List<TestedBound> claims) {
        Csv table = new Csv("origin", "source", "claim", "result", "tightness", "cases", "failures");
        for (TestedBound claim : claims) {
            table.add(
                    claim.origin().label(),
                    claim.source(),
                    claim.statement(),
                    claim.result(),
                    Labels.datum(claim.tightness()),
                    claim.cases(),
                    claim.failures());
        }
        return table;
    }

    /** Such as "4 claims fail as printed (Lemma 1(b), Proposition 6)". */
    public static String misprints(List<TestedBound> claims) {
        List<String> failed = claims.stream()
                .filter(claim -> claim.origin() == TestedBound.Origin.MISPRINT && !claim.held())
                .map(TestedBound::source)
                .toList();
        return failed.size() + (failed.size() == 1 ? " claim fails" : " claims fail") + " as printed"
                + (failed.isEmpty() ? "" : failed.stream().distinct().collect(Collectors.joining("; ", " (", ")")));
    }
}
