package org.conecert.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.program.Program;
import org.conecert.program.Quadratic;
import org.conecert.search.problem.FloatProgram;

/** Seeded programs and points for the tests, and comparisons to the precision of an arithmetic. */
public final class Samples {
    public static final List<Block> LINEAR = List.of(Block.inequalities(4), Block.equations(2), Block.inequalities(7));
    public static final List<Block> MIXED = List.of(
            new Block(Cone.SOC, 4),
            Block.equations(2),
            new Block(Cone.PSD, 3),
            Block.inequalities(3),
            new Block(Cone.PSD, 1),
            new Block(Cone.SOC, 3));

    public static final List<Block> NONSYMMETRIC = List.of(
            new Block(Cone.EXP, 3),
            Block.equations(1),
            power(3, 1, 4),
            new Block(Cone.PSD, 2),
            power(5, 2, 3, 4),
            Block.inequalities(2),
            new Block(Cone.EXP, 3));

    private Samples() {}

    public static Block power(int size, long... weights) {
        return new Block(
                Cone.POW, size, Arrays.stream(weights).mapToObj(Ratio::of).toList());
    }

    public static List<Arithmetic> arithmetics() {
        return List.of(Arithmetic.DOUBLE, Arithmetic.DOUBLE_DOUBLE, Arithmetic.withBits(256));
    }

    /** A program with independent columns, and interior points on both sides. */
    public static Program program(List<Block> blocks, int variables, long seed) {
        Random random = new Random(seed);
        Program shape = new Program(blocks, List.of(), SparseVector.zero(0), SparseVector.zero(0), Ratio.ZERO);
        List<SparseVector> columns = new ArrayList<>();
        for (int j = 0; j < variables; j++) {
            SparseVector.Builder column = SparseVector.builder().add(j, Ratio.of(7));
            int entries = shape.rows() < 40 ? shape.rows() : 3;
            for (int k = 0; k < entries; k++) {
                column.add(random.nextInt(shape.rows()), Ratio.of(random.nextInt(21) - 10, 3));
            }
            columns.add(column.build(shape.rows()));
        }
        Ratio[] b = interior(blocks, Side.PRIMAL, random);
        Ratio[] y = interior(blocks, Side.DUAL, random);
        Ratio[] c = new Ratio[variables];
        for (int j = 0; j < variables; j++) {
            c[j] = Program.dot(shape.weighted(columns.get(j)), y);
            Ratio x = Ratio.of(random.nextInt(9) - 4);
            for (int row = 0; row < b.length; row++) {
                b[row] = b[row].minus(columns.get(j).get(row).times(x));
            }
        }
        return new Program(blocks, columns, SparseVector.of(b), SparseVector.of(c), Ratio.of(5));
    }

    /** With the singular Q of the sum of (xⱼ − xⱼ₊₁)², which leaves the last variable out. */
    public static Program quadratic(Program program) {
        int n = program.variables();
        List<SparseVector.Builder> q =
                Stream.generate(SparseVector::builder).limit(n).toList();
        for (int j = 0; j + 2 < n; j++) {
            q.get(j).add(j, Ratio.of(2)).add(j + 1, Ratio.of(-2));
            q.get(j + 1).add(j, Ratio.of(-2)).add(j + 1, Ratio.of(2));
        }
        return program.with(
                new Quadratic(q.stream().map(column -> column.build(n)).toList()));
    }

    /** The same columns with b = 0 and c = 0. */
    public static Program homogeneous(Program program) {
        return new Program(
                program.blocks(),
                program.columns(),
                SparseVector.zero(program.rows()),
                SparseVector.zero(program.variables()),
                Ratio.ZERO);
    }

    /** A linear program: minimize c·x over A x + b ≥ 0, with A by columns. */
    public static Program linear(long[][] columns, long[] b, long[] c) {
        return new Program(
                List.of(Block.inequalities(b.length)),
                Arrays.stream(columns).map(Samples::vector).toList(),
                vector(b),
                vector(c),
                Ratio.ZERO);
    }

    public static SparseVector vector(long... entries) {
        return SparseVector.of(Arrays.stream(entries).mapToObj(Ratio::of).toArray(Ratio[]::new));
    }

    /** By the program's rows. */
    public static Ratio[] interior(List<Block> blocks, Side side, Random random) {
        List<Ratio> entries = new ArrayList<>();
        for (Block block : blocks) {
            for (int row = 0; row < block.rows(); row++) {
                Ratio small = Ratio.of(random.nextInt(199) - 99, 100L * block.size());
                Ratio large = Ratio.of(100 + random.nextInt(300), 100);
                entries.add(
                        switch (block.cone()) {
                            case ZERO -> side == Side.PRIMAL ? Ratio.ZERO : small;
                            case NONNEG -> large;
                            case SOC -> row == 0 ? large : small;
                            case PSD -> block.weight(row) == 1 ? large : small;
                            case EXP -> row == 0 ? large : row == 1 ? small.plus(Ratio.ONE) : large.negate();
                            case POW -> row < block.alpha().size() ? large : small;
                            default -> throw new IllegalArgumentException(block.toString());
                        });
            }
        }
        return entries.toArray(Ratio[]::new);
    }

    /** As the search stores it. */
    public static Reals interior(FloatProgram program, Side side, Random random) {
        return program.layout.unpack(
                SparseVector.of(interior(program.exact.blocks(), side, random)), program.arithmetic);
    }

    /** Any vector of the space of s and y, so symmetric on a matrix block. */
    public static Reals move(FloatProgram program, Random random) {
        return program.layout.unpack(entries(program.exact.rows(), random), program.arithmetic);
    }

    public static SparseVector entries(int size, Random random) {
        Ratio[] entries = new Ratio[size];
        Arrays.setAll(entries, i -> Ratio.of(random.nextInt(2001) - 1000, 997));
        return SparseVector.of(entries);
    }

    /** To all but the last 17 bits. */
    public static void assertClose(Reals expected, Reals actual) {
        assertClose(expected, actual, Math.scalb(1.0, 17 - actual.arithmetic().bits()));
    }

    public static void assertClose(Real expected, Real actual) {
        Reals one = actual.arithmetic().zeros(1).fill(1);
        assertClose(one.copy().scale(expected), one.scale(actual));
    }

    /** Relative to the largest expected entry, or to 1. */
    public static void assertClose(Reals expected, Reals actual, double tolerance) {
        double error = actual.copy().addScaled(-1, expected).maxAbs() / Math.max(1, expected.maxAbs());
        assertTrue(error <= tolerance, () -> "off by " + error + ": expected " + expected + " but was " + actual);
    }
}
