package org.conecert.solver.ledger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.NumberField;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Conclusion;
import org.conecert.check.Verdict;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.conecert.numerics.threads.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * The claims that the checker has accepted for one model, less those that others make needless. Nothing enters but
 * through {@link Checker}. For one thread.
 */
public final class Ledger {
    private final Model model;
    private final Checker checker;
    private final Predicate<Side> keepsInterior;
    private final List<Verdict.Holds> accepted = new ArrayList<>();

    /** A ledger that keeps every conclusion that its claims have ever given. */
    public Ledger(Model model) {
        this(model, side -> true);
    }

    /** On a side where {@code keepsInterior} is false, a better point replaces an interior one. */
    public Ledger(Model model, Predicate<Side> keepsInterior) {
        this.model = model;
        checker = Checker.of(model).withCheckpoint(Cancellation::check);
        this.keepsInterior = keepsInterior;
    }

    public Model model() {
        return model;
    }

    /** See {@link Checker#nonConvexDirection}. No claim can enter if there is one. */
    public Optional<SparseVector> nonConvexDirection() {
        return checker.nonConvexDirection();
    }

    /** Returns whether the checker accepted the claim. */
    public boolean offer(Claim claim) {
        if (fitsField(claim) && checker.check(claim) instanceof Verdict.Holds holds) {
            keep(holds);
            return true;
        }
        return false;
    }

    /** Takes over another ledger's claims without checking them again, which can take seconds. */
    public void addAll(Ledger other) {
        if (other.model != model) {
            throw new IllegalArgumentException("the other ledger is about another model");
        }
        other.accepted().stream().filter(holds -> fitsField(holds.claim())).forEach(this::keep);
    }

    /** The number field of the irrational claims, if there are any. */
    public @Nullable NumberField field() {
        return claims().stream()
                .map(Claim::irrational)
                .filter(Objects::nonNull)
                .map(Claim.Irrational::field)
                .findFirst()
                .orElse(null);
    }

    /** A certificate has one field, so a claim over another cannot enter. */
    private boolean fitsField(Claim claim) {
        Claim.Irrational irrational = claim.irrational();
        return irrational == null || field() == null || irrational.field().equals(field());
    }

    public List<Verdict.Holds> accepted() {
        return List.copyOf(accepted);
    }

    public List<Claim> claims() {
        return accepted.stream().map(Verdict.Holds::claim).toList();
    }

    /** Null when nothing is proved. */
    public @Nullable Certificate certificate() {
        return accepted.isEmpty() ? null : Certificate.of(model, claims());
    }

    public Conclusion about(Side side) {
        return Conclusion.of(model, side, accepted);
    }

    public boolean minimizes(Side side) {
        return (side == Side.PRIMAL) == (model.sense() == Sense.MIN);
    }

    /** A single vector that proves the other side infeasible is a ray: this side is infeasible or unbounded. */
    public boolean hasRay(Side side) {
        return claims().stream()
                .anyMatch(claim -> claim.side() != side && claim.kind() == Kind.INFEASIBLE && isSingle(claim));
    }

    /** The claim of a side's best feasible point, or the best interior one. A one-vector bound on the other side is a point. */
    public @Nullable Claim bestPoint(Side side, boolean interior) {
        Comparator<Verdict.Holds> byValue = Comparator.comparing(holds -> Objects.requireNonNull(holds.value()));
        return accepted.stream()
                .filter(holds -> holds.claim().side() == side
                        ? holds.claim().kind().hasPoint()
                        : holds.claim().kind() == Kind.BOUND && isSingle(holds.claim()))
                .filter(holds -> !interior || holds.claim().kind() == Kind.STRICTLY_FEASIBLE)
                .min(minimizes(side) ? byValue : byValue.reversed())
                .map(Verdict.Holds::claim)
                .orElse(null);
    }

    /** The claim that bounds a side best: a point of the other side, or a chain of its own. */
    public @Nullable Claim bestBound(Side side) {
        Comparator<Verdict.Holds> byValue = Comparator.comparing(holds -> Objects.requireNonNull(holds.value()));
        return accepted.stream()
                .filter(holds -> holds.claim().side() == side
                        ? holds.claim().kind() == Kind.BOUND
                        : holds.claim().kind().hasPoint())
                .max(minimizes(side) ? byValue : byValue.reversed())
                .map(Verdict.Holds::claim)
                .orElse(null);
    }

    private void keep(Verdict.Holds holds) {
        if (accepted.stream().noneMatch(old -> covers(old, holds) && !covers(holds, old))) {
            accepted.removeIf(old -> covers(holds, old));
            accepted.add(holds);
        }
    }

    /** Whether one claim makes another needless. */
    private boolean covers(Verdict.Holds better, Verdict.Holds worse) {
        Claim a = better.claim();
        Claim b = worse.claim();
        if (a.side() != b.side()) {
            return false;
        }
        if (a.kind() == Kind.INFEASIBLE) {
            return b.kind() == Kind.NO_INTERIOR
                    || (b.kind() == a.kind()
                            && entries(a) <= entries(b)
                            && a.vectors().size() <= b.vectors().size());
        }
        Ratio mine = better.value();
        Ratio theirs = worse.value();
        if (mine == null || theirs == null) {
            return a.kind() == b.kind() && a.vectors().size() >= b.vectors().size();
        }
        boolean fromAbove = a.kind().hasPoint() == minimizes(a.side());
        boolean losesInterior =
                b.kind() == Kind.STRICTLY_FEASIBLE && a.kind() != b.kind() && keepsInterior.test(a.side());
        // A bound of one vector is also a point of the other side, and a longer one is not.
        boolean losesPoint = isSingle(b) && !isSingle(a);
        int order = exact(better, mine).compareTo(exact(worse, theirs));
        // At the same value, a rational claim is the plainer one.
        if (order == 0 && a.irrational() != null && b.irrational() == null) {
            return false;
        }
        return a.kind().hasPoint() == b.kind().hasPoint()
                && !losesInterior
                && !losesPoint
                && (fromAbove ? order <= 0 : order >= 0);
    }

    private static Algebraic exact(Verdict.Holds holds, Ratio value) {
        return Objects.requireNonNullElseGet(holds.irrational(), () -> Algebraic.of(value));
    }

    private static boolean isSingle(Claim claim) {
        return claim.vectors().size() == 1;
    }

    private static long entries(Claim claim) {
        return claim.vectors().stream().mapToLong(SparseVector::nonZeros).sum();
    }
}
