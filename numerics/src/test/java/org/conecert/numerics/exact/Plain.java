package org.conecert.numerics.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.reference.BigFractions;

/** Textbook linear algebra that shares no code with what it tests. */
public final class Plain {
    public static final Runnable NEVER_CANCEL = () -> {};

    private Plain() {}

    public static int rank(List<Ratio[]> rows) {
        List<BigFraction[]> echelon = new ArrayList<>();
        List<Integer> leads = new ArrayList<>();
        for (Ratio[] given : rows) {
            BigFraction[] row = Arrays.stream(given).map(BigFractions::fraction).toArray(BigFraction[]::new);
            for (int k = 0; k < echelon.size(); k++) {
                BigFraction factor = row[leads.get(k)].divide(echelon.get(k)[leads.get(k)]);
                for (int j = 0; j < row.length; j++) {
                    row[j] = row[j].subtract(factor.multiply(echelon.get(k)[j]));
                }
            }
            for (int j = 0; j < row.length; j++) {
                if (row[j].getNumerator().signum() != 0) {
                    echelon.add(row);
                    leads.add(j);
                    break;
                }
            }
        }
        return echelon.size();
    }

    static Ratio[] times(List<SparseVector> rows, Ratio[] x) {
        return rows.stream().map(row -> dot(row, x)).toArray(Ratio[]::new);
    }

    public static Ratio dot(SparseVector row, Ratio[] x) {
        Ratio sum = Ratio.ZERO;
        for (int k = 0; k < row.nonZeros(); k++) {
            sum = sum.plus(row.value(k).times(x[row.index(k)]));
        }
        return sum;
    }

    public static Ratio[] filled(int length, Ratio value) {
        Ratio[] vector = new Ratio[length];
        Arrays.fill(vector, value);
        return vector;
    }

    public static SparseVector vector(long... entries) {
        return SparseVector.of(Arrays.stream(entries).mapToObj(Ratio::of).toArray(Ratio[]::new));
    }
}
