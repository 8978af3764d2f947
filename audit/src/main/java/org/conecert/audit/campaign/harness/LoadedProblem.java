package org.conecert.audit.campaign.harness;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.conecert.audit.campaign.store.CampaignFolder;
import org.conecert.audit.solvers.ExternalSolver;
import org.conecert.certificate.Certificate;
import org.conecert.generate.Generator;
import org.conecert.generate.Planted;
import org.conecert.io.CertificateFiles;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.ModelFile;
import org.conecert.io.ModelFiles;
import org.conecert.io.stream.Input;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A problem in memory.
 *
 * @param format how a template's plain {@code {problem}} is written
 * @param known claims about it, which the checker has yet to see
 */
public record LoadedProblem(
        Model model, Format format, @Nullable Certificate known) {
    public static LoadedProblem load(ProblemRef ref, CampaignFolder folder, Consumer<String> warnings)
            throws InputException {
        if (ref instanceof ProblemRef.Generated generated) {
            Planted planted = Generator.generate(generated.recipe());
            return new LoadedProblem(planted.model(), Format.JSON, planted.certificate());
        }
        Path file = folder.locate(((ProblemRef.Stored) ref).path());
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file, "this is not a plain file");
        }
        ModelFile read = ModelFiles.read(file, folder.plan().reading());
        // The folder's place must not enter the results, so that a campaign can move.
        read.warnings().forEach(warning -> warnings.accept(warning.replace(file.getParent() + File.separator, "")));
        return new LoadedProblem(read.model(), read.format(), beside(file, read.model()));
    }

    /** What {@code generate} or {@code solve} left beside the file. It only saves time, so a bad one is passed over. */
    private static @Nullable Certificate beside(Path file, Model model) {
        String name = Input.unpackedName(String.valueOf(file.getFileName())).replaceFirst("\\.[^.]+$", "");
        Path certificate = file.resolveSibling(name + ".cert.json");
        try {
            return Files.isRegularFile(certificate) ? CertificateFiles.read(certificate, model) : null;
        } catch (InputException unusable) {
            return null;
        }
    }

    public LoadedProblem knowing(@Nullable Certificate certificate) {
        return new LoadedProblem(model, format, certificate);
    }

    /** Writes the model in the most widely read format that gives back the same rows, so that certificates fit. */
    public Path write(Path folder, String stem) throws InputException {
        boolean linear = model.blocks().stream().allMatch(Block::isPolyhedral);
        Format first = linear && format != Format.SDPA ? Format.MPS : Format.SDPA;
        for (Format candidate : List.of(first, Format.CBF)) {
            Path file = folder.resolve(stem + ExternalSolver.extension(candidate));
            if (survives(file)) {
                return file;
            }
            file.toFile().delete();
        }
        Path file = folder.resolve(stem + ExternalSolver.extension(Format.JSON));
        ModelFiles.write(model, file);
        return file;
    }

    private boolean survives(Path file) {
        try {
            ModelFiles.write(model, file);
            Model back = ModelFiles.read(file).model();
            return back.blocks().equals(model.blocks())
                    && back.sense() == model.sense()
                    && back.c().equals(model.c())
                    && back.c0().equals(model.c0())
                    && back.b().equals(model.b())
                    && IntStream.range(0, model.variables())
                            .allMatch(j -> back.column(j).equals(model.column(j))
                                    && back.qColumn(j).equals(model.qColumn(j)));
        } catch (InputException refused) {
            return false;
        }
    }
}
