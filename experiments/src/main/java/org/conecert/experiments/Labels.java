package org.conecert.experiments;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.conecert.fast.paper.Scheme;

/** How the report names procedures and writes numbers, whatever the locale. */
final class Labels {
    /** In the paper's order. */
    static final List<Scheme> SCHEMES =
            List.of(Scheme.PERCEPTRON, Scheme.VON_NEUMANN, Scheme.SMOOTH, Scheme.AWAY_STEPS);

    private Labels() {}

    static String name(Scheme scheme) {
        return switch (scheme) {
            case PERCEPTRON -> "perceptron";
            case VON_NEUMANN -> "von Neumann";
            case SMOOTH -> "smooth perceptron";
            case AWAY_STEPS -> "away steps";
        };
    }

    /** For a reader: three significant digits. */
    static String brief(double x) {
        return rounded(x, 3).replace("E+", "e").replace("E", "e").replace("Infinity", "∞");
    }

    /** For a data file: ten significant digits. */
    static String datum(double x) {
        return rounded(x, 10);
    }

    static String count(long n) {
        return String.format(Locale.ROOT, "%,d", n);
    }

    private static String rounded(double x, int digits) {
        if (!Double.isFinite(x)) {
            return String.valueOf(x);
        }
        BigDecimal value = new BigDecimal(x).round(new MathContext(digits));
        return x == 0 || (Math.abs(x) >= 1e-3 && Math.abs(x) < 1e6) ? value.toPlainString() : value.toString();
    }
}
