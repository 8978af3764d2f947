package org.conecert.io.read.mat;

import org.conecert.io.fault.FileFault;
import org.conecert.io.number.SharedNumbers;
import org.conecert.io.read.Source;
import org.conecert.io.read.mat.MatArray.Matrix;
import org.conecert.model.Ratio;

/** The variables of a MAT-file as matrices and vectors of exact numbers. A refusal names the variable. */
final class MatEntries {
    @FunctionalInterface
    interface Visitor {
        void visit(int row, int column, Ratio real, Ratio imaginary) throws FileFault;
    }

    private final Source source;
    private final SharedNumbers shared = new SharedNumbers();

    MatEntries(Source source) {
        this.source = source;
    }

    Matrix matrix(String name, MatArray array) throws FileFault {
        if (array instanceof Matrix matrix) {
            return matrix;
        }
        String found = array instanceof MatArray.Other other ? other.description() : "a struct";
        throw source.error(name + ": " + found + " is not supported, only a matrix of numbers");
    }

    Matrix vector(String name, MatArray array) throws FileFault {
        Matrix matrix = matrix(name, array);
        if (matrix.rows() > 1 && matrix.columns() > 1) {
            throw source.error(name + ": it must be a vector, but is " + matrix.rows() + " by " + matrix.columns());
        }
        return matrix;
    }

    static boolean isZero(MatArray array) {
        if (!(array instanceof Matrix matrix)) {
            return false;
        }
        for (int k = 0; k < matrix.start(matrix.columns()); k++) {
            if (matrix.values().get(k) != 0 || imaginary(matrix, k) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Visits the entries that are not zero. */
    void visit(String name, Matrix matrix, Visitor visitor) throws FileFault {
        for (int column = 0; column < matrix.columns(); column++) {
            for (int k = matrix.start(column), end = matrix.start(column + 1); k < end; k++) {
                source.step();
                double real = matrix.values().get(k);
                double imaginary = imaginary(matrix, k);
                if (!Double.isFinite(real) || !Double.isFinite(imaginary)) {
                    throw source.error(name + ": entry (" + (matrix.row(k) + 1) + ", " + (column + 1)
                            + ") is not a finite double");
                }
                if (real != 0 || imaginary != 0) {
                    visitor.visit(matrix.row(k), column, exact(real), exact(imaginary));
                }
            }
        }
    }

    private static double imaginary(Matrix matrix, int k) {
        MatArray.Data parts = matrix.imaginary();
        return parts == null ? 0 : parts.get(k);
    }

    private Ratio exact(double value) {
        long key = Double.doubleToRawLongBits(value);
        Ratio known = shared.get(key);
        return known != null ? known : shared.put(key, Ratio.ofDouble(value));
    }
}
