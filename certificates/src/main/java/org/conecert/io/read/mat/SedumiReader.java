package org.conecert.io.read.mat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.read.Opening;
import org.conecert.io.read.Parsed;
import org.conecert.io.read.mat.MatArray.Matrix;
import org.conecert.io.stream.Input;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;

/** Reads SeDuMi's data from a MAT-file: minimize c·x subject to A x = b and x ∈ K. */
public final class SedumiReader {
    private static final Set<String> NAMES = Set.of("A", "At", "b", "c", "C", "K");

    /** A matrix that takes order² places of the file's x, and a triangle of the model's variables. */
    private record Square(int order, int firstVariable) {}

    @FunctionalInterface
    private interface Visitor {
        void visit(int row, int column, Ratio value) throws FileFault;
    }

    private final MatFile source;
    private final Map<String, MatArray> data;
    private final Model.Builder model = Model.builder();
    private final List<Block> cones = new ArrayList<>();
    private final TreeMap<Long, Square> squares = new TreeMap<>();
    private int free;
    private int variables;
    /** The length of the file's x. */
    private long length;

    private SedumiReader(MatFile source, Map<String, MatArray> data) {
        this.source = source;
        this.data = data;
    }

    public static boolean recognizes(Opening start) throws IOException {
        if (Input.startsWith(start.bytes(), "# Created by Octave") || Input.startsWith(start.bytes(), "Octave-1-")) {
            throw new FileFault(start.file(), "Octave's own format is not supported; save it again with -v7");
        }
        return Input.startsWith(start.bytes(), "MATLAB ");
    }

    public static Parsed read(Opening start) throws IOException {
        MatFile source = new MatFile(start, NAMES);
        return new SedumiReader(source, source.read(start.bytes())).read();
    }

    private Parsed read() throws FileFault {
        String name = either("A", "At");
        Matrix a = matrix(name, variable(name));
        Matrix b = vector("b", variable("b"));
        String costName = either("c", "C");
        Matrix c = vector(costName, variable(costName));
        cone();
        // SeDuMi takes A either way round, so the name decides only when the shape cannot.
        boolean transposed = a.rows() == length && (a.columns() != length || name.equals("At"));
        if (!transposed && a.columns() != length && a.length() > 0) {
            throw source.error(name + ": it is " + a.rows() + " by " + a.columns() + ", but K describes " + length
                    + " variables in its fields f, l, q, r and s");
        }
        if (a.rows() == a.columns() && a.rows() > 1 && !transposed) {
            source.warn("A: it is square, and is read with one equation a row;"
                    + " SeDuMi and YALMIP mean one equation a column, and for that reading save it under the name At");
        }
        int equations = transposed ? a.columns() : a.columns() == length ? a.rows() : 0;
        requireLength("b", b, equations, "equations");
        requireLength(costName, c, length, "variables");
        source.addBlock(model, Cone.ZERO, equations);
        for (Block block : cones) {
            source.addBlock(model, block.cone(), block.size());
        }
        source.reserveColumns(variables - free);
        visit(name, a, (i, j, value) -> model.a(transposed ? j : i, modelVariable(transposed ? i : j), value));
        visit("b", b, (i, j, value) -> model.b(i + j, value.negate()));
        visit(costName, c, (i, j, value) -> model.c(modelVariable(i + j), value));
        for (int j = free; j < variables; j++) {
            source.step();
            model.a(equations + j - free, j, Ratio.ONE);
        }
        return source.result(model);
    }

    private String either(String usual, String other) {
        if (data.containsKey(usual) && data.containsKey(other)) {
            source.warn(other + ": it is ignored, since the file holds " + usual + " too");
        }
        return data.containsKey(usual) || !data.containsKey(other) ? usual : other;
    }

    private MatArray variable(String name) throws FileFault {
        MatArray array = data.get(name);
        if (array == null) {
            throw source.error(name + ": there is no such variable; a SeDuMi problem is A (or At), b, c and K");
        }
        return array;
    }

    private Matrix matrix(String name, MatArray array) throws FileFault {
        if (array instanceof Matrix matrix) {
            return matrix;
        }
        String found = array instanceof MatArray.Other other ? other.description() : "a struct";
        throw source.error(name + ": " + found + " is not supported, only a real matrix");
    }

    private Matrix vector(String name, MatArray array) throws FileFault {
        Matrix matrix = matrix(name, array);
        if (matrix.rows() > 1 && matrix.columns() > 1) {
            throw source.error(name + ": it must be a vector, but is " + matrix.rows() + " by " + matrix.columns());
        }
        return matrix;
    }

