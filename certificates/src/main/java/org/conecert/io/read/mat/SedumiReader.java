package org.conecert.io.read.mat;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.conecert.io.fault.FileFault;
import org.conecert.io.read.Opening;
import org.conecert.io.read.Parsed;
import org.conecert.io.read.mat.MatArray.Matrix;
import org.conecert.io.stream.Input;
import org.conecert.model.Model;
import org.conecert.model.Ratio;

/**
 * Reads SeDuMi's data from a MAT-file: minimize Re(c'x) subject to Re(A x) = Re(b) and x ∈ K, where A is At' and the
 * prime conjugates. An equation in K.ycomplex holds for the imaginary parts too.
 */
public final class SedumiReader {
    private static final Set<String> NAMES = Set.of("A", "At", "b", "c", "C", "K");

    private final MatFile source;
    private final MatEntries entries;
    private final Map<String, MatArray> data;
    private final Model.Builder model = Model.builder();

    /** The row of each complex equation's imaginary part. These follow the real parts. */
    private final Map<Integer, Integer> imaginaryRows = new HashMap<>();

    private final Set<String> warned = new HashSet<>();

    private SedumiReader(MatFile source, Map<String, MatArray> data) {
        this.source = source;
        this.data = data;
        entries = new MatEntries(source);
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
        Matrix a = entries.matrix(name, variable(name));
        Matrix b = entries.vector("b", variable("b"));
        String costName = either("c", "C");
        Matrix c = entries.vector(costName, variable(costName));
        SedumiCone cone = new SedumiCone(source, variable("K"), model);
        long length = cone.length();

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
        for (int equation : cone.indices("ycomplex", equations, "equations")) {
            imaginaryRows.put(equation, equations + imaginaryRows.size());
        }
        source.addLinear(model, (long) equations + imaginaryRows.size(), 0);
        cone.addBlocks();

        entries.visit(
                name,
                a,
                (i, j, real, imaginary) -> coefficient(
                        cone,
                        name,
                        transposed ? j : i,
                        transposed ? i : j,
                        real,
                        transposed ? imaginary : imaginary.negate()));
        entries.visit("b", b, (i, j, real, imaginary) -> constant(i + j, real, imaginary));
        entries.visit(costName, c, (i, j, real, imaginary) -> {
            if (!cone.pair(i + j, real, imaginary, model::c)) {
                ignore(costName, imaginary, "K.xcomplex or K.scomplex");
            }
        });
        return source.result(model);
    }

    /** An entry of At. Im(a'x) is Re((i a)'x). */
    private void coefficient(SedumiCone cone, String name, int equation, int place, Ratio real, Ratio imaginary) {
        boolean complex = cone.pair(place, real, imaginary, (variable, value) -> model.a(equation, variable, value));
        Integer row = imaginaryRows.isEmpty() ? null : imaginaryRows.get(equation);
        if (row != null) {
            cone.pair(place, imaginary.negate(), real, (variable, value) -> model.a(row, variable, value));
        } else if (!complex) {
            ignore(name, imaginary, "K.xcomplex, K.scomplex or K.ycomplex");
        }
    }

    private void constant(int equation, Ratio real, Ratio imaginary) {
        model.b(equation, real.negate());
        Integer row = imaginaryRows.get(equation);
        if (row != null) {
            model.b(row, imaginary.negate());
        } else {
            ignore("b", imaginary, "K.ycomplex");
        }
    }

    private void ignore(String name, Ratio imaginary, String fields) {
        if (imaginary.signum() != 0 && warned.add(name)) {
            source.warn(name + ": imaginary parts that " + fields + " does not call for are ignored, as in SeDuMi");
        }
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

    /** As in SeDuMi, an empty vector or a lone 0 stands for zeros. */
    private void requireLength(String name, Matrix vector, long expected, String what) throws FileFault {
        if (vector.length() != expected && (vector.length() > 1 || !MatEntries.isZero(vector))) {
            throw source.error(name + ": it has " + vector.length() + " entries for " + expected + " " + what);
        }
        if (vector.imaginary() != null && vector.columns() > 1) {
            source.warn(
                    name
                            + ": this complex row is read as it stands; older versions of SeDuMi conjugate it, so save a column");
        }
    }
}
