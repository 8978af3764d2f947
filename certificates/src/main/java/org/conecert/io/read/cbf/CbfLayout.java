package org.conecert.io.read.cbf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.conecert.io.fault.FileFault;
import org.conecert.io.read.Source;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** The structure that a CBF file declares, and where each of its parts lies in the model. */
final class CbfLayout {
    /** A run of scalars in one cone, or free when there is none. */
    record Domain(@Nullable Cone cone, int size, boolean negated, List<Ratio> weights) {
        Domain(@Nullable Cone cone, int size, boolean negated) {
            this(cone, size, negated, List.of());
        }

        /** Appends its block, and returns the first row, or -1 if it is free. */
        int addTo(Model.Builder model, Source source) throws FileFault {
            return cone == null
                    ? -1
                    : size == 0
                            ? source.addBlock(model, cone, 0)
                            : source.addBlock(model, source.block(cone, size, weights));
        }
    }

    /** A symmetric matrix whose entries are the variables, or the rows, from {@code first} on. */
    record Matrix(int order, int first) {}

    /** A scalar constraint's row in the model, which is negative for a free one. */
    record Row(int index, boolean negated) {}

    final List<Domain> variableDomains = new ArrayList<>();
    final List<Domain> constraintDomains = new ArrayList<>();
    final List<Integer> variableOrders = new ArrayList<>();
    final List<Integer> constraintOrders = new ArrayList<>();
    final List<Matrix> matrixVariables = new ArrayList<>();
    final List<Matrix> matrixConstraints = new ArrayList<>();
    int scalarVariables;
    int scalarConstraints;

    private final TreeMap<Integer, Row> firstRows = new TreeMap<>();

    /** Gives the model its variables and blocks, once the whole structure is known. */
    void declare(Source source, Model.Builder model) throws FileFault {
        for (Domain domain : variableDomains) {
            int first = source.addVariables(model, domain.size());
            if (domain.cone() != null) {
                int row = domain.addTo(model, source);
                model.diagonal(row, first, domain.size(), domain.negated() ? Ratio.ONE.negate() : Ratio.ONE);
            }
        }
        for (int order : variableOrders) {
            int count = (int) source.rows(Cone.PSD, order);
            int first = source.addVariables(model, count);
            matrixVariables.add(new Matrix(order, first));
            model.diagonal(source.addBlock(model, Cone.PSD, order), first, count, Ratio.ONE);
        }
        int constraint = 0;
        for (Domain domain : constraintDomains) {
            int row = domain.addTo(model, source);
            firstRows.put(constraint, new Row(row, domain.negated()));
            constraint += domain.size();
        }
        for (int order : constraintOrders) {
            matrixConstraints.add(new Matrix(order, source.addBlock(model, Cone.PSD, order)));
        }
    }

    Row row(int constraint) {
        Map.Entry<Integer, Row> run = Objects.requireNonNull(firstRows.floorEntry(constraint));
        Row first = run.getValue();
        return first.index() < 0 ? first : new Row(first.index() + constraint - run.getKey(), first.negated());
    }
}