    /** As in SeDuMi, an empty vector or a lone 0 stands for zeros. */
    private void requireLength(String name, Matrix vector, long expected, String what) throws FileFault {
        if (vector.length() != expected && (vector.length() > 1 || !isZero(vector))) {
            throw source.error(name + ": it has " + vector.length() + " entries for " + expected + " " + what);
        }
    }

    private static boolean isZero(MatArray array) {
        if (!(array instanceof Matrix matrix)) {
            return false;
        }
        for (int k = 0; k < matrix.start(matrix.columns()); k++) {
            if (matrix.values().get(k) != 0) {
                return false;
            }
        }
        return true;
    }

    private void cone() throws FileFault {
        if (!(variable("K") instanceof MatArray.Struct k)) {
            throw source.error("K: it must be a struct with some of the fields f, l, q, r and s");
        }
        for (Map.Entry<String, MatArray> field : k.fields().entrySet()) {
            if (!isZero(field.getValue())) {
                checkField(field.getKey());
            }
        }
        free = total(k, "f");
        variables = free;
        length = free;
        source.addVariables(model, free);
        add(Cone.NONNEG, total(k, "l"));
        for (int size : sizes(k, "q")) {
            add(Cone.SOC, size);
        }
        for (int size : sizes(k, "r")) {
            add(Cone.RSOC, size);
        }
        for (int order : sizes(k, "s")) {
            squares.put(length, new Square(order, variables));
            add(Cone.PSD, order);
        }
    }

    private void checkField(String name) throws FileFault {
        String place = "K." + Messages.printable(name) + ": ";
        switch (name) {
            case "f", "l", "q", "r", "s" -> {}
            case "xcomplex", "scomplex", "ycomplex", "z" -> throw source.error(place + "complex data is not supported");
            case "e", "ep", "ed" -> throw source.error(place + "the exponential cone is not supported");
            case "p" -> throw source.error(place + "the power cone is not supported");
            default -> source.warn(place + "this field is not part of a SeDuMi cone, and is ignored");
        }
    }

    private void add(Cone cone, int size) throws FileFault {
        if (size > 0) {
            long count = source.rows(cone, size);
            variables = source.addVariables(model, count) + (int) count;
            length += cone == Cone.PSD ? (long) size * size : size;
            cones.add(new Block(cone, size));
        }
    }

    private int total(MatArray.Struct k, String field) throws FileFault {
        List<Integer> sizes = sizes(k, field);
        if (sizes.size() > 1) {
            throw source.error("K." + field + ": it must be one number");
        }
        return sizes.isEmpty() ? 0 : sizes.get(0);
    }

    /** The sizes in a field of K that are not zero. */
    private List<Integer> sizes(MatArray.Struct k, String field) throws FileFault {
        List<Integer> sizes = new ArrayList<>();
        String name = "K." + field;
        MatArray array = k.fields().get(field);
        if (array != null) {
            visit(name, vector(name, array), (i, j, value) -> {
                double size = value.toDouble();
                if (size < 0 || size != Math.rint(size)) {
                    throw source.error(name + ": " + size + " is not a size");
                }
                if (size > Limits.DIMENSION) {
                    throw source.error(Limits.past(name + ": a size", Limits.DIMENSION));
                }
                sizes.add((int) size);
            });
        }
        return sizes;
    }

    /** Both mirror entries of a matrix go to one variable, whose coefficient is then their sum. */
    private int modelVariable(long place) {
        if (squares.isEmpty() || place < squares.firstKey()) {
            return (int) place;
        }
        Map.Entry<Long, Square> found = Objects.requireNonNull(squares.floorEntry(place));
        int offset = (int) (place - found.getKey());
        Square square = found.getValue();
        return square.firstVariable() + Block.entry(offset % square.order(), offset / square.order());
    }

    private void visit(String name, Matrix matrix, Visitor visitor) throws FileFault {
        for (int column = 0; column < matrix.columns(); column++) {
            for (int k = matrix.start(column), end = matrix.start(column + 1); k < end; k++) {
                source.step();
                double value = matrix.values().get(k);
                if (!Double.isFinite(value)) {
                    throw source.error(name + ": entry (" + (matrix.row(k) + 1) + ", " + (column + 1)
                            + ") is not a finite double");
                }
                if (value != 0) {
                    visitor.visit(matrix.row(k), column, Ratio.ofDouble(value));
                }
            }
        }
    }
}
