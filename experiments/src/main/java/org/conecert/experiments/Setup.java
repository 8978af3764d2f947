package org.conecert.experiments;

import java.util.function.Function;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.paper.BasicProcedure;
import org.conecert.fast.paper.Constants;
import org.conecert.fast.paper.Method;
import org.conecert.fast.paper.Projection;
import org.conecert.fast.paper.Scheme;

/** What is put on trial, and how thoroughly. Tests put in wrong procedures and constants, to see the claims fail. */
public record Setup(boolean thorough, Procedures procedures, Function<Algebra, Constants> constants) {
    public static final Setup FULL = new Setup(true, Scheme::start, Constants::of);

    /** Starts a basic procedure. */
    public interface Procedures {
        BasicProcedure start(Scheme scheme, Algebra algebra, Projection projection);
    }

    int size(int thoroughly, int briefly) {
        return thorough ? thoroughly : briefly;
    }

    Method.Paper method(Scheme scheme, Algebra algebra) {
        return Method.paper(scheme).with(constants.apply(algebra));
    }
}
