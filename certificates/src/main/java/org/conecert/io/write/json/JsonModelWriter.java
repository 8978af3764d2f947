package org.conecert.io.write.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.conecert.io.number.NumberPrinter;
import org.conecert.io.read.json.JsonCursor;
import org.conecert.io.write.Conversion;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.SparseVector;

/** Writes the JSON model, which holds every model as it is. */
public final class JsonModelWriter {
    private JsonModelWriter() {}

    public static void write(Writer out, Model model) throws IOException {
        NumberPrinter printer = new NumberPrinter();
        out.write("{\"format\": \"" + JsonCursor.MODEL_FORMAT + model.format() + "\", \"sense\": \""
                + JsonCursor.label(model.sense()) + "\", \"variables\": " + model.variables() + ",\n \"cones\": [");
        String separator = "";
        for (Block block : model.blocks()) {
            out.write(separator + "{\"cone\": \"" + block.cone().label() + "\", \"size\": " + block.size());
            if (!block.alpha().isEmpty()) {
                out.write(block.alpha().stream()
                        .map(printer::print)
                        .collect(Collectors.joining("\", \"", ", \"alpha\": [\"", "\"]")));
            }
            out.write('}');
            separator = ", ";
        }
        out.write("],\n \"c\": ");
        vector(out, model.c(), printer);
        out.write(", \"c0\": \"" + printer.print(model.c0()) + "\",\n \"A\": ");
        matrix(out, model.variables(), model::column, false, printer);
        if (model.isQuadratic()) {
            out.write(",\n \"Q\": ");
            matrix(out, model.variables(), model::qColumn, true, printer);
        }
        out.write(",\n \"b\": ");
        vector(out, model.b(), printer);
        if (Conversion.hasNames(model::variableName, model.variables())
                || Conversion.hasNames(model::rowName, model.rows())) {
            out.write(",\n \"names\": {\"variables\": ");
            names(out, model::variableName, model.variables());
            out.write(",\n  \"rows\": ");
            names(out, model::rowName, model.rows());
            out.write('}');
        }
        out.write("}\n");
    }

    /** Writes an array or an object, whichever is shorter. */
    static void vector(Writer out, SparseVector vector, NumberPrinter printer) throws IOException {
        // A zero costs an array five characters; an entry costs an object its index and four.
        long keys = 0;
        for (int k = 0; k < vector.nonZeros(); k++) {
            keys += 5 + (int) Math.log10(Math.max(1, vector.index(k)));
        }
        boolean dense = 5L * (vector.size() - vector.nonZeros()) <= keys;
        out.write(dense ? '[' : '{');
        int k = 0;
        for (int i = 0; i < (dense ? vector.size() : vector.nonZeros()); i++) {
            out.write(i == 0 ? "\"" : ", \"");
            if (!dense) {
                out.write(Integer.toString(vector.index(k)));
                out.write("\": \"");
            }
            boolean stored = !dense || (k < vector.nonZeros() && vector.index(k) == i);
            out.write(stored ? printer.print(vector.value(k++)) : "0");
            out.write('"');
        }
        out.write(dense ? ']' : '}');
    }

    private static void matrix(
            Writer out, int count, IntFunction<SparseVector> columns, boolean upper, NumberPrinter printer)
            throws IOException {
        out.write('[');
        String separator = "\n  ";
        for (int j = 0; j < count; j++) {
            SparseVector column = columns.apply(j);
            for (int k = 0; k < column.nonZeros() && (!upper || column.index(k) <= j); k++) {
                out.write(
                        separator + "[" + column.index(k) + ", " + j + ", \"" + printer.print(column.value(k)) + "\"]");
                separator = ",\n  ";
            }
        }
        out.write(']');
    }

    private static void names(Writer out, IntFunction<String> name, int count) throws IOException {
        out.write('[');
        for (int i = 0; i < count; i++) {
            out.write(i == 0 ? "\"" : ", \"");
            out.write(JsonStringEncoder.getInstance().quoteAsString(name.apply(i)));
            out.write('"');
        }
        out.write(']');
    }
}
