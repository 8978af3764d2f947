package org.conecert.check.cone;

import java.math.BigDecimal;
import java.math.MathContext;
import org.conecert.certificate.Algebraic;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;

/** The wording of reasons. Nothing here bears on a verdict. */
public final class Words {
    private static final int SHORT_BITS = 40;

    private Words() {}

    /** Exact when it is a short fraction, else six digits. */
    public static String number(Algebraic number) {
        Ratio value = number.lower(SHORT_BITS);
        if (number.isRational()
                && value.numerator().bitLength() <= SHORT_BITS
                && value.denominator().bitLength() <= SHORT_BITS) {
            return value.reduced().toString();
        }
        BigDecimal quotient =
                new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), new MathContext(6));
        return "about " + quotient.stripTrailingZeros();
    }

    public static String block(Model model, int index) {
        Block block = model.blocks().get(index);
        return "block " + index + " (" + block.cone().label() + " " + block.size() + ")";
    }

    public static String row(Model model, int row) {
        return "row " + row + quoted(model.rowName(row));
    }

    public static String variable(Model model, int variable) {
        return "variable " + variable + quoted(model.variableName(variable));
    }

    private static String quoted(String name) {
        return name.isEmpty() ? "" : " \"" + name + "\"";
    }
}
