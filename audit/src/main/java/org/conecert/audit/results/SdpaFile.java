package org.conecert.audit.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** The output file of SDPA, whose sides are the model's. The values are those it prints, not those of its vectors. */
final class SdpaFile {
    private static final int ENOUGH_DIGITS = 15;

    private final ResultText text;
    private final Model model;
    private final Map<String, PrintedValue> values = new HashMap<>();
    private final Map<String, SparseVector> vectors = new HashMap<>();
    private int fewestDigits = Integer.MAX_VALUE;

    private SdpaFile(ResultText text, Model model) {
        this.text = text;
        this.model = model;
    }

    static SolverResult read(ResultText text, Model model) throws IOException, InputException {
        return new SdpaFile(text, model).read();
    }

    private SolverResult read() throws IOException, InputException {
        String phase = null;
        boolean inValue = false;
        for (String line = text.next(); line != null; line = text.next()) {
            int equals = line.indexOf('=');
            String key = equals < 0 ? "" : line.substring(0, equals).strip();
            String rest = line.substring(equals + 1).strip();
            inValue = key.startsWith("objVal") && !rest.matches(".*[eE][+-]\\d\\d+");
            switch (key) {
                case "phase.value" -> phase = rest;
                case "objValPrimal", "objValDual" -> values.put(key, figure(rest));
                case "xVec", "xMat", "yMat" -> vector(key, rest);
                default -> {}
            }
        }
        if (phase == null || values.size() < 2) {
            throw text.error("the file is cut short before phase.value, objValPrimal and objValDual");
        }
        if (inValue) {
            throw text.error("the file is cut short within an objective value");
        }
        ClaimedStatus status = status(phase);
        return text.checked(new SolverResult(
                "SDPA",
                status,
                phase,
                values.get("objValPrimal"),
                values.get("objValDual"),
                new SolverResult.Vectors(vectors.get("xVec"), vectors.get("xMat"), vectors.get("yMat")),
                notes(status)));
    }

    private ClaimedStatus status(String phase) throws InputException {
        return switch (phase) {
            case "pdOPT" -> ClaimedStatus.OPTIMAL;
            case "pdFEAS" -> ClaimedStatus.NEAR_OPTIMAL;
            case "pINF_dFEAS" -> ClaimedStatus.PRIMAL_INFEASIBLE;
            case "pFEAS_dINF" -> ClaimedStatus.DUAL_INFEASIBLE;
            case "pdINF" -> ClaimedStatus.PRIMAL_OR_DUAL_INFEASIBLE;
            case "pUNBD" -> ClaimedStatus.PRIMAL_UNBOUNDED;
            case "dUNBD" -> ClaimedStatus.DUAL_UNBOUNDED;
            case "noINFO", "pFEAS", "dFEAS" -> ClaimedStatus.UNKNOWN;
            default -> throw text.error("phase.value " + Messages.quote(phase) + " is not one of SDPA's");
        };
    }

    private List<String> notes(ClaimedStatus status) {
        List<String> notes = new ArrayList<>();
        if (fewestDigits < ENOUGH_DIGITS) {
            notes.add("The vectors are printed with " + fewestDigits + " digits, which limits their quality. For all"
                    + " of them, set xPrint, XPrint and YPrint to %+.16e in SDPA's parameter file.");
        }
        if (status == ClaimedStatus.PRIMAL_UNBOUNDED || status == ClaimedStatus.DUAL_UNBOUNDED) {
            notes.add("SDPA says unbounded once the objective passes its parameter lowerBound or upperBound.");
        } else if (status != ClaimedStatus.UNKNOWN && !status.claimsOptimum()) {
            notes.add("SDPA says infeasible when it finds no solution within the size that lambdaStar and omegaStar"
                    + " set.");
        }
        return notes;
    }

    private PrintedValue figure(String number) throws InputException {
        return PrintedValue.rounded(text.number(number), Math.max(1, digits(number)));
    }

    private static int digits(String number) {
        int digits = 0;
        for (int i = 0; i < number.length() && "eE".indexOf(number.charAt(i)) < 0; i++) {
            char next = number.charAt(i);
            digits += Character.isDigit(next) && (digits > 0 || next != '0') ? 1 : 0;
        }
        return digits;
    }

    private void vector(String name, String start) throws IOException, InputException {
        List<Ratio> entries = braced(name, start);
        if (entries == null) {
            return;
        }
        long expected = name.equals("xVec")
                ? model.variables()
                : model.blocks().stream()
                        .mapToLong(block -> (long) block.size() * (block.isPolyhedral() ? 1 : block.size()))
                        .sum();
        if (entries.size() != expected) {
            throw text.mismatch(name + " has " + entries.size() + " entries, but the problem needs " + expected);
        }
        vectors.put(name, name.equals("xVec") ? SparseVector.of(entries.toArray(Ratio[]::new)) : triangles(entries));
    }

    /** The numbers up to the closing brace, or null if the user told SDPA not to print them. */
    private @Nullable List<Ratio> braced(String name, String start) throws IOException, InputException {
        List<Ratio> entries = new ArrayList<>();
        int depth = 0;
        int digits = 0;
        for (String line = start; ; line = text.require("the end of " + name)) {
            for (StringTokenizer tokens = new StringTokenizer(line, "{}, \t", true); tokens.hasMoreTokens(); ) {
                String token = tokens.nextToken();
                switch (token) {
                    case "NOPRINT" -> {
                        return null;
                    }
                    case "{" -> depth++;
                    case "}" -> {
                        if (--depth == 0) {
                            fewestDigits = digits == 0 ? fewestDigits : Math.min(fewestDigits, digits);
                            return entries;
                        }
                    }
                    case ",", " ", "\t" -> {}
                    default -> {
                        entries.add(text.number(token));
                        digits = Math.max(digits, digits(token));
                    }
                }
            }
        }
    }

    private SparseVector triangles(List<Ratio> entries) {
        SparseVector.Builder rows = SparseVector.builder();
        int at = 0;
        for (int k = 0; k < model.blocks().size(); k++) {
            Block block = model.blocks().get(k);
            for (int i = 0; i < block.size(); i++) {
                if (block.isPolyhedral()) {
                    rows.add(model.firstRow(k) + i, entries.get(at++));
                    continue;
                }
                for (int j = i; j < block.size(); j++) {
                    rows.add(model.firstRow(k) + Block.entry(i, j), entries.get(at + j));
                }
                at += block.size();
            }
        }
        return rows.build(model.rows());
    }
}
