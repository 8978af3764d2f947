package org.conecert.audit.campaign.store;

import java.util.stream.IntStream;
import org.conecert.model.Model;

/** How large a problem is. The entries are the non-zeros of A, b and c. */
public record ProblemSize(int variables, int rows, long entries) {
    public static ProblemSize of(Model model) {
        long inA = IntStream.range(0, model.variables())
                .mapToLong(j -> model.column(j).nonZeros())
                .sum();
        return new ProblemSize(
                model.variables(),
                model.rows(),
                inA + model.b().nonZeros() + model.c().nonZeros());
    }

    static ProblemSize of(Fields fields) {
        return new ProblemSize(
                fields.whole("variables"),
                fields.whole("rows"),
                fields.number("entries").longValueExact());
    }

    Fields fields() {
        return new Fields().put("variables", variables).put("rows", rows).put("entries", entries);
    }

    public String inWords() {
        return variables
                + (variables == 1 ? " variable, " : " variables, ")
                + rows
                + (rows == 1 ? " row, " : " rows, ")
                + entries
                + (entries == 1 ? " entry" : " entries");
    }
}
