package org.conecert.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.conecert.certificate.Side;
import org.conecert.io.InputException;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.jspecify.annotations.Nullable;

/** The checker as a program of its own. It needs this module and its JSON parser, and no part of the solver. */
public final class Main {
    private static final String USAGE = """
            Usage: conecert-check [OPTIONS] PROBLEM CERTIFICATE
            Checks a certificate in exact arithmetic, as conecert verify does.

              --no-hints            Decide matrices by exact elimination alone: less code runs, far more slowly.
              --expect STATUS       Exit with 1 unless this status is proved.
              --gap GAP             The widest relative enclosure that counts as optimal. Default: 1e-7.
              --side SIDE           Of which that status is expected: primal (default), dual or both.
              --numbers KIND        decimal or binary64: how you read the problem's numbers.
              --relax               You read the problem without its integrality marks.
              --nearby D            Accept claims about a problem within this distance.
              --time-limit SECONDS  Exit with 3 when the time is up.

            Exit codes: 0 valid; 1 invalid; 2 bad input or usage; 3 undecided; 70 a fault of ours.""";

    private static final Set<String> SWITCHES = Set.of("--no-hints", "--relax", "--help", "-h");
    private static final Set<String> VALUED =
            Set.of("--expect", "--gap", "--side", "--numbers", "--nearby", "--time-limit");
    private static final double LONGEST_NANOSECONDS = 1e18;

    /** A slip in the arguments. */
    private static final class Misuse extends Exception {
        private static final long serialVersionUID = 1;

        Misuse(String message) {
            super(message + " (see conecert-check --help)");
        }
    }

    private final Map<String, String> flags = new HashMap<>();
    private final List<String> files = new ArrayList<>();

    private Main(String[] arguments) throws Misuse {
        for (int k = 0; k < arguments.length; k++) {
            String[] parts = arguments[k].split("=", 2);
            if (SWITCHES.contains(arguments[k])) {
                flags.put(arguments[k], "");
            } else if (VALUED.contains(parts[0]) && (parts.length == 2 || k + 1 < arguments.length)) {
                flags.put(parts[0], parts.length == 2 ? parts[1] : arguments[++k]);
            } else if (arguments[k].startsWith("-")) {
                throw new Misuse(arguments[k] + (VALUED.contains(parts[0]) ? " needs a value" : " is not an option"));
            } else {
                files.add(arguments[k]);
            }
        }
    }

    public static void main(String[] arguments) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), true, UTF_8);
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Consumer<String> complain = message -> err.println("conecert-check: " + Messages.printable(message));
        try {
            int code = new Main(arguments).run(out, warning -> complain.accept("warning: " + warning));
            if (out.checkError()) {
                complain.accept("standard output cannot be written");
                return 2;
            }
            return code;
        } catch (Misuse | InputException | InvalidPathException failure) {
            complain.accept(String.valueOf(failure.getMessage()));
            return 2;
        } catch (RuntimeException | Error failure) {
            // Java's own exit code for this would be 1, which means "invalid".
            boolean full = failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError;
            complain.accept(
                    full ? "the problem is " + Limits.memory() : "a fault in Conecert, not in your input: " + failure);
            return full ? 2 : 70;
        }
    }

    private int run(PrintWriter out, Consumer<String> warnings) throws Misuse, InputException {
        if (flags.containsKey("--help") || flags.containsKey("-h")) {
            USAGE.lines().forEach(out::println);
            return 0;
        }
        Request request = request();
        Ratio seconds = number("--time-limit");
        Duration limit = seconds == null
                ? null
                : Duration.ofNanos((long) Math.min(1e9 * seconds.toDouble(), LONGEST_NANOSECONDS));
        Optional<Verification> result = TimeLimit.run(request, limit, warnings);
        result.map(Verification::lines)
                .orElseGet(() -> List.of(TimeLimit.sentence(request)))
                .forEach(line -> out.println(Messages.printable(line)));
        return result.map(Verification::exitCode).orElse(3);
    }

    private Request request() throws Misuse {
        if (files.size() != 2) {
            throw new Misuse("name a problem and a certificate");
        }
        Expectation expectation = null;
        if (flags.containsKey("--expect")) {
            expectation = new Expectation(
                    choice("--expect", Expectation.Status.values()),
                    Objects.requireNonNullElse(number("--gap"), Expectation.USUAL_GAP),
                    "both".equals(flags.get("--side"))
                            ? List.of(Side.values())
                            : List.of(choice("--side", Side.values())));
        } else if (flags.containsKey("--gap") || flags.containsKey("--side")) {
            throw new Misuse("--gap and --side need --expect");
        }
        boolean reads = expectation != null || flags.containsKey("--numbers") || flags.containsKey("--relax");
        return new Request(
                Path.of(files.get(0)),
                Path.of(files.get(1)),
                !flags.containsKey("--no-hints"),
                reads ? new Reading(choice("--numbers", Numbers.values()), flags.containsKey("--relax")) : null,
                number("--nearby"),
                expectation);
    }

    /** The first choice if the flag is absent. */
    private <E extends Enum<E>> E choice(String flag, E[] choices) throws Misuse {
        List<String> labels = Arrays.stream(choices).map(Wording::label).toList();
        int place = labels.indexOf(flags.getOrDefault(flag, labels.get(0)));
        if (place < 0) {
            throw new Misuse(
                    flag + " must be one of " + String.join(", ", labels) + (flag.equals("--side") ? ", both" : ""));
        }
        return choices[place];
    }

    private @Nullable Ratio number(String flag) throws Misuse {
        String text = flags.get(flag);
        try {
            Ratio value = text == null ? null : Ratio.parse(text);
            if (value != null && value.signum() < 0) {
                throw new Misuse(flag + " cannot be negative");
            }
            return value;
        } catch (NumberFormatException failure) {
            throw new Misuse(flag + ": " + failure.getMessage());
        }
    }
}
