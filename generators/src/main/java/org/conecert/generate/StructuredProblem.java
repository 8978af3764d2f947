package org.conecert.generate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/**
 * A well-posed problem with the structure of a user's model. A sparse A is drawn first. Then b and c are set so that a
 * chosen point of each side is interior, which makes both optima finite, equal and attained.
 */
final class StructuredProblem {
    private final Recipe recipe;
    private final Family family;
    private final Random random;
    private final List<Block> blocks = new ArrayList<>();

    /** The rows outside the equations that A may touch. */
    private final List<Integer> pattern = new ArrayList<>();

    /** Each row of A, from variable to entry. */
    private final List<Map<Integer, Ratio>> rows = new ArrayList<>();

    private final List<Ratio> slack = new ArrayList<>();
    private final List<Ratio> multipliers = new ArrayList<>();
    private final int equations;
    private int variables;

    /** The interior point of the primal. */
    private final List<Ratio> x = new ArrayList<>();

    StructuredProblem(Recipe recipe, Random random) {
        this.recipe = recipe;
        this.random = random;
        family = recipe.family();
        int usual = family == Family.CHORDAL || family == Family.MANY_BLOCKS || family == Family.WELL_POSED
                ? 0
                : recipe.size() / 2;
        int independent = usual + recipe.equations();
        equations = independent + (family == Family.REDUNDANT_ROWS ? recipe.size() / 2 : 0);
        if (equations > 0) {
            add(Block.equations(equations));
        }
        // In the order in which every file format lists them, so that certificates carry over.
        cones().forEach(this::add);
        variables = independent + Math.max(1, Math.min(pattern.size() / 2, 4 * recipe.size()));
        fill(independent);
        Stream.generate(() -> DenseVectors.between(-2, 2, random))
                .limit(variables)
                .forEach(x::add);
        if (family == Family.CHORDAL) {
            changeUnits();
        }
    }

    /** The first half of the last matrix's indices are in units 10^k times smaller, as states and inputs often
     * differ. One more variable takes the place of b in their rows, so that b stays small, as in a Lyapunov inequality. */
    private void changeUnits() {
        Block matrix = blocks.get(blocks.size() - 1);
        int first = rows.size() - matrix.rows();
        for (int entry = 0; entry < matrix.rows(); entry++) {
            long scaled = IntStream.of(Block.entryRow(entry), Block.entryColumn(entry))
                    .filter(index -> index < matrix.size() / 2)
                    .count();
            Ratio factor = DenseVectors.powerOfTen((int) scaled * recipe.difficulty());
            rows.get(first + entry).replaceAll((j, value) -> value.times(factor));
            slack.set(first + entry, slack.get(first + entry).times(factor));
            multipliers.set(first + entry, multipliers.get(first + entry).over(factor));
            Map<Integer, Ratio> row = rows.get(first + entry);
            if (scaled > 0 && !row.isEmpty()) {
                row.put(
                        variables,
                        row.entrySet().stream()
                                .map(term -> term.getValue().times(x.get(term.getKey())))
                                .reduce(slack.get(first + entry), Ratio::minus));
            }
        }
        x.add(Ratio.ONE);
        variables++;
    }

    private List<Block> cones() {
        int size = recipe.size();
        ConeChoice cone = recipe.shape();
        List<Block> cones = new ArrayList<>();
        int count = switch (family) {
            case MANY_BLOCKS -> 5 * size;
            case CHORDAL -> cone == ConeChoice.PRODUCT ? size / 2 : 0;
            case EXPONENTIAL, POWER -> size / 2;
            default -> size;
        };
        Stream.generate(() -> cone.small(random)).limit(count).forEach(cones::add);
        if (family == Family.CHORDAL || (family == Family.SPARSE && cone == ConeChoice.PSD)) {
            cones.add(ConeChoice.PSD.block(2 * size));
        } else if (family == Family.EXPONENTIAL || family == Family.POWER) {
            cones.addAll((family == Family.POWER ? ConeChoice.POW : ConeChoice.EXP).blocks(size, 0, random));
        }
        int inequalities = cones.stream()
                        .filter(Block::isInequalities)
                        .mapToInt(Block::size)
                        .sum()
                + (family == Family.REDUNDANT_ROWS ? size : 0);
        cones.removeIf(Block::isInequalities);
        cones.sort(Comparator.comparing(Block::isMatrix));
        if (inequalities > 0) {
            cones.add(0, Block.inequalities(inequalities));
        }
        return cones;
    }

    private void add(Block block) {
        int first = rows.size();
        blocks.add(block);
        Stream.generate(TreeMap<Integer, Ratio>::new).limit(block.rows()).forEach(rows::add);
        PlantedCone cone = PlantedCone.of(block);
        slack.addAll(List.of(block.isEquations() ? DenseVectors.zero(block.rows()) : cone.interior(random)));
        multipliers.addAll(List.of(cone.interior(random)));
        if (!block.isEquations()) {
            boolean large = block.isMatrix() && block.size() > 3;
            IntStream own = large ? cliques(block.size()).stream() : IntStream.range(0, block.rows());
            own.forEach(row -> pattern.add(first + row));
        }
    }

