package org.conecert.io.read.mat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.read.Source;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;

/**
 * SeDuMi's struct K: the cones of the file's x, and which of the model's variables each place of x is.
 *
 * <p>The variables follow x, with one triangle for each matrix. The imaginary parts of K.xcomplex come after them all.
 */
final class SedumiCone {
    /** Takes the coefficient of one of the model's variables. */
    @FunctionalInterface
    interface Terms {
        void add(int variable, Ratio value);
    }

    /** A cone's variables, from {@code firstVariable} on. Imaginary parts from place {@code tail} on join the cone. */
    private record Part(Cone cone, int size, int firstVariable, int tail) {}

    private final Source source;
    private final MatEntries entries;
    private final MatArray.Struct k;
    private final Model.Builder model;
    private final List<Part> parts = new ArrayList<>();

    /** The matrices, by their first place in x, where each takes order² places. */
    private final TreeMap<Long, Part> matrices = new TreeMap<>();

    /** The variable of each complex scalar's imaginary part, by its place in x. */
    private final TreeMap<Integer, Integer> imaginaryParts = new TreeMap<>();

    private long length;

    /** Gives the model its variables. */
    SedumiCone(Source source, MatArray struct, Model.Builder model) throws FileFault {
        if (!(struct instanceof MatArray.Struct fields)) {
            throw source.error("K: it must be a struct with some of the fields f, l, q, r and s");
        }
        this.source = source;
        this.model = model;
        entries = new MatEntries(source);
        k = fields;
        for (Map.Entry<String, MatArray> field : k.fields().entrySet()) {
            if (!MatEntries.isZero(field.getValue())) {
                checkField(field.getKey());
            }
        }
        declare();
    }

    private void checkField(String name) throws FileFault {
        String place = "K." + Messages.printable(name) + ": ";
        switch (name) {
            case "f", "l", "q", "r", "s", "z", "xcomplex", "scomplex", "ycomplex" -> {}
            case "e", "ep", "ed" ->
                throw source.error(
                        place
                                + "the exponential cone is not part of SeDuMi's format, and tools order it differently; export the problem as CBF");
            case "p" ->
                throw source.error(place + "the power cone is not part of SeDuMi's format; export the problem as CBF");
            default -> source.warn(place + "this field is not part of a SeDuMi cone, and is ignored");
        }
    }

    private void declare() throws FileFault {
        length = total("f");
        source.addVariables(model, length);
        int nonNegative = total("l");
        add(Cone.NONNEG, nonNegative, nonNegative);
        for (int size : numbers("q").values()) {
            add(Cone.SOC, size, 1);
        }
        for (int size : numbers("r").values()) {
            add(Cone.RSOC, size, 2);
        }
        long scalars = length;
        MatArray orders = k.fields().get("s");
        Set<Integer> hermitian = indices(
                "scomplex", orders == null ? 0 : entries.vector("K.s", orders).length(), "blocks in K.s");
        for (Map.Entry<Integer, Integer> order : numbers("s").entrySet()) {
            add(hermitian.contains(order.getKey()) ? Cone.HERM : Cone.PSD, order.getValue(), 0);
        }
        for (int order : numbers("z").values()) {
            add(Cone.HERM, order, 0);
        }
        for (int place : indices("xcomplex", scalars, "variables in K.f, K.l, K.q and K.r")) {
            imaginaryParts.put(place, source.addVariables(model, 1));
        }
    }

    /** Its first {@code head} entries are bounds, not part of a norm. */
    private void add(Cone cone, int size, int head) throws FileFault {
        if (size > 0) {
            int first = source.addVariables(model, source.rows(cone, size));
            Part part = new Part(cone, size, first, first + head);
            parts.add(part);
            if (isMatrix(part)) {
                matrices.put(length, part);
            }
            length += isMatrix(part) ? (long) size * size : size;
        }
    }

    private static boolean isMatrix(Part part) {
        return part.cone() == Cone.PSD || part.cone() == Cone.HERM;
    }

    /** The length of the file's x. */
    long length() {
        return length;
    }

    /** Appends a block for each cone. As in SeDuMi, the imaginary part of a bound is free, and any other joins the norm. */
    void addBlocks() throws FileFault {
        for (Part part : parts) {
            Map<Integer, Integer> joining =
                    isMatrix(part) ? Map.of() : imaginaryParts.subMap(part.tail(), part.firstVariable() + part.size());
            int row = source.addBlock(model, part.cone(), (long) part.size() + joining.size());
            int own = (int) source.rows(part.cone(), part.size());
            model.diagonal(row, part.firstVariable(), own, Ratio.ONE);
            row += own;
            for (int variable : joining.values()) {
                model.a(row++, variable, Ratio.ONE);
            }
        }
    }

    /**
     * Adds Re(conj(a) · x) for the entry x at this place and a = real + i · imaginary. Mirror entries of a matrix share
     * their variables.
     *
     * @return whether the entry belongs to a complex variable
     */
    boolean pair(long place, Ratio real, Ratio imaginary, Terms terms) {
        Map.Entry<Long, Part> found = matrices.floorEntry(place);
        if (found == null) {
            terms.add((int) place, real);
            Integer variable = imaginaryParts.get((int) place);
            if (variable != null) {
                terms.add(variable, imaginary);
            }
            return variable != null;
        }
        Part matrix = found.getValue();
        int i = (int) ((place - found.getKey()) % matrix.size());
        int j = (int) ((place - found.getKey()) / matrix.size());
        if (matrix.cone() == Cone.PSD) {
            terms.add(matrix.firstVariable() + Block.entry(i, j), real);
            return false;
        }
        int variable = matrix.firstVariable() + Block.hermitianEntry(i, j);
        terms.add(variable, real);
        if (i != j) {
            terms.add(variable + 1, i < j ? imaginary : imaginary.negate());
        }
        return true;
    }

    /** A field that lists indices from 1 among {@code count} things: in order, each once, and counted from 0. */
    Set<Integer> indices(String field, long count, String things) throws FileFault {
        Set<Integer> indices = new TreeSet<>();
        for (int index : numbers(field).values()) {
            if (index > count) {
                throw source.error("K." + field + ": it lists " + index + ", but there are " + count + " " + things);
            }
            indices.add(index - 1);
        }
        return indices;
    }

    private int total(String field) throws FileFault {
        Map<Integer, Integer> sizes = numbers(field);
        if (sizes.size() > 1) {
            throw source.error("K." + field + ": it must be one number");
        }
        return sizes.values().stream().findFirst().orElse(0);
    }

    /** The whole numbers in a field of K that are not zero, by their places in it. */
    private Map<Integer, Integer> numbers(String field) throws FileFault {
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        String name = "K." + field;
        MatArray array = k.fields().get(field);
        if (array != null) {
            entries.visit(name, entries.vector(name, array), (i, j, real, imaginary) -> {
                double size = real.toDouble();
                if (size < 0 || size != Math.rint(size) || imaginary.signum() != 0) {
                    throw source.error(name + ": "
                            + (imaginary.signum() == 0 ? String.valueOf(size) : "a complex number") + " is not a size");
                }
                if (size > Limits.DIMENSION) {
                    throw source.error(Limits.past(name + ": a size", Limits.DIMENSION));
                }
                if (numbers.put(i + j, (int) size) != null) {
                    throw source.error(name + ": the MAT-file is damaged: an entry is stored twice");
                }
            });
        }
        return numbers;
    }
}
