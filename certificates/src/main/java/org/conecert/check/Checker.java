package org.conecert.check;

import java.util.List;
import java.util.Optional;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Nearby;
import org.conecert.check.cone.Violation;
import org.conecert.check.matrix.Proposer;
import org.conecert.check.matrix.Semidefinite;
import org.conecert.check.propose.Attempts;
import org.conecert.model.Model;
import org.conecert.model.SparseVector;

/**
 * Decides claims about one model. A claim that meets the conditions of the certificate format holds, unless it is past
 * one of the limits in docs/certificate.md. Safe to call from several threads.
 *
 * <p>Keep one checker for many claims: it tests a quadratic objective's convexity only once.
 */
public final class Checker {
    private final Model model;
    private final Semidefinite semidefinite;
    private final Convexity convexity;

    private Checker(Model model, Semidefinite semidefinite) {
        this.model = model;
        this.semidefinite = semidefinite;
        this.convexity = new Convexity(new Minimization(model, semidefinite.checkpoint()), semidefinite);
    }

    public static Checker of(Model model) {
        // Through a lambda, so that no untrusted class is even loaded until a hint is asked for.
        return new Checker(
                model, new Semidefinite((matrix, checkpoint) -> Attempts.PROPOSER.hints(matrix, checkpoint), () -> {}));
    }

    /** Decides matrices by exact elimination alone. The verdicts are the same, and large matrices take far longer. */
    public Checker withoutHints() {
        return new Checker(model, new Semidefinite(Proposer.NONE, semidefinite.checkpoint()));
    }

    /** Runs the checkpoint often during a check, on the calling thread. It stops the check by throwing. */
    public Checker withCheckpoint(Runnable checkpoint) {
        return new Checker(model, new Semidefinite(semidefinite.proposer(), checkpoint));
    }

    /** The verdicts are about this model, however it was read. Read its file as {@link Certificate#reading} says. */
    public static Report check(Model model, Certificate certificate) {
        return of(model).check(certificate);
    }

    public static Verdict check(Model model, Claim claim) {
        return of(model).check(claim);
    }

    public Report check(Certificate certificate) {
        List<Verdict> verdicts = check(certificate.claims());
        Nearby nearby = certificate.nearby();
        if (nearby == null) {
            return new Report(verdicts);
        }
        Model changed = nearby.apply(model);
        Report onChanged = new Report(new Checker(changed, semidefinite).check(nearby.claims()));
        return new Report(verdicts, new NearbyReport(Distance.between(model, changed), changed, onChanged));
    }

    private List<Verdict> check(List<Claim> claims) {
        return claims.stream().map(this::check).toList();
    }

    public Verdict check(Claim claim) {
        try {
            convexity.require();
            Conditions.Proved proved = new Conditions(model, claim, semidefinite).check();
            return new Verdict.Holds(claim, proved.rationalFigure(), proved.face(), proved.irrationalFigure());
        } catch (Violation violation) {
            return new Verdict.Fails(claim, violation.reason(), violation.undecided());
        }
    }

    /**
     * A direction x in which the objective curves the wrong way: xᵀQx is negative if the model minimizes, and positive if
     * it maximizes. No claim about such a model holds.
     */
    public Optional<SparseVector> nonConvexDirection() {
        return convexity.direction();
    }
}
