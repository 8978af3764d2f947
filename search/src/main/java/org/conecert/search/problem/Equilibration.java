package org.conecert.search.problem;

import java.util.Arrays;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.search.tuning.Tuning;

/** Row scales that bring the entries of A near 1, with one scale for all of a curved block. */
final class Equilibration {
    private Equilibration() {}

    static double[] of(SparseMatrix a, Layout layout) {
        int flat = layout.equations + layout.orthant;
        int[] group = new int[layout.length];
        Arrays.setAll(group, i -> i);
        for (int k = 0; k < layout.curved.size(); k++) {
            Layout.Curved curved = layout.curved.get(k);
            Arrays.fill(group, curved.start(), curved.start() + curved.length(), flat + k);
        }
        double[] values = a.values().toDoubles();
        double[] rowScale = new double[flat + layout.curved.size()];
        Arrays.fill(rowScale, 1);
        for (int pass = 0; pass < Tuning.EQUILIBRATION_PASSES; pass++) {
            double[] largest = new double[rowScale.length];
            for (int j = 0; j < a.columns(); j++) {
                double column = 0;
                for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                    column = Math.max(column, Math.abs(values[k]) * rowScale[group[a.index()[k]]]);
                }
                for (int k = a.start()[j]; column > 0 && k < a.start()[j + 1]; k++) {
                    int g = group[a.index()[k]];
                    // The first pass sizes each row by itself, so one huge row cannot shrink every column.
                    double entry = Math.abs(values[k]) * rowScale[g] / (pass == 0 ? 1 : column);
                    largest[g] = Math.max(largest[g], entry);
                }
            }
            for (int g = 0; g < rowScale.length; g++) {
                rowScale[g] /= largest[g] > 0 ? largest[g] : 1;
            }
        }
        double[] scale = new double[layout.length];
        Arrays.setAll(scale, i -> rowScale[group[i]]);
        return scale;
    }
}
