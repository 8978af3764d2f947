package org.conecert.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.conecert.certificate.Certificate;
import org.conecert.check.Checker;
import org.conecert.check.Conclusion;
import org.conecert.check.Distance;
import org.conecert.check.NearbyReport;
import org.conecert.check.Report;
import org.conecert.check.Verdict;
import org.conecert.io.CertificateFile;
import org.conecert.io.CertificateFiles;
import org.conecert.io.InputException;
import org.conecert.io.ModelFile;
import org.conecert.io.ModelFiles;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A certificate checked against a problem file, and what follows for the user's request.
 *
 * @param file the problem, read as the certificate says
 * @param sha256 of the problem file's bytes; absent for a pipe, which cannot be read twice
 * @param sameProblem whether that is also the problem as the user reads it
 */
public record Verification(
        Request request,
        ModelFile file,
        Certificate certificate,
        @Nullable String sha256,
        boolean sameProblem,
        Report report,
        Duration checking) {

    /** Whether the certificate proves its claims. */
    public enum Status {
        VALID,
        INVALID,
        /** No claim is known to fail, and one is past a limit of the checker's. */
        UNDECIDED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Reads both files, and checks every claim.
     *
     * @param warnings is told those of the problem's reader
     * @param checkpoint run often; it stops the work by throwing
     */
    public static Verification run(Request request, Consumer<String> warnings, Runnable checkpoint)
            throws InputException {
        CertificateFile opened = CertificateFiles.open(request.certificate());
        ModelFile file = ModelFiles.read(request.problem(), opened.reading(), bytes -> checkpoint.run());
        file.warnings().forEach(warnings);
        Certificate certificate = opened.certificate(file.model());
        boolean sameProblem = readsAlike(request, file.model(), checkpoint);
        String sha256 = sha256(request.problem());
        long start = System.nanoTime();
        Checker checker = Checker.of(file.model()).withCheckpoint(checkpoint);
        Report report = (request.hints() ? checker : checker.withoutHints()).check(certificate);
        return new Verification(
                request, file, certificate, sha256, sameProblem, report, Duration.ofNanos(System.nanoTime() - start));
    }

    /** Two readings often give one problem: a file of whole numbers, say, or one with no integrality marks. */
    private static boolean readsAlike(Request request, Model model, Runnable checkpoint) {
        Reading reading = request.reading();
        if (reading == null || reading.equals(model.reading())) {
            return true;
        }
        try {
            return Files.isRegularFile(request.problem())
                    && Distance.between(
                                    model,
                                    ModelFiles.read(request.problem(), reading, bytes -> checkpoint.run())
                                            .model())
                            .isWithin(Ratio.ZERO);
        } catch (InputException | IllegalArgumentException another) {
            return false;
        }
    }

    private static @Nullable String sha256(Path file) throws InputException {
        if (!Files.isRegularFile(file)) {
            return null;
        }
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException failure) {
            throw new InputException(file, "the file could not be read again for its hash");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }

    public Status status() {
        Ratio distance = request.nearby();
        if (sameProblem && (distance == null ? report.valid() : report.validWithin(distance))) {
            return Status.VALID;
        }
        List<Verdict.Fails> failures = failures();
        boolean open = sameProblem && !failures.isEmpty() && failures.stream().allMatch(Verdict.Fails::undecided);
        return open ? Status.UNDECIDED : Status.INVALID;
    }

    /** The verdicts on all claims, the nearby ones last. */
    List<Verdict> verdicts() {
        NearbyReport nearby = report.nearby();
        return Stream.concat(
                        report.verdicts().stream(),
                        nearby == null ? Stream.empty() : nearby.report().verdicts().stream())
                .toList();
    }

    List<Verdict.Fails> failures() {
        return verdicts().stream()
                .filter(Verdict.Fails.class::isInstance)
                .map(Verdict.Fails.class::cast)
                .toList();
    }

    /** Whether the user takes the nearby claims in place of claims about the file. */
    public boolean acceptsNearby() {
        NearbyReport nearby = report.nearby();
        Ratio distance = request.nearby();
        return status() == Status.VALID && nearby != null && distance != null && nearby.provesWithin(distance);
    }

    /** Whether the expected status is proved of the file's own problem. */
    public boolean provesExpectedOfFile() {
        return proves(file.model(), report);
    }

    /** Whether the expected status is proved, of the file's problem or of a nearby one that the user accepts. */
    public boolean provesExpected() {
        NearbyReport nearby = report.nearby();
        return provesExpectedOfFile() || (nearby != null && acceptsNearby() && proves(nearby.model(), nearby.report()));
    }

    private boolean proves(Model model, Report verdicts) {
        Expectation expectation = request.expectation();
        return status() == Status.VALID
                && expectation != null
                && expectation.sides().stream()
                        .allMatch(side -> expectation.isMetBy(Conclusion.of(model, side, verdicts.accepted())));
    }

    /** 0 if the certificate is valid and proves what was expected, 3 if the checker could not tell, and else 1. */
    public int exitCode() {
        return switch (status()) {
            case VALID -> request.expectation() == null || provesExpected() ? 0 : 1;
            case INVALID -> 1;
            case UNDECIDED -> 3;
        };
    }

    /** For a person. A name from a file may hold control characters, which the caller must not print. */
    public List<String> lines() {
        return new Account(this).lines();
    }
}
