package org.conecert.solver.path;

/** The loop over iterates, for a search that has to follow a path of its own. */
public interface PathFollower {
    /** Returns whether the goal was reached. */
    boolean follow(PathGoal goal);
}
