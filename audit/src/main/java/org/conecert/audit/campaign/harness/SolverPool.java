package org.conecert.audit.campaign.harness;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.conecert.audit.solvers.ExternalSolver;

/** A campaign's solvers, each made once, so that those which stay loaded between problems are shared. */
public final class SolverPool implements AutoCloseable {
    private final Map<String, ExternalSolver> solvers = new ConcurrentHashMap<>();

    public ExternalSolver get(String command) {
        return solvers.computeIfAbsent(command, ExternalSolver::of);
    }

    @Override
    public void close() {
        solvers.values().forEach(ExternalSolver::close);
    }
}
