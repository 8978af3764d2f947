package org.conecert.search.lowrank;

import java.util.Arrays;
import org.conecert.numerics.threads.Cancellation;

/**
 * Minimizes ½⟨B, U Uᵀ⟩ over a product of spheres, by the Riemannian trust-region method of Absil, Baker and Gallivan.
 *
 * <p>The multipliers are λ = −⟨U, B U⟩ on each sphere, and the slack is S = B + diag(λ). Then the gradient is S U, and
 * the Hessian takes a tangent H to the tangent part of S H.
 */
final class TrustRegion {
    private static final int MOST_INNER_STEPS = 2000;

    /** The inner iteration reduces the residual at least this much. */
    private static final double FORCING = 0.1;

    private final SparseSymmetric costs;
    private final Spheres spheres;

    /** The inverse of the preconditioner, which is constant on each sphere and so keeps tangents tangent. */
    private final double[] weights;

    private double[] factor;
    private double[] gradient;
    private double[] multipliers = new double[0];
    private double radius;
    private final double firstGradient;

    private long products;

    TrustRegion(SparseSymmetric costs, Spheres spheres, double[] sizes, double[] start) {
        this.costs = costs;
        this.spheres = spheres;
        weights = Arrays.stream(sizes).map(size -> 1 / size).toArray();
        factor = start;
        spheres.normalize(factor);
        gradient = spheres.zeros();
        multipliers = evaluate(factor, gradient);
        firstGradient = Math.sqrt(Arrays.stream(sizes).map(size -> size * size).sum());
        radius = Math.sqrt(Arrays.stream(sizes).sum()) / 4;
    }

    double[] factor() {
        return factor;
    }

    /** One for each sphere. Their sum is −⟨B, U Uᵀ⟩. */
    double[] multipliers() {
        return multipliers;
    }

    double gradientNorm() {
        return Math.sqrt(Spheres.dot(gradient, gradient));
    }

    /** The products with B so far, which are most of the work. */
    long products() {
        return products;
    }

    /** Writes the gradient at u, and returns the multipliers there. */
    private double[] evaluate(double[] u, double[] gradientThere) {
        costs.times(new double[spheres.nodes], u, spheres.rank, gradientThere);
        double[] lambda = spheres.products(u, gradientThere);
        Arrays.setAll(lambda, j -> -lambda[j]);
        spheres.project(u, gradientThere);
        return lambda;
    }

    /** One outer step, which need not make the gradient smaller than {@code enough}. */
    void step(double enough) {
        double[] move = spheres.zeros();
        Promise model = truncatedConjugateGradients(move, enough);
        Spheres.combine(1, move, 1, factor);
        spheres.normalize(move);
        double[] nextGradient = spheres.zeros();
        double[] next = evaluate(move, nextGradient);
        double gain = 0;
        double size = 0;
        for (int j = 0; j < next.length; j++) {
            gain += (next[j] - multipliers[j]) / 2;
            size += Math.abs(next[j]);
        }
        // Near the end both gains are rounding error, and their ratio should then be 1.
        double noise = 100 * Math.ulp(size);
        double agreement = (gain + noise) / (model.gain() + noise);
        if (!(agreement >= 0.25)) {
            radius = Math.min(radius, model.length()) / 4;
        } else if (agreement > 0.75 && model.length() >= radius) {
            radius *= 2;
        }
        if (agreement > 0.1) {
            factor = move;
            gradient = nextGradient;
            multipliers = next;
        }
    }

    /** What the quadratic model promises of a move, and the move's length in the preconditioner's norm. */
    private record Promise(double gain, double length) {}

    /** Steihaug's method. The three squared lengths follow recurrences, so none costs a product. */
    private Promise truncatedConjugateGradients(double[] move, double enough) {
        double[] shift = spheres.spread(multipliers);

        double[] residual = gradient.clone();
        double[] scaled = spheres.zeros();
        spheres.scaleRows(weights, residual, scaled);
        double[] direction = spheres.zeros();
        Spheres.combine(0, direction, -1, scaled);
        double[] image = spheres.zeros();
        double norm = gradientNorm();
        double rz = Spheres.dot(residual, scaled);
        double reduction = Math.max(Math.min(FORCING, Math.sqrt(norm / firstGradient)), enough / norm / 2);
        double target = rz * reduction * reduction;
        double moveSquare = 0;
        double cross = 0;
        double directionSquare = rz;
        double gain = 0;
        for (int steps = 0; steps < MOST_INNER_STEPS && rz > 0 && (steps == 0 || rz > target); steps++) {
            Cancellation.check();
            products++;
            costs.times(shift, direction, spheres.rank, image);
            spheres.project(factor, image);
            double curvature = Spheres.dot(direction, image);
            double length = rz / curvature;
            double nextSquare = moveSquare + 2 * length * cross + length * length * directionSquare;
            if (!(curvature > 0) || nextSquare >= radius * radius) {
                double edge = (Math.sqrt(cross * cross + directionSquare * (radius * radius - moveSquare)) - cross)
                        / directionSquare;
                Spheres.combine(1, move, edge, direction);
                return new Promise(gain + edge * rz - edge * edge * curvature / 2, radius);
            }
            Spheres.combine(1, move, length, direction);
            Spheres.combine(1, residual, length, image);
            gain += length * rz / 2;
            moveSquare = nextSquare;
            spheres.scaleRows(weights, residual, scaled);
            double previous = rz;
            rz = Spheres.dot(residual, scaled);
            double beta = rz / previous;
            Spheres.combine(beta, direction, -1, scaled);
            cross = beta * (cross + length * directionSquare);
            directionSquare = rz + beta * beta * directionSquare;
        }
        return new Promise(gain, Math.sqrt(moveSquare));
    }
}
