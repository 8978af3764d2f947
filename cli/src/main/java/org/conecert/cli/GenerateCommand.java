package org.conecert.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.conecert.certificate.Side;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Planted;
import org.conecert.generate.Recipe;
import org.conecert.io.CertificateFiles;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.ModelFiles;
import org.conecert.io.fault.Messages;
import org.conecert.io.number.NumberPrinter;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Write seeded problems with a known answer, each with its certificate.%n",
        footer = {
            "%nFamilies, and what --difficulty K sets:",
            "  well-posed          both sides strictly feasible; nothing",
            "  thin                strictly feasible; the margin 10^-K (default 8)",
            "  barely-infeasible   the margin 10^-K (default 8)",
            "  weakly-infeasible   the K vectors of the shortest proof (default 2)",
            "  no-interior         feasible; the K steps to its face (default 1)",
            "  duality-gap         the K steps of this side's bound (default 1)",
            "  unattained          near-optimal points grow by 10^2K (default 0)",
            "  badly-scaled        well-posed; scales over a range of 10^K (default 8)",
            "%nWell-posed families like users' models, with data over a range of 10^K (default 1):",
            "  sparse, chordal, many-blocks, redundant-rows, dense-columns, quadratic, exponential, power",
            "%nExample:",
            "  conecert generate weakly-infeasible weak.dat-s --side dual --difficulty 3",
            "  conecert verify weak.dat-s weak.cert.json"
        })
final class GenerateCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FAMILY", description = "One of those below.")
    Family family = Family.WELL_POSED;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "OUT",
            description = "A .json, .cbf, .dat-s or .mps file, or a folder (default: the current one).")
    Path out = Path.of("");

    @Option(
            names = "--cone",
            order = 1,
            paramLabel = "CONE",
            description = "nonneg, soc, rsoc, psd, product (those four), herm, exp or pow. Default: psd, but nonneg"
                    + " for sparse and the families after many-blocks.")
    @Nullable
    ConeChoice shape;

    @Option(
            names = "--side",
            order = 2,
            paramLabel = "SIDE",
            description = "Where the property is planted: primal (default) or dual.")
    Side side = Side.PRIMAL;

    @Option(names = "--size", order = 3, paramLabel = "N", description = "The matrix order, or the rows (default 12).")
    int size = 12;

    @Option(names = "--difficulty", order = 4, paramLabel = "K", description = "See the families.")
    @Nullable
    Integer difficulty;

    @Option(names = "--equations", order = 5, paramLabel = "N", description = "Add N zero rows (default 0).")
    int equations;

    @Option(names = "--seed", order = 6, paramLabel = "SEED", description = "A whole number (default 1).")
    long seed = 1;

    @Option(
            names = "--count",
            order = 7,
            paramLabel = "N",
            description = "Write N problems, from consecutive seeds, into the folder OUT, which is made if need be.")
    @Nullable
    Integer count;

    @Override
    Outcome run(Console console) throws InputException {
        recipe(0).refusal().ifPresent(reason -> {
            throw new UsageException(reason);
        });
        boolean folder = prepare();
        List<String> lines = new ArrayList<>();
        List<Json> problems = new ArrayList<>();
        for (int i = 0; i < (count == null ? 1 : count); i++) {
            Planted planted = Generator.generate(recipe(i));
            Path file = folder
                    ? out.resolve(planted.recipe().name()
                            + format(planted.model()).extensions().get(0))
                    : out;
            if (!keepsRows(Format.named(file).orElse(Format.JSON), planted.model())) {
                throw new InputException(
                        out,
                        "this format cannot hold the problem's cones as they are, so name a "
                                + (keepsRows(Format.CBF, planted.model()) ? ".cbf or " : "") + ".json file");
            }
            Path certificate = file.resolveSibling(Targets.certificateFor(file));
            Targets.requireWritable(certificate, file);
            ModelFiles.write(planted.model(), file);
            CertificateFiles.write(planted.certificate(), certificate);
            String optimum =
                    planted.optimum() == null ? null : new NumberPrinter().decimalIfPossible(planted.optimum());
            lines.add(file + ": the " + side.label() + " is " + planted.feasibility()
                    + (optimum == null ? "" : ", with optimum " + optimum) + "; certificate " + certificate);
            problems.add(new Json()
                    .put("path", file)
                    .put("certificate", certificate)
                    .put("seed", planted.recipe().seed())
                    .put("feasibility", planted.feasibility())
                    .put("optimum", optimum));
        }
        Json json = new Json()
                .put("status", "generated")
                .put("family", family.label())
                .put("cone", recipe(0).shape().label())
                .put("side", side.label())
                .put("size", size)
                .put("difficulty", recipe(0).difficulty())
                .put("equations", equations)
                .put("problems", problems);
        return new Outcome(Exit.SUCCESS, lines, json);
    }

    private Recipe recipe(int index) {
        return new Recipe(
                family,
                shape == null ? family.usualCone() : shape,
                side,
                size,
                difficulty == null ? family.usual() : difficulty,
                equations,
                seed + index);
    }

    /** Returns whether OUT is a folder. */
    private boolean prepare() throws InputException {
        if (count != null) {
            if (count < 1) {
                throw new UsageException("--count must be at least 1");
            }
            try {
                Files.createDirectories(out.toAbsolutePath());
            } catch (IOException e) {
                throw new InputException(out, "cannot be used as a folder: " + Messages.cause(e));
            }
        }
        if (Files.isDirectory(out)) {
            return true;
        }
        return false;
    }

    /** The most widely read format that holds the model. */
    private static Format format(Model model) {
        return Stream.of(Format.MPS, Format.SDPA, Format.CBF)
                .filter(format -> keepsRows(format, model))
                .findFirst()
                .orElse(Format.JSON);
    }

    /** A format that restated a cone would hold the problem, but its certificate would not fit. */
    private static boolean keepsRows(Format format, Model model) {
        return switch (format) {
            case SDPA ->
                !model.isQuadratic()
                        && model.blocks().stream()
                                .allMatch(block ->
                                        block.isInequalities() || block.equals(ConeChoice.PSD.block(block.size())));
            case CBF ->
                !model.isQuadratic()
                        && model.blocks().stream()
                                .noneMatch(block -> block.equals(ConeChoice.HERM.block(block.size())));
            case JSON, MAT -> true;
            default -> model.blocks().stream().allMatch(Block::isPolyhedral);
        };
    }
}
