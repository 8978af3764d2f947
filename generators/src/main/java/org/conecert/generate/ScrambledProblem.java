package org.conecert.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.generate.AffineSpace.Element;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** A minimization and its certificate, under changes of coordinates that keep every claim true. */
final class ScrambledProblem {
    /** An x or a y of the certificate. An affine one is a point, and the others are directions. */
    private static final class Witness {
        final Side space;
        final boolean affine;
        Ratio[] entries;

        Witness(Side space, boolean affine, Ratio[] entries) {
            this.space = space;
            this.affine = affine;
            this.entries = entries;
        }
    }

    private record Proof(Side side, Kind kind, List<Witness> witnesses) {}

    private final List<Block> blocks;
    private final List<Ratio[]> columns;
    private final List<Ratio> costs = new ArrayList<>();
    private final List<Proof> proofs = new ArrayList<>();
    private Ratio[] b;

    /** The primal space's directions, with random ones, become the columns. */
    ScrambledProblem(List<Block> blocks, CanonicalForm sketch, Random random) {
        this.blocks = new ArrayList<>(blocks);
        AffineSpace primal = sketch.flat(Side.PRIMAL);
        AffineSpace dual = sketch.flat(Side.DUAL);
        b = primal.point();
        List<Ratio[]> normals = dual.directions().stream().map(this::weighted).toList();
        int given = primal.directions().size();
        int wanted = Math.min(
                b.length / 2, given + blocks.stream().mapToInt(Block::size).sum());
        int count = Math.min(b.length - normals.size(), Math.max(wanted, given + 1));
        columns = RandomBasis.complete(primal.directions(), normals, b.length, count, random);
        Ratio[] cost = weighted(dual.point());
        columns.forEach(column -> costs.add(DenseVectors.dot(column, cost)));
        for (CanonicalForm.Statement statement : sketch.statements()) {
            List<Witness> witnesses = new ArrayList<>();
            for (Element element : statement.elements()) {
                Ratio[] x = DenseVectors.zero(count);
                boolean isX = element.flat().equals(primal);
                if (isX) {
                    element.weights().forEach((j, weight) -> x[j] = weight);
                }
                witnesses.add(new Witness(isX ? Side.PRIMAL : Side.DUAL, element.affine(), isX ? x : element.vector()));
            }
            proofs.add(new Proof(statement.side(), statement.kind(), witnesses));
        }
    }

    List<Block> blocks() {
        return blocks;
    }

    int variables() {
        return columns.size();
    }

    /** Adds a variable with a random column and a first row that fixes it at 0. In the dual, that is a free variable. */
    void addEquation(Random random) {
        Ratio[] column = new Ratio[b.length];
        Arrays.setAll(column, i -> DenseVectors.between(-2, 2, random));
        Ratio[] weighted = weighted(column);
        each(Side.PRIMAL, x -> {
            x.entries = Arrays.copyOf(x.entries, variables() + 1);
            x.entries[variables()] = Ratio.ZERO;
        });
        each(
                Side.DUAL,
                y -> y.entries = prepend(DenseVectors.dot(weighted, y.entries).negate(), y.entries));
        columns.replaceAll(old -> prepend(Ratio.ZERO, old));
        columns.add(prepend(Ratio.ONE, column));
        costs.add(Ratio.ZERO);
        b = prepend(Ratio.ZERO, b);
        int equations = blocks.get(0).isEquations() ? blocks.remove(0).size() : 0;
        blocks.add(0, Block.equations(equations + 1));
    }

    private static Ratio[] prepend(Ratio first, Ratio[] rest) {
        Ratio[] all = new Ratio[rest.length + 1];
        all[0] = first;
        System.arraycopy(rest, 0, all, 1, rest.length);
        return all;
    }

    /** Adds t times one column to another. */
    void addColumn(int to, Ratio t, int from) {
        columns.set(to, DenseVectors.plus(columns.get(to), t, columns.get(from)));
        costs.set(to, DenseVectors.plus(costs.get(to), t, costs.get(from)));
        each(Side.PRIMAL, x -> x.entries[from] = DenseVectors.plus(x.entries[from], t.negate(), x.entries[to]));
    }

    void scaleColumn(int j, Ratio t) {
        columns.set(j, DenseVectors.times(t, columns.get(j)));
        costs.set(j, costs.get(j).times(t));
        each(Side.PRIMAL, x -> x.entries[j] = x.entries[j].over(t));
    }

    void swapColumns(int i, int j) {
        Collections.swap(columns, i, j);
        Collections.swap(costs, i, j);
        each(Side.PRIMAL, x -> Collections.swap(Arrays.asList(x.entries), i, j));
    }

    /** Moves the origin of a variable, which adds a constant to both optima. */
    void shift(int j, Ratio t) {
        b = DenseVectors.plus(b, t, columns.get(j));
        each(Side.PRIMAL, x -> x.entries[j] = x.affine ? x.entries[j].minus(t) : x.entries[j]);
    }

    void apply(Automorphism map) {
        UnaryOperator<Ratio[]> forward = s -> map.apply(Side.PRIMAL, s);
        columns.replaceAll(forward);
        b = forward.apply(b);
        each(Side.DUAL, y -> y.entries = map.apply(Side.DUAL, y.entries));
    }

    private void each(Side space, Consumer<Witness> change) {
        proofs.stream()
                .flatMap(proof -> proof.witnesses().stream())
                .filter(witness -> witness.space == space)
                .forEach(change);
    }

    private Ratio[] weighted(Ratio[] vector) {
        return DenseVectors.weighted(blocks, vector);
    }

    Model model() {
        Model.Builder model = Model.builder();
        model.addVariables(variables());
        blocks.forEach(model::addBlock);
        for (int i = 0; i < b.length; i++) {
            model.b(i, b[i]);
        }
        for (int j = 0; j < variables(); j++) {
            model.c(j, costs.get(j));
            for (int i = 0; i < b.length; i++) {
                model.a(i, j, columns.get(j)[i]);
            }
        }
        return model.build();
    }

    Certificate certificate(Model model) {
        List<Claim> claims = new ArrayList<>();
        for (Proof proof : proofs) {
            Witness last = proof.witnesses().get(proof.witnesses().size() - 1);
            List<SparseVector> vectors = proof.witnesses().stream()
                    .map(witness -> SparseVector.of(witness.entries))
                    .toList();
            claims.add(new Claim(proof.side(), proof.kind(), vectors, last.affine ? objective(last) : null));
        }
        return Certificate.of(model, claims);
    }

    private Ratio objective(Witness point) {
        return point.space == Side.PRIMAL
                ? DenseVectors.dot(costs.toArray(Ratio[]::new), point.entries)
                : DenseVectors.dot(weighted(b), point.entries).negate();
    }
}
