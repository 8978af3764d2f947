package org.conecert.audit.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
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
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNumberLength(Limits.PROBLEM_DIGITS)
                    .build())
            .build();

    private final Path file;
    private final JsonParser parser;
    private final Model model;
    private final NumberParser numbers = new NumberParser(Limits.PROBLEM_DIGITS);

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
                default -> parser.skipChildren();
            }
        }
        if (parser.nextToken() != null) {
            throw error("there is more text after the closing brace");
        }
        if (!named) {
            throw error("a result needs \"format\": \"" + FORMAT + "\"");
        }
        SolverResult result = new SolverResult(
                solver,
                status,
                "",
                value(Side.PRIMAL, primal, x),
                value(Side.DUAL, dual, y),
                new SolverResult.Vectors(x, null, y),
                List.of());
        if (result.status().claimsOptimum() && result.primalValue() == null && result.dualValue() == null) {
            throw error("a claim of optimality needs \"objective\", \"dualObjective\", \"x\" or \"y\"");
        }
        return result;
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
