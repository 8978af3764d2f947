package org.conecert.check;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** Short ways to write numbers, models and claims. */
public final class Fixtures {
    private Fixtures() {}

    /** A fraction or a decimal. A trailing + or - moves it by 1e-40. */
    public static Ratio number(String text) {
        if (text.endsWith("+") || text.endsWith("-")) {
            return number(text.substring(0, text.length() - 1)).plus(number(text.endsWith("+") ? "1e-40" : "-1e-40"));
        }
        String[] parts = text.split("/", -1);
        return parts.length == 1
                ? Ratio.of(new BigDecimal(text))
                : Ratio.of(new BigInteger(parts[0]), new BigInteger(parts[1]));
    }

    public static SparseVector vector(String text) {
        return SparseVector.of(
                Arrays.stream(text.trim().split(" +")).map(Fixtures::number).toArray(Ratio[]::new));
    }

    /** The vectors of a chain are separated by semicolons. */
    public static Claim claim(Side side, Kind kind, String vectors, String value) {
        return new Claim(
                side,
                kind,
                Arrays.stream(vectors.split(";")).map(Fixtures::vector).toList(),
                value == null ? null : number(value));
    }

    public static Claim claim(Side side, Kind kind, String vectors) {
        return claim(side, kind, vectors, null);
    }

    /** Appends a block, each row of which is written as its coefficients and then its entry of b. */
    public static void block(Model.Builder builder, Cone cone, int size, String... rows) {
        int first = builder.addBlock(cone, size);
        for (int i = 0; i < rows.length; i++) {
            Ratio[] entries = vector(rows[i]).toArray();
            for (int j = 0; j < entries.length - 1; j++) {
                builder.a(first + i, j, entries[j]);
            }
            builder.b(first + i, entries[entries.length - 1]);
        }
    }

    /**
     * A model in which a vector of this side's chain is its own image, has the number 0 and meets no equation. The same
     * goes for a point of the other side. The block under test comes second, after one row that vectors leave out.
     */
    public static Model bare(Side chainSide, Cone cone, int size) {
        return bare(chainSide, new Block(cone, size));
    }

    public static Model bare(Side chainSide, Block block) {
        Model.Builder builder = Model.builder();
        builder.addBlock(Cone.ZERO, 1);
        builder.addBlock(block);
        if (chainSide == Side.DUAL) {
            int rows = block.rows() + 1;
            builder.addVariables(rows);
            for (int row = 0; row < rows; row++) {
                builder.a(row, row, Ratio.ONE);
            }
        }
        return builder.build();
    }

    /** Such as "psd 2", or "pow* 3 1 2" with the weights last. */
    public static Block block(String text) {
        String[] words = text.trim().split(" +");
        return new Block(
                Cone.valueOf(words[0].toUpperCase(Locale.ROOT).replace("*", "_DUAL")),
                Integer.parseInt(words[1]),
                Arrays.stream(words).skip(2).map(Fixtures::number).toList());
    }

    /** A bare model in which the images of this side's chain, and the other side's points, belong in the block's cone. */
    public static Model testing(Side chainSide, String block) {
        return bare(
                chainSide, chainSide == Side.DUAL ? block(block) : block(block).dual());
    }

    public static void undecided(Model model, Claim claim, String words) {
        Verdict.Fails fails = assertInstanceOf(Verdict.Fails.class, Checker.check(model, claim));
        assertTrue(fails.undecided() && fails.reason().contains(words), fails::reason);
    }

    public static Verdict.Holds holds(Model model, Claim claim) {
        Verdict verdict = Checker.check(model, claim);
        ProvedAgreementTest.agrees(model, claim, true);
        return assertInstanceOf(Verdict.Holds.class, verdict, verdict::toString);
    }

    public static void fails(Model model, Claim claim, String words) {
        Verdict.Fails fails = assertInstanceOf(Verdict.Fails.class, Checker.check(model, claim), claim::toString);
        assertTrue(!fails.undecided() && fails.reason().contains(words), fails::reason);
        ProvedAgreementTest.agrees(model, claim, false);
    }
}
