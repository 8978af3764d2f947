package org.conecert.io.read.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.conecert.certificate.Claim;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Limits;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** Reads one vector of a claim, whose entries may be algebraic numbers and which may have Gram parts. */
final class VectorReader {
    private static final int MOST_COEFFICIENTS = 100;

    /** Of the products that it takes to write out Gram parts with irrational columns. */
    private static final long MOST_PRODUCTS = 10_000_000;

    /** A Gram part whose columns are rational. */
    private record Squares(int first, int order, List<SparseVector> columns) {}

    private final JsonCursor json;
    private final String what;
    private final String entry;

    /** The coefficients of 1, θ, … */
    private final List<SparseVector.Builder> parts = new ArrayList<>(List.of(SparseVector.builder()));

    private final List<Squares> squares = new ArrayList<>();
    private final List<JsonCursor.Extent> extents = new ArrayList<>();
    private long products;

    VectorReader(JsonCursor json, String what, boolean mayHaveGram) throws IOException {
        this.json = json;
        this.what = what;
        entry = "an entry of " + what;
        extents.add(json.entries(what, this::entry, mayHaveGram ? this::member : null));
    }

    /** A number's coefficients of 1, θ, …: at least one. */
    static List<Ratio> coefficients(JsonCursor json, String what) throws IOException {
        if (!json.isArray()) {
            return List.of(json.number(what));
        }
        json.needsFormat2("an array for " + what);
        List<Ratio> coefficients = json.exactNumbers(what);
        if (coefficients.size() > MOST_COEFFICIENTS) {
            throw json.error(Limits.past("the number of coefficients of " + what, MOST_COEFFICIENTS));
        }
        return coefficients.isEmpty() ? List.of(Ratio.ZERO) : coefficients;
    }

    private void entry(int index) throws IOException {
        if (!json.isArray()) {
            add(0, index, json.number(entry));
            return;
        }
        List<Ratio> coefficients = coefficients(json, entry);
        for (int power = 0; power < coefficients.size(); power++) {
            add(power, index, coefficients.get(power));
        }
    }

    private void add(int power, int index, Ratio value) {
        while (parts.size() <= power) {
            parts.add(SparseVector.builder());
        }
        parts.get(power).add(index, value);
    }

    private void member(String name) throws IOException {
        json.needsFormat2(
                "the member '" + (name.equals("gram") || name.equals("entries") ? name : "x-...") + "' of a vector");
        switch (name) {
            case "entries" -> extents.add(json.entries(what, this::entry, null));
            case "gram" -> {
                json.array("the Gram parts of " + what);
                while (json.nextElement()) {
                    gramPart("a Gram part of " + what);
                }
            }
            default -> json.unknown("a vector");
        }
    }

    private void gramPart(String name) throws IOException {
        json.object(name);
        long line = json.line();
        Set<String> seen = new HashSet<>();
        int first = 0;
        int order = 0;
        List<VectorReader> columns = new ArrayList<>();
        while (json.nextMember(seen)) {
            switch (json.member()) {
                case "first" -> first = json.natural("the first index of " + name);
                case "order" -> order = json.natural("the order of " + name);
                case "columns" -> {
                    json.array("the columns of " + name);
                    while (json.nextElement()) {
                        columns.add(new VectorReader(json, "a column of " + name, false));
                    }
                }
                default -> json.unknown("a Gram part");
            }
        }
        json.require(seen, line, name, "first", "order", "columns");
        if (order < 1 || order > Limits.PSD_ORDER) {
            throw json.error(line, "the order of " + name + " must be from 1 to " + Limits.PSD_ORDER);
        }
        extents.add(new JsonCursor.Extent(false, first + Block.entry(order - 1, order - 1) + 1, line));
        List<SparseVector> rational = new ArrayList<>();
        for (VectorReader column : columns) {
            List<SparseVector> coefficients = column.parts(column.what, order, "rows in that part");
            if (coefficients.size() == 1) {
                rational.add(coefficients.get(0));
            } else {
                addSquare(first, coefficients);
            }
        }
        squares.add(new Squares(first, order, rational));
    }

    /** Writes out vvᵀ for an irrational v. The checker reduces the powers of θ. */
    private void addSquare(int first, List<SparseVector> v) throws FileFault {
        long terms = v.stream().mapToLong(SparseVector::nonZeros).sum();
        products += terms * terms;
        if (products > MOST_PRODUCTS) {
            throw json.error(Limits.past("the number of products in irrational Gram parts", MOST_PRODUCTS));
        }
        for (int p = 0; p < v.size(); p++) {
            for (int q = 0; q < v.size(); q++) {
                SparseVector left = v.get(p);
                SparseVector right = v.get(q);
                for (int i = 0; i < left.nonZeros(); i++) {
                    for (int j = right.nonZeros() - 1; j >= 0 && right.index(j) >= left.index(i); j--) {
                        add(
                                p + q,
                                first + Block.entry(left.index(i), right.index(j)),
                                left.value(i).times(right.value(j)));
                    }
                }
            }
        }
    }

    /** The coefficients of 1, θ, …, once the vector is known to need one entry for each of {@code size} units. */
    List<SparseVector> parts(String name, int size, String units) throws FileFault {
        for (JsonCursor.Extent extent : extents) {
            json.requireSize(extent, name, size, units);
        }
        return parts.stream().map(part -> part.build(size)).toList();
    }

    /** Its Gram parts, for a claim in which it has this place. */
    List<Claim.GramPart> gram(int place) {
        return squares.stream()
                .map(part -> new Claim.GramPart(place, part.first(), part.order(), part.columns()))
                .toList();
    }
}
