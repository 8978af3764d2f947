package org.conecert.solver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.conecert.check.Checker;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;

/** Small models written as rows of numbers. */
final class Models {
    private final Model.Builder builder = Model.builder();
    private final int variables;

    private Models(String objective) {
        String[] c = objective.split(" ", -1);
        variables = c.length;
        builder.addVariables(variables);
        IntStream.range(0, variables).forEach(j -> builder.c(j, number(c[j])));
    }

    static Models minimize(String objective) {
        return new Models(objective);
    }

    static Models maximize(String objective) {
        Models models = new Models(objective);
        models.builder.sense(Sense.MAX);
        return models;
    }

    static Ratio number(String text) {
        String[] parts = text.split("/", -1);
        Ratio top = Ratio.of(new BigDecimal(parts[0]));
        return parts.length == 1 ? top : top.over(number(parts[1]));
    }

    /** Each row is its coefficients, then its constant, then perhaps its name. */
    Models block(Cone cone, String... rows) {
        int size = cone == Cone.PSD ? Block.entryColumn(rows.length) : rows.length;
        return block(new Block(cone, cone == Cone.HERM ? Block.hermitianColumn(size) : size), rows);
    }

    Models block(Block block, String... rows) {
        int first = builder.addBlock(block);
        for (int i = 0; i < rows.length; i++) {
            String[] words = rows[i].split(" ", -1);
            for (int j = 0; j < variables; j++) {
                builder.a(first + i, j, number(words[j]));
            }
            builder.b(first + i, number(words[variables]));
            if (words.length > variables + 1) {
                builder.rowName(first + i, words[variables + 1]);
            }
        }
        return this;
    }

    /** The rows of the symmetric Q. */
    Models q(String... rows) {
        for (int i = 0; i < rows.length; i++) {
            String[] words = rows[i].split(" ", -1);
            for (int j = i; j < variables; j++) {
                builder.q(i, j, number(words[j]));
            }
        }
        return this;
    }

    Models plus(String constant) {
        builder.c0(number(constant));
        return this;
    }

    Model build() {
        return builder.build();
    }

    /** Solves, and holds the result to the product's one rule: its certificate is valid. */
    Solution solve(Settings settings) {
        Model model = build();
        Solution solution = Solver.solve(model, settings);
        assertTrue(Checker.check(model, solution.certificate().orElseThrow()).valid());
        return solution;
    }
}
