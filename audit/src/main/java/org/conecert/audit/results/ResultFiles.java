package org.conecert.audit.results;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.ModelFile;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.stream.Input;

/** Reads a solver's result, recognized by its content. */
public final class ResultFiles {
    private static final int HEAD = 1 << 16;
    private static final Pattern GLPK = Pattern.compile("(?m)^s (bas|ipt|mip) ");
    private static final Pattern SDPA = Pattern.compile("(?m)^\\s*(SDPA\\S* start at|phase\\.value)");
    private static final Pattern NUMBERS = Pattern.compile("(?i)[+-]?(\\d|\\.\\d|nan|inf)");

    private ResultFiles() {}

    /** {@code problem} is what reading {@code problemPath} gave. */
    public static SolverResult read(Path file, Path problemPath, ModelFile problem) throws InputException {
        return BlindSpots.noted(problem.model(), read(file, problemPath, problem, false));
    }

    /** For a file whose writer is known to have finished. */
    public static SolverResult readWhole(Path file, Path problemPath, ModelFile problem) throws InputException {
        return read(file, problemPath, problem, true);
    }

    private static SolverResult read(Path file, Path problemPath, ModelFile problem, boolean whole)
            throws InputException {
        try (BufferedInputStream bytes = Input.bytes(file)) {
            LinearLayout layout =
                    problem.format() == Format.MPS ? new LinearLayout(problemPath, problem.model()) : null;
            if (layout != null) {
                int size = Math.toIntExact(ClpFile.binarySize(layout) + 1);
                bytes.mark(size);
                byte[] all = bytes.readNBytes(size);
                if (ClpFile.isBinary(all, layout)) {
                    return ClpFile.readBinary(all, layout);
                }
                bytes.reset();
            }
            BufferedReader in = new BufferedReader(Input.text(bytes));
            String head = head(in);
            ResultText text = new ResultText(file, in);
            if (head.isEmpty()) {
                throw new InputException(file, "the file is empty");
            }
            if (head.startsWith("{")) {
                return JsonFile.read(file, in, problem.model());
            }
            if (HighsFile.HEAD.matcher(head).lookingAt()) {
                return HighsFile.read(text, problem.model());
            }
            boolean clp = ClpFile.HEAD.matcher(head).lookingAt();
            boolean report = head.startsWith("Problem:");
            if (clp || report || GLPK.matcher(head).find()) {
                if (layout == null) {
                    throw wrongProblem(file, clp ? "Clp" : "GLPK", Format.MPS);
                }
                if (clp) {
                    return ClpFile.read(text, layout);
                }
                return report ? GlpkFile.readReport(text, layout) : GlpkFile.read(text, layout);
            }
            boolean sdpa = SDPA.matcher(head).find();
            if (!sdpa && !NUMBERS.matcher(head).lookingAt()) {
                throw new InputException(
                        file, "this is not a result of CSDP, SDPA, DSDP, GLPK, Clp or HiGHS, nor one in JSON");
            }
            if (problem.format() != Format.SDPA) {
                throw wrongProblem(file, sdpa ? "SDPA" : "CSDP or DSDP", Format.SDPA);
            }
            return sdpa ? SdpaFile.read(text, problem.model()) : CsdpFile.read(text, problem.model(), whole);
        } catch (IOException failure) {
            throw new InputException(file, Messages.cause(failure));
        } catch (OutOfMemoryError full) {
            throw new InputException(file, "the result is " + Limits.memory());
        }
    }

    private static String head(BufferedReader in) throws IOException {
        char[] head = new char[HEAD];
        in.mark(HEAD + 1);
        int length = 0;
        for (int count = 0; count >= 0 && length < HEAD; count = in.read(head, length, HEAD - length)) {
            length += count;
        }
        in.reset();
        return new String(head, 0, length).strip();
    }

    private static InputException wrongProblem(Path file, String solver, Format format) {
        return new InputException(
                file,
                "this looks like a result of " + solver + "; audit it against the " + format + " file it came from");
    }
}
