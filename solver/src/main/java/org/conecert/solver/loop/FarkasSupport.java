package org.conecert.solver.loop;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Verdict;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.Program;
import org.conecert.solver.Settings;
import org.conecert.solver.control.Control;
import org.conecert.solver.control.Tuning;
import org.conecert.solver.run.Run;

/**
 * Shrinks a linear model's Farkas vector to few rows.
 *
 * <p>The search gives the vector of largest support. A vertex of the set of Farkas vectors has a minimal one, and
 * minimizing a generic weighted sum over that set finds a vertex.
 */
final class FarkasSupport {
    private static final int ALREADY_SPARSE = 2;

    private FarkasSupport() {}

    static void shrink(Run run) {
        if (!run.firstStage().program().polyhedral()) {
            return;
        }
        Control control = run.control();
        for (Claim claim : run.ledger().claims()) {
            if (claim.side() == Side.PRIMAL
                    && claim.kind() == Kind.INFEASIBLE
                    && claim.vectors().size() == 1
                    && claim.vectors().get(0).nonZeros() > ALREADY_SPARSE) {
                control.within(
                        Tuning.FARKAS_SUPPORT_TIME.toNanos() + 2 * control.elapsed(),
                        () -> toVertex(run, claim.vectors().get(0)));
            }
        }
    }

    private static void toVertex(Run run, SparseVector farkas) {
        Model model = run.model();
        Program program = run.firstStage().program();
        int[] rows = IntStream.range(0, farkas.nonZeros()).map(farkas::index).toArray();
        List<SparseVector> forms = program.transposed(rows);
        // Its dual is: minimize w·y over y ≥ 0 with Aᵀy = 0 and b·y = −1, an equation keeping its multiplier's sign.
        Model.Builder elastic = Model.builder();
        elastic.addVariables(model.variables());
        int t = elastic.addVariables(1);
        elastic.addBlock(Block.inequalities(rows.length));
        elastic.c(t, Ratio.of(-1));
        Random generic = new Random(0);
        for (int k = 0; k < rows.length; k++) {
            Ratio sign = Ratio.of(farkas.value(k).signum());
            Ratio size = Ratio.ZERO;
            for (int l = 0; l < forms.get(k).nonZeros(); l++) {
                elastic.a(k, forms.get(k).index(l), forms.get(k).value(l).times(sign));
                size = Collections.max(List.of(size, forms.get(k).value(l).abs()));
            }
            elastic.a(k, t, model.b().get(rows[k]).times(sign));
            elastic.b(k, (size.signum() == 0 ? Ratio.ONE : size).times(Ratio.of(1000 + generic.nextInt(1000), 1000)));
        }
        Run auxiliary = new Run(elastic.build(), Settings.DEFAULT.withGap(Ratio.ZERO), run.control());
        new DefaultEngine(auxiliary).tryOptimum(Side.PRIMAL);
        for (Verdict.Holds holds : auxiliary.ledger().accepted()) {
            if (holds.claim().side() == Side.DUAL && holds.claim().kind().hasPoint()) {
                SparseVector vertex = holds.claim().vectors().get(0);
                SparseVector.Builder y = SparseVector.builder();
                for (int l = 0; l < vertex.nonZeros(); l++) {
                    y.add(
                            rows[vertex.index(l)],
                            vertex.value(l)
                                    .times(Ratio.of(
                                            farkas.value(vertex.index(l)).signum())));
                }
                run.claims().offer(new Claim(Side.PRIMAL, Kind.INFEASIBLE, List.of(y.build(model.rows())), null));
            }
        }
    }
}
