package org.conecert.model;

import java.util.ArrayList;
import java.util.List;

/**
 * States a {@link Model} by named variables and constraints. Use it on one thread.
 *
 * <p>The model's variables are in the order of their making. Its blocks are all the equations, then all the
 * inequalities, then the other cones in the order given. Each row bears its constraint's name, which explanations quote.
 */
public final class Formulation {
    private record Row(String name, Affine value) {}

    private record Constraint(Block block, List<Row> rows) {}

    /** weight·left·right, a term of the objective. */
    private record Product(Ratio weight, Affine left, Affine right) {}

    private final List<String> variables = new ArrayList<>();
    private final List<Row> equations = new ArrayList<>();
    private final List<Row> inequalities = new ArrayList<>();
    private final List<Constraint> cones = new ArrayList<>();
    private Sense sense = Sense.MIN;
    private Affine objective = Affine.of(0);
    private final List<Product> products = new ArrayList<>();

    /** No variables, constraints or objective. */
    public Formulation() {}

    /** A new variable, free in sign. */
    public Affine variable(String name) {
        variables.add(name);
        return Affine.variable(this, variables.size() - 1);
    }

    /** A new symmetric matrix of free variables: {@code [i][j]} and {@code [j][i]} are the same one. */
    public Affine[][] symmetric(String name, int order) {
        Affine[][] matrix = new Affine[order][order];
        for (int j = 0; j < order; j++) {
            for (int i = 0; i <= j; i++) {
                matrix[i][j] = variable(name + "[" + i + "," + j + "]");
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    /** Replaces any earlier objective. */
    public Formulation minimize(Affine value) {
        return optimize(Sense.MIN, value);
    }

    /** Replaces any earlier objective. */
    public Formulation maximize(Affine value) {
        return optimize(Sense.MAX, value);
    }

    /**
     * Adds weight·left·right to the objective that was last stated, which makes it quadratic. As a whole it must be convex
     * if it is minimized, and concave if it is maximized.
     */
    public Formulation plusProduct(Ratio weight, Affine left, Affine right) {
        left.requireOwner(this);
        right.requireOwner(this);
        products.add(new Product(weight, left, right));
        return this;
    }

    /** left = right. */
    public Formulation equal(String name, Affine left, Affine right) {
        equations.add(row(name, left.minus(right)));
        return this;
    }

    /** left ≥ right. */
    public Formulation atLeast(String name, Affine left, Affine right) {
        inequalities.add(row(name, left.minus(right)));
        return this;
    }

    /** left ≤ right. */
    public Formulation atMost(String name, Affine left, Affine right) {
        inequalities.add(row(name, right.minus(left)));
        return this;
    }

    /** bound ≥ ‖entries‖. */
    public Formulation secondOrder(String name, Affine bound, Affine... entries) {
        return cone(new Block(Cone.SOC, 1 + entries.length), name, List.of(bound), entries);
    }

    /** 2·first·second ≥ ‖entries‖², with first ≥ 0 and second ≥ 0. */
    public Formulation rotatedSecondOrder(String name, Affine first, Affine second, Affine... entries) {
        return cone(new Block(Cone.RSOC, 2 + entries.length), name, List.of(first, second), entries);
    }

    /** bound ≥ scale·exp(exponent/scale) with a positive scale, or a limit of such points. */
    public Formulation exponential(String name, Affine bound, Affine scale, Affine exponent) {
        return cone(new Block(Cone.EXP, 3), name, List.of(bound, scale, exponent));
    }

    /**
     * ∏ baseᵢ^αᵢ ≥ ‖entries‖, with each base ≥ 0. The α are the weights, divided by their sum.
     *
     * @throws IllegalArgumentException unless there is one positive weight for each base
     */
    public Formulation power(String name, List<Ratio> weights, List<Affine> bases, Affine... entries) {
        if (weights.size() != bases.size()) {
            throw new IllegalArgumentException(name + ": there must be one weight for each base");
        }
        return cone(new Block(Cone.POW, bases.size() + entries.length, weights), name, bases, entries);
    }

    /**
     * The rows lie in this block's cone, in the order that docs/certificate.md gives. It serves every cone.
     *
     * @throws IllegalArgumentException if there are not as many as the block has
     */
    public Formulation inCone(String name, Block block, List<Affine> rows) {
        if (rows.size() != block.rows()) {
            throw new IllegalArgumentException(name + ": the block has " + block.rows() + " rows, not " + rows.size());
        }
        return cone(block, name, rows);
    }

    /**
     * The matrix is positive semidefinite.
     *
     * @throws IllegalArgumentException if it is empty, or not square and symmetric
     */
    public Formulation semidefinite(String name, Affine[][] matrix) {
        requireMirrored(name, matrix, 1);
        List<Affine> rows = new ArrayList<>();
        for (int j = 0; j < matrix.length; j++) {
            for (int i = 0; i <= j; i++) {
                rows.add(matrix[i][j]);
            }
        }
        return cone(new Block(Cone.PSD, matrix.length), name, rows);
    }

    /**
     * The complex matrix real + i·imaginary is positive semidefinite.
     *
     * @throws IllegalArgumentException unless the first is symmetric and the second antisymmetric, of the same order
     */
    public Formulation hermitian(String name, Affine[][] real, Affine[][] imaginary) {
        requireMirrored(name, real, 1);
        requireMirrored(name, imaginary, -1);
        if (real.length != imaginary.length) {
            throw new IllegalArgumentException(name + ": the real and imaginary parts differ in order");
        }
        List<Affine> rows = new ArrayList<>();
        for (int j = 0; j < real.length; j++) {
            for (int i = 0; i < j; i++) {
                rows.addAll(List.of(real[i][j], imaginary[i][j]));
            }
            rows.add(real[j][j]);
        }
        return cone(new Block(Cone.HERM, real.length), name, rows);
    }

    /** Requires that the transpose is the matrix times this sign. */
    private static void requireMirrored(String name, Affine[][] matrix, int sign) {
        if (matrix.length == 0) {
            throw new IllegalArgumentException(name + ": the matrix is empty");
        }
        for (int j = 0; j < matrix.length; j++) {
            if (matrix[j].length != matrix.length) {
                throw new IllegalArgumentException(name + ": the matrix is not square");
            }
            for (int i = 0; i <= j; i++) {
                Affine rest = matrix[i][j].minus(matrix[j][i].times(sign));
                if (rest.coefficients.nonZeros() > 0 || rest.constant.signum() != 0) {
                    throw new IllegalArgumentException(
                            name + ": the matrix is not " + (sign > 0 ? "" : "anti") + "symmetric at " + i + ", " + j);
                }
            }
        }
    }

    /** The model as stated so far. Later changes to the formulation do not reach it. */
    public Model model() {
        Model.Builder model = Model.builder().sense(sense).c0(objective.constant);
        for (String name : variables) {
            model.variableName(model.addVariables(1), name);
        }
        addCosts(model, objective.coefficients);
        products.forEach(product -> add(model, product));
        if (!equations.isEmpty()) {
            append(model, new Constraint(Block.equations(equations.size()), equations));
        }
        if (!inequalities.isEmpty()) {
            append(model, new Constraint(Block.inequalities(inequalities.size()), inequalities));
        }
        cones.forEach(constraint -> append(model, constraint));
        return model.build();
    }

    private static void addCosts(Model.Builder model, SparseVector costs) {
        for (int k = 0; k < costs.nonZeros(); k++) {
            model.c(costs.index(k), costs.value(k));
        }
    }

    /** (a·x + p)(b·x + q) = ½xᵀ(abᵀ + baᵀ)x + (q a + p b)·x + p q. */
    private static void add(Model.Builder model, Product product) {
        Affine left = product.left.times(product.weight);
        SparseVector a = left.coefficients;
        SparseVector b = product.right.coefficients;
        for (int i = 0; i < a.nonZeros(); i++) {
            for (int j = 0; j < b.nonZeros(); j++) {
                Ratio entry = a.value(i).times(b.value(j));
                model.q(a.index(i), b.index(j), a.index(i) == b.index(j) ? entry.timesPowerOfTwo(1) : entry);
            }
        }
        addCosts(model, a.times(product.right.constant));
        addCosts(model, b.times(left.constant));
        model.c0(left.constant.times(product.right.constant));
    }

    private static void append(Model.Builder model, Constraint constraint) {
        int index = model.addBlock(constraint.block);
        for (Row row : constraint.rows) {
            SparseVector coefficients = row.value.coefficients;
            for (int k = 0; k < coefficients.nonZeros(); k++) {
                model.a(index, coefficients.index(k), coefficients.value(k));
            }
            model.b(index, row.value.constant).rowName(index, row.name);
            index++;
        }
    }

    private Formulation optimize(Sense direction, Affine value) {
        value.requireOwner(this);
        sense = direction;
        objective = value;
        products.clear();
        return this;
    }

    private Formulation cone(Block block, String name, List<Affine> head, Affine... tail) {
        List<Row> rows = new ArrayList<>();
        head.forEach(value -> rows.add(row(name, value)));
        List.of(tail).forEach(value -> rows.add(row(name, value)));
        cones.add(new Constraint(block, rows));
        return this;
    }

    private Row row(String name, Affine value) {
        value.requireOwner(this);
        return new Row(name, value);
    }
}
