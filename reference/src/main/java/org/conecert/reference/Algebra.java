package org.conecert.reference;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.conecert.model.Block;
import org.conecert.model.Ratio;

/**
 * A Euclidean Jordan algebra V over the rationals, and the interior Ω of its cone of squares (section 4). The
 * coordinates are a model's rows, so no √2 appears, and the inner product trace(x∘y) is a weighted dot product.
 */
public sealed interface Algebra permits Orthant, SecondOrder, SymmetricMatrices, HermitianMatrices, Product {
    /** The algebra whose cone of squares is the product of these blocks. Orthants alone make one orthant. */
    static Algebra of(List<Block> blocks) {
        List<Algebra> factors = blocks.stream().map(Algebra::of).toList();
        if (factors.stream().allMatch(Orthant.class::isInstance)) {
            return new Orthant(factors.stream().mapToInt(Algebra::dimension).sum());
        }
        return factors.size() == 1 ? factors.get(0) : new Product(factors);
    }

    private static Algebra of(Block block) {
        return switch (block.cone()) {
            case NONNEG -> new Orthant(block.size());
            case SOC -> block.size() == 1 ? new Orthant(1) : new SecondOrder(block.size(), false);
            case RSOC -> new SecondOrder(block.size(), true);
            case PSD -> new SymmetricMatrices(block.size());
            case ZERO -> throw new IllegalArgumentException("a zero block has no interior: state it as equations");
            case HERM -> new HermitianMatrices(block.size());
            case EXP, EXP_DUAL, POW, POW_DUAL ->
                throw new IllegalArgumentException(
                        "the cone " + block.cone().label() + " is not symmetric, so it has no algebra");
        };
    }

    int dimension();

    int rank();

    Vector identity();

    /** The Jordan product x∘y. */
    Vector multiply(Vector x, Vector y);

    /** The vector whose dot product with any y is trace(x∘y). */
    Vector weighted(Vector x);

    BigFraction determinant(Vector x);

    /** Whether x is in the closed cone. */
    boolean contains(Vector x);

    /** The separation oracle: a point u of the spectraplex with ⟨u, x⟩ ≤ 0, or nothing when x is in Ω. */
    Optional<Vector> separate(Vector x);

    /**
     * As many exact primitive idempotents as the rank, within about 2^−bits of a Jordan frame of x. They are only
     * nearly orthogonal, and nothing rests on how near they are.
     */
    List<Vector> guessFrame(Vector x, int bits);

    default boolean isInterior(Vector x) {
        return separate(x).isEmpty();
    }

    default Ratio inner(Vector x, Vector y) {
        return weighted(x).dot(y);
    }

    /** The square of the Frobenius norm. */
    default Ratio normSquared(Vector x) {
        return inner(x, x);
    }

    default BigFraction trace(Vector x) {
        return BigFractions.fraction(inner(identity(), x));
    }

    default boolean isPrimitiveIdempotent(Vector c) {
        return multiply(c, c).equals(c) && trace(c).equals(BigFraction.ONE);
    }

    /** The quadratic map D_v x = 2 v∘(v∘x) − v²∘x. */
    default Vector quadratic(Vector v, Vector x) {
        return multiply(v, multiply(v, x)).times(BigFraction.TWO).minus(multiply(multiply(v, v), x));
    }

    /** The inverse of an x whose determinant is not zero. */
    default Vector inverse(Vector x) {
        Polynomial characteristic = Polynomial.characteristic(this, x);
        Contract.require(characteristic.at(BigFraction.ZERO).getNumerator().signum() != 0, "an invertible element");
        // Cayley–Hamilton: p(t) = t·q(t) + p(0) vanishes at x.
        return characteristic
                .quotient(BigFraction.ZERO)
                .at(this, x)
                .times(characteristic.at(BigFraction.ZERO).reciprocal().negate())
                .reduced();
    }
}
