package org.conecert.io.read.json;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.read.Parsed;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** Reads the JSON model. Members come in any order, so entries wait until the dimensions are known. */
public final class JsonModelReader {
    private record Names(List<String> list, long line) {}

    private final JsonCursor json;
    private final Model.Builder model = Model.builder();
    private List<JsonCursor.Entry> a = List.of();
    private List<JsonCursor.Entry> q = List.of();
    private JsonCursor.@Nullable Vector b;
    private JsonCursor.@Nullable Vector c;
    private Names variableNames = new Names(List.of(), 0);
    private Names rowNames = new Names(List.of(), 0);
    private int variables;
    private int rows;

    private JsonModelReader(JsonCursor json) {
        this.json = json;
    }

    public static Parsed read(Path file, Reading reading, Reader in) throws IOException {
        return JsonCursor.read(file, reading, in, Limits.PROBLEM_DIGITS, json -> new JsonModelReader(json).read());
    }

    private Parsed read() throws IOException {
        json.object("a model");
        long line = json.line();
        Set<String> seen = new HashSet<>();
        while (json.nextMember(seen)) {
            member();
        }
        json.end();
        json.require(seen, line, "the model", "format", "variables", "cones");
        if (json.version() == 1 && seen.contains("Q")) {
            json.warn(
                    0,
                    "the member 'Q' is ignored; a quadratic objective needs the format '" + JsonCursor.MODEL_FORMAT
                            + "2'");
            q = List.of();
        }
        fillMatrix();
        fillVectors(seen.contains("sense"));
        fillNames();
        return json.result(model);
    }

    private void member() throws IOException {
        switch (json.member()) {
            case "format" -> json.format(JsonCursor.MODEL_FORMAT);
            case "sense" -> model.sense(json.choice("the sense", Sense.values()));
            case "variables" -> {
                variables = json.natural("the number of variables");
                json.addVariables(model, variables);
            }
            case "cones" -> {
                json.array("\"cones\"");
                while (json.nextElement()) {
                    block();
                }
            }
            case "A" -> a = json.matrix("A");
            case "Q" -> json.addedInFormat2(member -> q = json.matrix("Q"));
            case "b" -> b = json.vector("\"b\"");
            case "c" -> c = json.vector("\"c\"");
            case "c0" -> model.c0(json.number("\"c0\""));
            case "names" -> names();
            default -> {
                if (!json.member().startsWith("x-")) {
                    json.warn(
                            "the member " + Messages.quote(json.member()) + " is not part of a model, and is ignored");
                }
                json.unknown("a model");
            }
        }
    }

    private void block() throws IOException {
        json.object("a cone");
        Set<String> seen = new HashSet<>();
        Cone cone = null;
        int size = 0;
        List<Ratio> alpha = new ArrayList<>();
        while (json.nextMember(seen)) {
            switch (json.member()) {
                case "cone" -> cone = json.choice("the cone", Cone.values(), Cone::label);
                case "size" -> size = json.natural("a cone's size");
                case "alpha" ->
                    json.addedInFormat2(member -> {
                        json.array("\"alpha\"");
                        while (json.nextElement()) {
                            alpha.add(json.number("a weight"));
                        }
                    });
                default -> json.unknown("a cone");
            }
        }
        json.require(seen, json.line(), "a cone", "cone", "size");
        addBlock(Objects.requireNonNull(cone), size, alpha);
    }

    private void addBlock(Cone cone, int size, List<Ratio> alpha) throws FileFault {
        boolean hasWeights = cone == Cone.POW || cone == Cone.POW_DUAL;
        if (!hasWeights && !alpha.isEmpty()) {
            json.refuseInFormat2(json.line(), "only a power cone has an \"alpha\"");
        }
        if (size > 0) {
            if (cone.format() == 2) {
                json.needsFormat2("the cone '" + cone.label() + "'");
            }
            Block block = json.block(cone, size, hasWeights ? alpha : List.of());
            rows = json.addBlock(model, block) + block.rows();
        }
    }

    private void names() throws IOException {
        if (json.isNull()) {
            return;
        }
        json.object("\"names\"");
        Set<String> seen = new HashSet<>();
        while (json.nextMember(seen)) {
            switch (json.member()) {
                case "variables" -> variableNames = nameList();
                case "rows" -> rowNames = nameList();
                default -> json.unknown("\"names\"");
            }
        }
    }

    private Names nameList() throws IOException {
        json.array("a list of names");
        Names names = new Names(new ArrayList<>(), json.line());
        while (json.nextElement()) {
            names.list().add(json.string("a name"));
        }
        return names;
    }

    private void fillMatrix() throws FileFault {
        for (JsonCursor.Entry entry : a) {
            json.placeInA(entry, rows, variables);
            model.a(entry.row(), entry.column(), entry.value());
        }
        a = List.of();
        for (JsonCursor.Entry entry : q) {
            json.placeInQ(entry, variables);
            model.q(entry.row(), entry.column(), entry.value());
        }
    }

    private void fillVectors(boolean hasSense) throws FileFault {
        SparseVector constants = b == null ? SparseVector.zero(rows) : json.sized(b, "\"b\"", rows, "rows");
        for (int k = 0; k < constants.nonZeros(); k++) {
            model.b(constants.index(k), constants.value(k));
        }
        SparseVector costs = c == null ? SparseVector.zero(variables) : json.sized(c, "\"c\"", variables, "variables");
        for (int k = 0; k < costs.nonZeros(); k++) {
            model.c(costs.index(k), costs.value(k));
        }
        if (!hasSense && (costs.nonZeros() > 0 || !q.isEmpty())) {
            json.warn(0, "the model has no \"sense\", and is minimized");
        }
    }

    private void fillNames() throws FileFault {
        for (int j = 0; j < checked(variableNames, variables, "variables"); j++) {
            model.variableName(j, variableNames.list().get(j));
        }
        for (int i = 0; i < checked(rowNames, rows, "rows"); i++) {
            model.rowName(i, rowNames.list().get(i));
        }
    }

    private int checked(Names names, int count, String units) throws FileFault {
        int given = names.list().size();
        if (given != 0 && given != count) {
            throw json.error(names.line(), "there are " + given + " names for " + count + " " + units);
        }
        return given;
    }
}
