package org.conecert.audit.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.certificate.Side;
import org.conecert.io.InputException;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.number.NumberParser;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** The result that any solver can write; docs/results.md defines it. */
final class JsonFile {
    private static final String FORMAT = "conic-result/1";
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)null|[+-]?(nan|inf|infinity)");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNumberLength(Limits.PROBLEM_DIGITS)
                    .build())
            .build();

    private final Path file;
    private final JsonParser parser;
    private final Model model;
    private final NumberParser numbers = new NumberParser(Limits.PROBLEM_DIGITS);

    /** The members that hold a NaN, an infinity or a null, each with its line. */
    private final Map<String, Integer> notFinite = new LinkedHashMap<>();

    private JsonFile(Path file, JsonParser parser, Model model) {
        this.file = file;
        this.parser = parser;
        this.model = model;
    }

    static SolverResult read(Path file, Reader in, Model model) throws IOException, InputException {
        try (JsonParser parser = FACTORY.createParser(in)) {
            JsonFile json = new JsonFile(file, parser, model);
            try {
                return json.read();
            } catch (JsonProcessingException failure) {
                String cause = String.valueOf(failure.getOriginalMessage());
                throw json.error(
                        cause.contains("end-of-input")
                                ? "the file is cut short"
                                : "not valid JSON: "
                                        + Messages.printable(cause.replaceFirst("(?s)(: enable `| \\().*", "")));
            }
        }
    }

    private SolverResult read() throws IOException, InputException {
        boolean named = false;
        String solver = "the solver";
        ClaimedStatus status = null;
        Ratio primal = null;
        Ratio dual = null;
        SparseVector x = null;
        SparseVector y = null;
        SparseVector slack = null;
        String words = "";
        String version = "";
        Ratio tolerance = null;
        parser.nextToken();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String member = parser.currentName();
            if (parser.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            switch (member) {
                case "format" -> {
                    if (!string(member).equals(FORMAT)) {
                        throw error("the format is " + Messages.quote(parser.getText()) + ", not '" + FORMAT + "'");
                    }
                    named = true;
                }
                case "solver" -> solver = string(member);
                case "status" -> status = status(string(member));
                case "objective" -> primal = number(member);
                case "dualObjective" -> dual = number(member);
                case "x" -> x = vector(member, model.variables(), "variables");
                case "y" -> y = vector(member, model.rows(), "rows");
                case "slack" -> slack = vector(member, model.rows(), "rows");
                case "rawStatus" -> words = scalar();
                case "version" -> version = scalar();
                case "tolerance" -> tolerance = tolerance();
                default -> parser.skipChildren();
            }
        }
        if (parser.nextToken() != null) {
            throw error("there is more text after the closing brace");
        }
        if (!named) {
            throw error("a result needs \"format\": \"" + FORMAT + "\"");
        }
        requireFinite(status == null ? ClaimedStatus.OPTIMAL : status);
        x = usable("x", x);
        y = usable("y", y);
        SolverResult result = new SolverResult(
                solver,
                status,
                words,
                value(Side.PRIMAL, usable("objective", primal), x),
                value(Side.DUAL, usable("dualObjective", dual), ModelAlgebra.dualPoint(model, y, x)),
                new SolverResult.Vectors(x, usable("slack", slack), y),
                List.of(),
                new SolverSetup(version, tolerance));
        if (result.status().claimsOptimum() && result.primalValue() == null && result.dualValue() == null) {
            throw error("a claim of optimality needs \"objective\", \"dualObjective\", \"x\" or \"y\"");
        }
        return result;
    }

    /** Solvers fill with NaN what their status does not use. */
    private void requireFinite(ClaimedStatus status) throws InputException {
        for (Map.Entry<String, Integer> member : notFinite.entrySet()) {
            boolean used = switch (member.getKey()) {
                case "x" -> status.uses(Side.PRIMAL);
                case "y" -> status.uses(Side.DUAL);
                default -> status.claimsOptimum();
            };
            if (used) {
                throw new InputException(
                        file,
                        member.getValue(),
                        "\"" + member.getKey()
                                + "\" holds a NaN, an infinity or a null, which is not a number, and the status "
                                + status.label() + " needs it");
            }
        }
    }

    private <T> @Nullable T usable(String member, @Nullable T value) {
        return notFinite.containsKey(member) ? null : value;
    }

    /** Text or a number. Earlier results may hold anything under these names, so another value is passed over. */
    private String scalar() throws IOException {
        String text = parser.currentToken().isScalarValue() ? parser.getText() : "";
        parser.skipChildren();
        return text;
    }

    private @Nullable Ratio tolerance() throws IOException {
        try {
            Ratio value = numbers.rational(scalar());
            return value.signum() > 0 ? value : null;
        } catch (NumberFormatException other) {
            return null;
        }
    }

    private @Nullable PrintedValue value(Side side, @Nullable Ratio stated, @Nullable SparseVector point) {
        if (stated != null) {
            return PrintedValue.exact(stated);
        }
        return point == null ? null : PrintedValue.exact(ModelAlgebra.objective(model, side, point));
    }

    private ClaimedStatus status(String label) throws InputException {
        return ClaimedStatus.named(label)
                .orElseThrow(() -> error("the status " + Messages.quote(label) + " is not one of "
                        + String.join(", ", ClaimedStatus.labels())));
    }

    private String string(String member) throws IOException, InputException {
        if (!parser.hasToken(JsonToken.VALUE_STRING)) {
            throw error("\"" + member + "\" must be a string");
        }
        return parser.getText();
    }

    private Ratio number(String member) throws IOException, InputException {
        if (NOT_FINITE.matcher(parser.getText()).matches()) {
            notFinite.putIfAbsent(member, parser.currentLocation().getLineNr());
            return Ratio.ZERO;
        }
        try {
            return numbers.rational(parser.getText());
        } catch (NumberFormatException failure) {
            throw error("in \"" + member + "\", " + failure.getMessage());
        }
    }

    private SparseVector vector(String member, int size, String units) throws IOException, InputException {
        SparseVector.Builder entries = SparseVector.builder();
        String has = ", but the problem has " + size + " " + units;
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            int count = 0;
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                entries.add(count++, number(member));
            }
            if (count != size) {
                throw error("\"" + member + "\" has " + count + " entries" + has);
            }
        } else if (parser.hasToken(JsonToken.START_OBJECT)) {
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                if (!key.matches("0|[1-9]\\d{0,8}") || Integer.parseInt(key) >= size) {
                    throw error("\"" + member + "\" has the index " + Messages.quote(key) + has + ", counted from 0");
                }
                parser.nextToken();
                entries.add(Integer.parseInt(key), number(member));
            }
        } else {
            throw error("\"" + member + "\" must be an array, or an object from index to entry");
        }
        return entries.build(size);
    }

    private InputException error(String cause) {
        return new InputException(file, parser.currentLocation().getLineNr(), cause);
    }
}
