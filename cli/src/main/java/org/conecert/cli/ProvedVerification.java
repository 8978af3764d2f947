package org.conecert.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.conecert.io.InputException;
import org.conecert.proved.ProvedChecker;
import org.conecert.verify.Request;
import org.conecert.verify.TimeLimit;
import org.conecert.verify.Verification;
import org.conecert.verify.Verification.Status;
import org.conecert.verify.Wording;
import org.jspecify.annotations.Nullable;

/** What {@code verify --proved} adds: nothing is valid unless the checker that is proved in Coq accepts it. */
final class ProvedVerification {
    private final ProvedChecker checker;

    /** Fails at once if the program is not there. */
    ProvedVerification() {
        Path proofs = proofsFolder();
        checker = ProvedChecker.find(proofs)
                .orElseThrow(() ->
                        new UsageException("--proved needs the program conecert-proved, which was not found. Install"
                                + " Coq, OCaml and Zarith (on Debian: apt install make coq ocaml-findlib libzarith-ocaml-dev), then run"
                                + " make -C " + proofs + ". If the program is elsewhere, put it on PATH or name it in "
                                + ProvedChecker.VARIABLE + "."));
    }

    /** Beside the launcher in the source tree, and beside its folder in a release. */
    private static Path proofsFolder() {
        Path launcher =
                Path.of(System.getProperty("conecert.launcher", "conecert")).toAbsolutePath();
        Path beside = launcher.resolveSibling("proofs");
        return Files.isDirectory(beside)
                ? beside
                : launcher.resolveSibling("../proofs").normalize();
    }

    /** Java's checker has had its say in {@code plain}, which stands where the two agree: it tells why a claim fails. */
    Outcome decide(Verification result, Outcome plain, Stopwatch watch, @Nullable Duration limit)
            throws InputException {
        if (!result.sameProblem()) {
            return plain;
        }
        Request request = result.request();
        ProvedChecker.Job job = new ProvedChecker.Job(
                request.problem(), result.file(), request.certificate(), result.certificate(), request.nearby());
        Duration before = watch.elapsed();
        ProvedChecker.Answer answer;
        try {
            answer = checker.check(job, () -> {
                if (limit != null && watch.elapsed().compareTo(limit) > 0) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException late) {
            return instead(result, plain, Status.UNDECIDED, List.of(TimeLimit.sentence(request)));
        } finally {
            watch.add("proved", watch.elapsed().minus(before));
        }
        plain.json()
                .put(
                        "proved",
                        new Json()
                                .put("accepted", answer.accepted())
                                .put("reader", answer.readItself() ? "own" : "java")
                                .put("lines", answer.facts()));
        List<String> account = account(answer);
        if (result.status() == (answer.accepted() ? Status.VALID : Status.INVALID)) {
            List<String> lines = new ArrayList<>(plain.lines());
            lines.addAll(account);
            return new Outcome(plain.exit(), lines, plain.json());
        }
        // What --expect asks is read off Java's verdicts, so it cannot be answered without them.
        Status status = answer.accepted() && request.expectation() == null ? Status.VALID : Status.UNDECIDED;
        account.add(
                0,
                status.label() + ": " + request.certificate() + " is "
                        + result.status().label() + " to Java's checker, and "
                        + (answer.accepted() ? "accepted" : "not accepted") + " by the proved one.");
        return instead(result, plain, status, account);
    }

    private static List<String> account(ProvedChecker.Answer answer) {
        List<String> lines = new ArrayList<>();
        lines.add("The checker that is proved in Coq "
                + (answer.readItself() ? "read the problem file itself" : "was given the model that Java read")
                + (answer.accepted() ? ", and proved that" : ", and found that"));
        answer.facts().forEach(fact -> lines.add("  " + fact));
        return lines;
    }

    /** Java's conclusions are withdrawn. */
    private static Outcome instead(Verification result, Outcome plain, Status status, List<String> account) {
        List<String> lines = new ArrayList<>(
                Wording.problem(result.request().problem(), result.file().model()));
        lines.addAll(account);
        Json json = plain.json()
                .without("nearby", "expected")
                .put("status", status.label())
                .put("sides", new Json())
                .put("notes", account.subList(0, 1));
        return new Outcome(status == Status.VALID ? Exit.SUCCESS : Exit.UNDECIDED, lines, json);
    }
}
