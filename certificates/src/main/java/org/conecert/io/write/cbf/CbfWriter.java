package org.conecert.io.write.cbf;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.conecert.io.number.NumberPrinter;
import org.conecert.io.write.AtomicFile;
import org.conecert.io.write.Conversion;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** Writes CBF files, in which the variables are free and every block is a constraint. */
public final class CbfWriter implements AtomicFile.Content<Writer, IOException> {
    private final Conversion conversion;
    private final Model model;
    private final List<String> domains = new ArrayList<>();
    private final List<String> orders = new ArrayList<>();
    /** Per block: its first constraint in CON, or its place in PSDCON. */
    private final int[] places;

    /** Under the name of their section, the lists of weights with their places in it. */
    private final Map<String, Map<List<Ratio>, Integer>> weights = new TreeMap<>();

    private int constraints;
    private int version = 1;

    private CbfWriter(Conversion conversion) {
        this.conversion = conversion;
        model = conversion.model();
        places = new int[model.blocks().size()];
        for (int k = 0; k < places.length; k++) {
            Block block = model.blocks().get(k);
            if (block.cone() == Cone.PSD) {
                places[k] = orders.size();
                orders.add(Integer.toString(block.size()));
            } else {
                if (!orders.isEmpty()) {
                    conversion.noteRows("the semidefinite blocks are moved after the others");
                }
                places[k] = constraints;
                constraints += block.size();
                domains.add(name(block) + " " + block.size());
            }
        }
    }

    public static CbfWriter of(Conversion conversion) {
        conversion.noteLostNames();
        conversion.lower();
        conversion.toDecimals();
        return new CbfWriter(conversion);
    }

    private String name(Block block) {
        return switch (block.cone()) {
            case ZERO -> "L=";
            case NONNEG -> "L+";
            case SOC -> "Q";
            case RSOC -> "QR";
            case EXP -> ofVersion3("EXP");
            case EXP_DUAL -> ofVersion3("EXP*");
            case POW -> power("POW", block);
            case POW_DUAL -> power("POW*", block);
            case PSD, HERM -> throw new IllegalArgumentException("a matrix is not a scalar domain");
        };
    }

    private String ofVersion3(String name) {
        version = 3;
        return name;
    }

    private String power(String name, Block block) {
        Map<List<Ratio>, Integer> listed = weights.computeIfAbsent(name + "CONES", table -> new LinkedHashMap<>());
        listed.putIfAbsent(block.alpha(), listed.size());
        return ofVersion3("@" + listed.get(block.alpha()) + ":" + name);
    }

    /** Only the weights' ratios matter, so they are multiplied until all are decimals. */
    private void weights(Writer out, String table, Set<List<Ratio>> lists) throws IOException {
        out.write("\n" + table + "\n" + lists.size() + " "
                + lists.stream().mapToLong(List::size).sum() + "\n");
        for (List<Ratio> alpha : lists) {
            Ratio factor = Ratio.ONE;
            for (Ratio weight : alpha) {
                factor = factor.times(Ratio.of(NumberPrinter.repeatingFactor(weight.times(factor))));
            }
            out.write(alpha.size() + "\n");
            for (Ratio weight : alpha) {
                out.write(conversion.decimal(weight.times(factor)) + "\n");
            }
        }
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        int variables = model.variables();
        out.write("VER\n" + version + "\n");
        for (Map.Entry<String, Map<List<Ratio>, Integer>> table : weights.entrySet()) {
            weights(out, table.getKey(), table.getValue().keySet());
        }
        out.write("\nOBJSENSE\n" + model.sense() + "\n");
        out.write("\nVAR\n" + (variables == 0 ? "0 0" : variables + " 1\nF " + variables) + "\n");
        if (!orders.isEmpty()) {
            out.write("\nPSDCON\n" + orders.size() + "\n" + String.join("\n", orders) + "\n");
        }
        if (!domains.isEmpty()) {
            out.write("\nCON\n" + constraints + " " + domains.size() + "\n" + String.join("\n", domains) + "\n");
        }
        SparseVector c = model.c();
        if (c.nonZeros() > 0) {
            out.write("\nOBJACOORD\n" + c.nonZeros() + "\n");
            for (int k = 0; k < c.nonZeros(); k++) {
                out.write(c.index(k) + " " + conversion.decimal(c.value(k)) + "\n");
            }
        }
        if (model.c0().signum() != 0) {
            out.write("\nOBJBCOORD\n" + conversion.decimal(model.c0()) + "\n");
        }
        if (!domains.isEmpty()) {
            coordinates(out, "ACOORD", false, 0, variables);
            coordinates(out, "BCOORD", false, -1, 0);
        }
        if (!orders.isEmpty()) {
            coordinates(out, "HCOORD", true, 0, variables);
            coordinates(out, "DCOORD", true, -1, 0);
        }
    }

    /** The matrix or the scalar entries of some columns, where column -1 is b. */
    private void coordinates(Writer out, String keyword, boolean matrices, int from, int to) throws IOException {
        long count = 0;
        for (int j = from; j < to; j++) {
            SparseVector column = column(j);
            for (int k = 0; k < column.nonZeros(); k++) {
                count += inMatrix(column.index(k)) == matrices ? 1 : 0;
            }
        }
        out.write("\n" + keyword + "\n" + count + "\n");
        for (int j = from; j < to; j++) {
            SparseVector column = column(j);
            for (int k = 0; k < column.nonZeros(); k++) {
                if (inMatrix(column.index(k)) == matrices) {
                    out.write(position(column.index(k), j) + " " + conversion.decimal(column.value(k)) + "\n");
                }
            }
        }
    }

    private String position(int row, int j) {
        int block = model.blockOf(row);
        int offset = row - model.firstRow(block);
        String variable = j < 0 ? "" : " " + j;
        return inMatrix(row)
                ? places[block] + variable + " " + Block.entryColumn(offset) + " " + Block.entryRow(offset)
                : (places[block] + offset) + variable;
    }

    private SparseVector column(int j) {
        return j < 0 ? model.b() : model.column(j);
    }

    private boolean inMatrix(int row) {
        return model.blocks().get(model.blockOf(row)).cone() == Cone.PSD;
    }
}