    /**
     * The entries of a chordal pattern: each new index joins part of an earlier clique. Half the time that is the whole
     * of the first one, which gives the block arrow of a matrix inequality in control.
     */
    private BitSet cliques(int order) {
        BitSet entries = new BitSet();
        boolean arrow = random.nextBoolean();
        int width = arrow ? order / 2 : 2 + random.nextInt(3);
        List<List<Integer>> cliques = new ArrayList<>();
        for (int j = 0; j < order; j++) {
            List<Integer> clique = new ArrayList<>(
                    j <= width || arrow
                            ? IntStream.range(0, Math.min(j, width)).boxed().toList()
                            : cliques.get(width + random.nextInt(j - width)));
            if (j > width && !arrow) {
                Collections.shuffle(clique, random);
                clique.subList(1 + random.nextInt(Math.min(width, clique.size())), clique.size())
                        .clear();
            }
            clique.add(j);
            cliques.add(clique);
            for (int i : clique) {
                entries.set(Block.entry(i, j));
            }
        }
        return entries;
    }

    /** Each variable has a row that no later one touches, and so has each equation a variable: both are independent. */
    private void fill(int independent) {
        List<Integer> open = new ArrayList<>(pattern);
        Collections.shuffle(open, random);
        List<Integer> repeated = family == Family.REDUNDANT_ROWS
                ? IntStream.range(equations, equations + recipe.size() / 2)
                        .boxed()
                        .toList()
                : List.of();
        open.removeAll(repeated);
        List<Integer> all = List.copyOf(open);
        for (int j = 0; j < independent; j++) {
            rows.get(j).put(j, entry());
        }
        for (int j = 0; j < variables; j++) {
            if (j >= independent) {
                rows.get(open.remove(open.size() - 1)).put(j, entry());
            }
            boolean dense = family == Family.DENSE_COLUMNS && j >= independent && j < independent + 2;
            for (int row : dense ? open : some(open, family == Family.CHORDAL ? 2 * recipe.size() : 2)) {
                rows.get(row).put(j, entry());
            }
        }
        for (int row : all) {
            if (rows.get(row).isEmpty()) {
                rows.get(row).put(random.nextInt(variables), entry());
            }
        }
        for (int row = 0; row < equations; row++) {
            Map<Integer, Ratio> target = rows.get(row);
            for (int k = 0; k < 2; k++) {
                if (row < independent) {
                    target.put(independent + random.nextInt(variables - independent), entry());
                } else {
                    rows.get(random.nextInt(independent)).forEach((j, entry) -> target.merge(j, entry, Ratio::plus));
                }
            }
        }
        for (int row : repeated) {
            rows.set(row, rows.get(row + repeated.size()));
            slack.set(row, slack.get(row + repeated.size()));
        }
    }

    private List<Integer> some(List<Integer> among, int count) {
        return among.isEmpty()
                ? List.of()
                : Stream.generate(() -> among.get(random.nextInt(among.size())))
                        .limit(count)
                        .toList();
    }

    /** Two digits, of either sign, at one of the difficulty's orders of magnitude. */
    private Ratio entry() {
        int range = family == Family.CHORDAL ? 0 : recipe.difficulty();
        return DenseVectors.between(10, 99, random)
                .times(DenseVectors.sign(random))
                .times(DenseVectors.powerOfTen(random.nextInt(range + 1) - 1));
    }

    Planted planted() {
        Model.Builder model = Model.builder();
        model.addVariables(variables);
        blocks.forEach(model::addBlock);

        Ratio[] weighted = DenseVectors.weighted(blocks, multipliers.toArray(Ratio[]::new));
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            model.b(row, slack.get(row));
            rows.get(row)
                    .forEach((j, entry) -> model.a(row, j, entry)
                            .b(row, entry.times(x.get(j)).negate())
                            .c(j, entry.times(weighted[row])));
        }
        List<Ratio> y = new ArrayList<>(multipliers);
        if (family == Family.QUADRATIC) {
            addSquares(model);
            y.addAll(List.of(DenseVectors.zero(variables)));
        }
        Model built = model.build();
        return new Planted(
                recipe,
                built,
                Certificate.of(
                        built,
                        List.of(
                                interior(Side.PRIMAL, x.toArray(Ratio[]::new)),
                                interior(Side.DUAL, y.toArray(Ratio[]::new)))),
                null);
    }

    /** Q is a sum of squares of two terms each, half as many as there are variables. */
    private void addSquares(Model.Builder model) {
        for (int k = 0; k <= variables / 2; k++) {
            int i = random.nextInt(variables);
            int j = random.nextInt(variables);
            Ratio first = DenseVectors.between(1, 4, random);
            Ratio second = i == j ? Ratio.ZERO : DenseVectors.between(-3, 3, random);
            model.q(i, i, first.times(first))
                    .q(Math.min(i, j), Math.max(i, j), first.times(second))
                    .q(j, j, second.times(second));
        }
    }

    private static Claim interior(Side side, Ratio[] point) {
        return new Claim(side, Kind.STRICTLY_FEASIBLE, List.of(SparseVector.of(point)), null);
    }
}
