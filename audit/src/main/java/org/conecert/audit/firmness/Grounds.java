package org.conecert.audit.firmness;

import java.util.ArrayList;
import java.util.List;
import org.conecert.audit.statement.Statement;
import org.conecert.audit.statement.Statement.Truth;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Distance;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.solver.ledger.Ledger;
import org.jspecify.annotations.Nullable;

/** What one grading has found so far: short exact vectors of the model, and perhaps a nearby problem. */
final class Grounds {
    private final Model model;
    private final Ratio distance;
    private final Searches searches;
    private final List<Witness> witnesses;
    private @Nullable Ledger nearby;

    Grounds(Ledger proved, Ratio distance, Searches searches) {
        model = proved.model();
        this.distance = distance;
        this.searches = searches;
        witnesses = new ArrayList<>(Witness.in(proved));
    }

    Model model() {
        return model;
    }

    Ratio distance() {
        return distance;
    }

    Searches searches() {
        return searches;
    }

    @Nullable
    Ledger nearby() {
        return nearby;
    }

    Margin margin(Statement statement) {
        return Margin.of(model, statement, witnesses);
    }

    boolean hasMargin(Statement statement) {
        return margin(statement).size().compareTo(distance) > 0;
    }

    List<Witness> witnesses(Side side, boolean rays) {
        return witnesses.stream()
                .filter(witness -> witness.side() == side && witness.ray() == rays)
                .toList();
    }

    /** Keeps a point or a ray of the model itself, if the checker accepts it. */
    void offer(Side side, SparseVector vector, boolean ray) {
        Ledger one = new Ledger(model);
        one.offer(claim(side, vector, ray));
        witnesses.addAll(Witness.in(one));
    }

    static Claim claim(Side side, SparseVector vector, boolean ray) {
        return new Claim(ray ? side.other() : side, ray ? Kind.INFEASIBLE : Kind.FEASIBLE, List.of(vector), null);
    }

    boolean isNear(Model changed) {
        return Distance.between(model, changed).isWithin(distance);
    }

    /** Keeps a changed model if it is within the distance and gives the statement this truth. */
    boolean settles(Ledger changed, Statement statement, Truth wanted) {
        boolean settled = statement.truth(changed) == wanted && isNear(changed.model());
        nearby = settled ? changed : nearby;
        return settled;
    }
}
