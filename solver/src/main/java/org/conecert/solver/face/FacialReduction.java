package org.conecert.solver.face;

import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.program.reduce.Homogenization;
import org.conecert.program.reduce.Independence;
import org.conecert.program.reduce.Presolve;
import org.conecert.program.reduce.SignReduction;
import org.conecert.program.reduce.Stage;
import org.conecert.solver.control.Control;
import org.conecert.solver.run.Claims;
import org.jspecify.annotations.Nullable;

/** Confines one side to smaller and smaller faces, until it has an interior point there or is proved infeasible. */
public final class FacialReduction {
    /** Where the reduction ended. */
    public sealed interface Result {
        Stage stage();
    }

    public record Interior(Stage stage, Ratio[] point) implements Result {}

    public record Infeasible(Stage stage, Ratio[] farkas) implements Result {}

    /** The side is confined this far, and nothing more is known. */
    public record Open(Stage stage) implements Result {}

    private final Side side;
    private final Control control;
    private Stage stage;

    public FacialReduction(Stage start, Side side, Control control) {
        this.stage = start;
        this.side = side;
        this.control = control;
    }

    /** Takes the steps that need no search. */
    public Result bySigns() {
        for (Ratio[] found = cheap(); found != null; found = cheap()) {
            Result end = take(found);
            if (end != null) {
                return end;
            }
        }
        return new Open(stage);
    }

    private Ratio @Nullable [] cheap() {
        control.check();
        return SignReduction.find(stage.program(), side);
    }

    /** Reduces to the end. With {@code signsFirst}, the steps that need no search come before each search. */
    public Result complete(InteriorSearch search, boolean signsFirst) {
        while (true) {
            if (signsFirst && bySigns() instanceof Infeasible infeasible) {
                return infeasible;
            }
            Stage alone = Presolve.ofConstraints(stage.program(), side);
            Side named = alone.rename(side);
            Independence independent = new Independence(alone.program());
            Ratio[] contradiction = independent.contradiction(named);
            if (contradiction != null) {
                return new Infeasible(stage, alone.lift(named.other(), contradiction, true));
            }
            Homogenization problem = new Homogenization(independent.program(), named);
            InteriorSearch.Finding found = search.find(problem);
            if (found == null) {
                return new Open(stage);
            }
            Ratio[] vector = alone.then(independent)
                    .lift(found.side(), problem.lift(found.side(), found.vector()), found.side() != named);
            Result end = found.side() == named ? new Interior(stage, vector) : take(vector);
            if (end != null) {
                return end;
            }
        }
    }

    /** As {@link #complete}, and offers all that it finds, also when it is stopped. */
    public Result prove(InteriorSearch search, boolean signsFirst, Claims claims) {
        Result result;
        try {
            result = complete(search, signsFirst);
        } catch (Control.Stopped stopped) {
            control.salvage(() -> claims.noInterior(stage, side));
            throw stopped;
        }
        if (result instanceof Infeasible infeasible) {
            claims.infeasible(stage, side, infeasible.farkas());
            return result;
        }
        claims.noInterior(stage, side);
        if (result instanceof Interior interior) {
            claims.point(stage, side, interior.point(), true);
        }
        return result;
    }

    private @Nullable Result take(Ratio[] direction) {
        if (stage.program().cost(side.other(), direction).signum() < 0) {
            return new Infeasible(stage, direction);
        }
        stage = stage.after(side, direction);
        control.count("faces", 1);
        control.progress("the " + stage.rename(side).label() + " has no interior: step " + stage.depth(side));
        return null;
    }
}
