package org.conecert.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.Plan;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.conecert.audit.campaign.plan.RecipeSampler;
import org.conecert.audit.campaign.store.CampaignFolder;
import org.conecert.audit.campaign.store.ProblemFiles;
import org.conecert.audit.judge.Judge;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.io.InputException;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that decide a campaign's results, and are stored with it. */
final class CampaignOptions {
    private static final int MOST_GENERATED = 100_000;

    @Parameters(paramLabel = "PROBLEM", description = "Problem files, or folders that hold them at any depth.")
    List<Path> places = new ArrayList<>();

    @Option(
            names = "--solver",
            order = 2,
            paramLabel = "SOLVER",
            description = "Some of csdp,sdpa,dsdp,glpk,clp,scs,clarabel,ecos,cvxopt,highs; or one with options, or a"
                    + " command, as for audit and perhaps with NAME= before it. Repeat it for more.")
    List<String> solvers = new ArrayList<>();

    @Option(names = "--python", order = 2, paramLabel = "PROGRAM", description = AuditCommand.PYTHON)
    @Nullable
    String python;

    @Option(names = "--generate", order = 3, paramLabel = "N", description = "Add N generated problems.")
    @Nullable
    Integer generate;

    @Option(
            names = "--family",
            order = 4,
            split = ",",
            paramLabel = "FAMILY",
            description =
                    "Their families (see conecert generate --help), or the groups realistic, hard (default) and all.")
    List<String> families = new ArrayList<>();

    @Option(
            names = "--cone",
            order = 5,
            split = ",",
            paramLabel = "CONE",
            description = "Their cones: nonneg, soc, rsoc, psd, product (default: those); herm, exp, pow.")
    List<ConeChoice> shapes = new ArrayList<>();

    @Option(names = "--size", order = 6, paramLabel = "N", description = "Their sizes are from N/2 to N (default 8).")
    @Nullable
    Integer size;

    @Option(names = "--seed", order = 7, paramLabel = "SEED", description = "A whole number (default 1).")
    @Nullable
    Long seed;

    @Option(
            names = "--tolerance",
            order = 8,
            paramLabel = "TOL",
            description = "The relative error allowed in an optimal value (default 1e-5).")
    Ratio tolerance = Judge.DEFAULT_TOLERANCE;

    @Option(
            names = "--nearby",
            order = 8,
            paramLabel = "D",
            description = "The distance that parts fragile from firm (default: ten times a solver's own tolerance).")
    @Nullable
    Ratio nearby;

    @Option(
            names = "--time-limit",
            order = 9,
            paramLabel = "SECONDS",
            description = "For one run of a solver (default 60). Reaching it is a finding.")
    Duration timeLimit = Duration.ofMinutes(1);

    @Option(
            names = "--proof-limit",
            order = 10,
            paramLabel = "SECONDS",
            description = "For the proof about one claim (default 60).")
    Duration proofLimit = Duration.ofMinutes(1);

    @Option(
            names = "--shrink",
            order = 11,
            paramLabel = "MISSES",
            description = "Shrink a finding until this many tries have missed (default 15).")
    int shrink = 15;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    Plan plan(Path out) throws InputException {
        List<NamedSolver> named = named();
        List<ProblemRef> problems = new ArrayList<>(ProblemFiles.in(places, out));
        if (generate != null) {
            if (generate < 1 || generate > MOST_GENERATED) {
                throw new UsageException("--generate must be from 1 to " + MOST_GENERATED);
            }
            problems.addAll(RecipeSampler.draw(
                    generate,
                    families.stream()
                            .flatMap(name -> Family.named(name).stream())
                            .distinct()
                            .toList(),
                    shapes,
                    size == null ? 8 : size,
                    seed == null ? 1 : seed));
        } else if (!families.isEmpty() || !shapes.isEmpty() || size != null || seed != null) {
            throw new UsageException("--family, --cone, --size and --seed need --generate N");
        }
        return new Plan(
                problems,
                named,
                tolerance,
                nearby,
                timeLimit,
                proofLimit,
                shrink,
                reading.reading(),
                CampaignFolder.directoryFrom(out));
    }

    List<NamedSolver> named() {
        return solvers.stream()
                .flatMap(text -> NamedSolver.parse(text, python).stream())
                .toList();
    }
}
