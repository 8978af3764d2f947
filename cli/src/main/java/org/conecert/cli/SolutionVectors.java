package org.conecert.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.solver.Answer;
import org.conecert.solver.Monitor;
import org.conecert.solver.Settings;
import org.conecert.solver.Solution;
import org.conecert.solver.Solver;
import org.conecert.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * The vectors of a solution that a user wants to see, picked from its claims.
 *
 * @param direction an x along which the objective improves without end
 * @param farkas a y that shows the constraints to clash
 * @param clash the rows that a proof of the primal's infeasibility uses, whether by one vector or by a chain
 */
record SolutionVectors(
        Model model,
        @Nullable Vector x,
        @Nullable Vector y,
        @Nullable Vector direction,
        @Nullable Vector farkas,
        List<Integer> clash) {

    /** Multipliers that no claim holds are taken from a problem this near. */
    private static final Ratio NEAR = Ratio.of(1, 1_000_000_000);

    /** {@code exact} says that it meets its constraints exactly. Otherwise it is only close to a vector that does. */
    record Vector(List<Ratio> entries, boolean exact) {}

    /** {@code settings} and {@code monitor} are for a second solve, where the claims hold no multipliers. */
    static SolutionVectors of(Solution solution, Settings settings, Monitor monitor) {
        Model model = solution.model();
        List<Claim> claims = claims(solution);
        return new SolutionVectors(
                model,
                point(solution, Side.PRIMAL, settings, monitor),
                point(solution, Side.DUAL, settings, monitor),
                vector(ray(claims, Side.DUAL), model.variables(), claims),
                vector(ray(claims, Side.PRIMAL), model.rows(), claims),
                claims.stream()
                        .filter(claim -> claim.side() == Side.PRIMAL && claim.kind() == Kind.INFEASIBLE)
                        .limit(1)
                        .flatMap(claim -> claim.vectors().stream())
                        .flatMapToInt(
                                vector -> IntStream.range(0, vector.nonZeros()).map(vector::index))
                        .distinct()
                        .sorted()
                        .boxed()
                        .toList());
    }

    private static List<Claim> claims(Solution solution) {
        Certificate certificate = solution.certificate().orElse(null);
        if (certificate == null) {
            return List.of();
        }
        return solution.distance().signum() > 0
                ? Objects.requireNonNull(certificate.nearby()).claims()
                : certificate.claims();
    }

    private static @Nullable Vector point(Solution solution, Side side, Settings settings, Monitor monitor) {
        Model model = solution.model();
        int length = side == Side.PRIMAL ? model.variables() : model.rows();
        List<Claim> claims = claims(solution);
        for (Answer answer : solution.answers()) {
            if (answer.side() == side) {
                return vector(answer.approximatePoint(), length, claims);
            }
        }
        if (solution.status() != Status.OPTIMAL && solution.status() != Status.BOUNDED) {
            return null;
        }
        SparseVector multipliers = solution.answers().get(0).multipliers();
        if (multipliers != null && claims.stream().noneMatch(claim -> isChainTo(claim, multipliers))) {
            return vector(multipliers, length, claims);
        }
        // The last vector of a chain need not lie in the cone, so it is not what users know as multipliers.
        Solution other = Solver.solve(model, settings.withSides(side).withNearby(NEAR), monitor);
        SparseVector found = other.answer(side).approximatePoint();
        return found == null || other.status() != Status.OPTIMAL ? null : new Vector(first(found, length), false);
    }

    private static boolean isChainTo(Claim claim, SparseVector last) {
        List<SparseVector> chain = claim.vectors();
        return claim.kind() == Kind.BOUND
                && chain.size() > 1
                && (!claim.isPlain() || chain.get(chain.size() - 1).equals(last));
    }

    private static @Nullable SparseVector ray(List<Claim> claims, Side infeasible) {
        return claims.stream()
                .filter(claim -> claim.side() == infeasible && claim.kind() == Kind.INFEASIBLE)
                .filter(claim -> claim.isPlain() && claim.vectors().size() == 1)
                .map(claim -> claim.vectors().get(0))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Vector vector(@Nullable SparseVector entries, int length, List<Claim> claims) {
        if (entries == null) {
            return null;
        }
        boolean exact = claims.stream().allMatch(claim -> claim.radius() == null && claim.irrational() == null)
                || claims.stream()
                        .anyMatch(claim -> claim.isPlain() && claim.vectors().contains(entries));
        return new Vector(first(entries, length), exact);
    }

    /** Drops the w that follows y under a quadratic objective. */
    private static List<Ratio> first(SparseVector entries, int length) {
        return List.of(entries.toArray()).subList(0, length);
    }
}
