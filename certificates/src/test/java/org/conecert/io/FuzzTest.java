package org.conecert.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Verdict;
import org.conecert.model.Model;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A damaged file is read or refused in one line, and no damaged certificate proves a falsehood.
 *
 * <p>{@code -Dconecert.fuzz.seconds=600} runs each test for that long; {@code -Dconecert.fuzz.seed} changes the inputs.
 */
class FuzzTest {
    private static final int SHORT_RUN = 1500;
    private static final int POOL = 500;
    private static final long SECONDS = Long.getLong("conecert.fuzz.seconds", 0);

    /** For the model of {@link Samples#CBF}, which has every cone. */
    private static final String CHAINS = """
            {"format": "conic-certificate/1", "claims": [
             {"side": "primal", "kind": "no-interior", "chain": [{"8": "1", "9": "0"}, {"12": "0"}]},
             {"side": "dual", "kind": "infeasible", "chain": [{"2": "1"}, [0, 0, 1, 0, 1, 0, 1]]},
             {"side": "dual", "kind": "bound", "chain": [{"4": "1"}, {"0": "0", "1": "-1"}], "value": "7"},
             {"side": "dual", "kind": "feasible", "point": {"0": "1", "3": "1", "6": "-3", "10": "1"}},
             {"side": "primal", "kind": "feasible", "point": [0, -1, 1, 1, 1, 0, 1], "value": "1"}]}
            """;

    private interface Target {
        void run(Path file) throws InputException;
    }

    @TempDir
    Path folder;

    private final Random random = new Random(Long.getLong("conecert.fuzz.seed", 1));

    @Test
    void sdpa() throws IOException {
        problems("p.dat-s", Samples.SDPA.getBytes(UTF_8));
    }

    @Test
    void cbf() throws IOException {
        problems("p.cbf", Samples.CBF.getBytes(UTF_8), Samples.NONSYMMETRIC_CBF.getBytes(UTF_8));
    }

    @Test
    void lp() throws IOException {
        problems(
                "p.lp",
                Samples.LP.getBytes(UTF_8),
                Samples.LP
                        .replace("End", "Generals\n x\nBinaries\n b[1,2]\nEnd")
                        .getBytes(UTF_8));
    }

    @Test
    void mps() throws IOException {
        problems(
                "p.mps",
                Samples.MPS.getBytes(UTF_8),
                Samples.QPS.getBytes(UTF_8),
                Samples.MPS.replace("ENDATA", "QMATRIX\n X Z 1\n Z X 1\nENDATA").getBytes(UTF_8),
                Samples.MPS.replace("LIM1", "L M1").getBytes(UTF_8),
                Samples.MPS.replaceAll(" +", " ").getBytes(UTF_8));
    }

    @Test
    void mat() throws IOException {
        problems(
                "p.mat",
                Samples.sparseMat(),
                Samples.mat(Samples.complexSedumi(), ByteOrder.LITTLE_ENDIAN, 0),
                Samples.mat(Samples.sedumi(), ByteOrder.LITTLE_ENDIAN, 0),
                Samples.mat(Samples.sedumi(), ByteOrder.LITTLE_ENDIAN, 6));
    }

    @Test
    void json() throws IOException {
        problems("p.json", Samples.JSON.getBytes(UTF_8));
    }

    @Test
    void certificate() throws IOException, InputException {
        Model known = ModelFiles.read(Files.writeString(folder.resolve("known"), Samples.JSON))
                .model();
        Model mixed = ModelFiles.read(Files.writeString(folder.resolve("mixed"), Samples.CBF))
                .model();
        fuzz("c.json", List.of(Samples.CERTIFICATE.getBytes(UTF_8), CHAINS.getBytes(UTF_8)), file -> {
            Reading reading = CertificateFiles.reading(file);
            Model model = known;
            Certificate certificate;
            try {
                certificate = CertificateFiles.read(file, known);
            } catch (InputException otherShape) {
                model = mixed;
                certificate = CertificateFiles.read(file, mixed);
            }
            assertEquals(reading, certificate.reading());
            for (Claim claim : certificate.claims()) {
                if (Checker.check(model, claim) instanceof Verdict.Holds && model.equals(known)) {
                    assertTrueOfKnownModel(claim);
                }
            }
        });
    }

    /** Both sides have an interior, and the optimum is 1/4. */
    private static void assertTrueOfKnownModel(Claim claim) {
        assertFalse(claim.kind() == Kind.INFEASIBLE || claim.kind() == Kind.NO_INTERIOR);
        if (claim.value() != null) {
            boolean upper = (claim.side() == Side.PRIMAL) == claim.kind().hasPoint();
            assertTrue(claim.value().compareTo(Ratio.of(1, 4)) * (upper ? 1 : -1) >= 0);
        }
    }

    private void problems(String name, byte[]... seeds) throws IOException {
        fuzz(
                name,
                List.of(seeds),
                file -> ModelFiles.read(
                        file,
                        new Reading(random.nextBoolean() ? Numbers.DECIMAL : Numbers.BINARY64, random.nextBoolean())));
    }

    private void fuzz(String name, List<byte[]> seeds, Target target) throws IOException {
        Path file = folder.resolve(name);
        Mutator mutator = new Mutator(random);
        // Inputs that were accepted are mutated further, so damage piles up.
        List<byte[]> pool = new ArrayList<>(seeds);
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        long tried = 0;
        long accepted = 0;
        long slowest = 0;
        while (tried < SHORT_RUN || System.nanoTime() - start < SECONDS * 1_000_000_000) {
            List<byte[]> parents = random.nextBoolean() ? seeds : pool;
            byte[] input = mutator.mutate(parents.get(random.nextInt(parents.size())), name.endsWith(".mat"));
            Files.deleteIfExists(file);
            Files.write(file, input);
            long before = clock.getCurrentThreadCpuTime();
            try {
                if (accepts(target, file)) {
                    accepted++;
                    pool.add(random.nextInt(pool.size()), input);
                    pool.subList(Math.min(POOL, pool.size()), pool.size()).clear();
                }
            } catch (RuntimeException | Error fault) {
                throw new AssertionError(
                        "input in base64: " + Base64.getEncoder().encodeToString(input), fault);
            }
            slowest = Math.max(slowest, clock.getCurrentThreadCpuTime() - before);
            tried++;
        }
        assertTrue(accepted > 0 && accepted < tried, "the mutations must give both good and bad files");
        if (SECONDS > 0) {
            System.out.printf(
                    "%s: %,d inputs, %,d accepted, the slowest in %,d ms of CPU time%n",
                    name, tried, accepted, slowest / 1_000_000);
        }
    }

    private static boolean accepts(Target target, Path file) {
        try {
            target.run(file);
            return true;
        } catch (InputException refusal) {
            String message = refusal.getMessage();
            assertTrue(message.startsWith(file + ":"), message);
            assertTrue(message.length() < file.toString().length() + 500, message);
            assertFalse(message.chars().anyMatch(Character::isISOControl), message);
            return false;
        }
    }
}
