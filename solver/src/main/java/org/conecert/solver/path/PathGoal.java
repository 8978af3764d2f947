package org.conecert.solver.path;

import org.conecert.search.CentralPath;
import org.conecert.search.FactoredIterate;

/** What is sought along one central path: an interior point, or an optimal pair. */
public interface PathGoal {
    /** What came of looking at one iterate. */
    enum Progress {
        /** An exact vector was made, and it is what was sought. */
        PROVED,
        /** The iterate is not near enough yet. */
        GO_ON,
        /** It looked near enough and would not round, so the arithmetic is too coarse. */
        IMPRECISE,
        /** No precision will help on this path. */
        HOPELESS
    }

    CentralPath path();

    /** Rounds the iterate to exact vectors, if it is near enough, and checks them. */
    Progress roundAndCheck(FactoredIterate at);

    /** The logarithm of what each step should reduce. */
    double merit(FactoredIterate at);

    /** The iterations that this quantity may take to halve before the path counts as stalled. */
    int patience();

    /** The next step aims no lower than this ⟨s,y⟩. */
    double leastGap(FactoredIterate at);

    /** A last try with an iterate that its arithmetic cannot improve. Returns whether it reached the goal. */
    boolean lastTry(FactoredIterate at);

    /** The finest arithmetic that is worth trying from here, in bits. */
    int mostBits(FactoredIterate at);

    /** Forgets what failed in the coarser arithmetic. */
    void climbed();
}
