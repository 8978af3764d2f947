package org.conecert.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.model.Affine;
import org.conecert.model.Formulation;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What docs/api.md promises of answers, monitors and threads. */
class ApiTest {
    /** The least t with t ≥ √n. */
    private static Model root(int n) {
        Formulation problem = new Formulation();
        Affine t = problem.variable("t");
        Affine[][] matrix = {{t, Affine.of(n)}, {Affine.of(n), t.times(n)}};
        return problem.semidefinite("m", matrix).minimize(t).model();
    }

    private static void assertSound(int n, Solution solution) {
        Answer answer = solution.answer(Side.PRIMAL);
        Ratio lower = answer.lower();
        Ratio upper = answer.upper();
        assertTrue(lower == null || lower.signum() < 0 || lower.times(lower).compareTo(Ratio.of(n)) <= 0);
        assertTrue(upper == null || (upper.signum() > 0 && upper.times(upper).compareTo(Ratio.of(n)) >= 0));
        assertEquals(answer.point() == null, answer.status() == Status.UNDECIDED);
        solution.certificate()
                .ifPresent(proof -> assertTrue(Checker.check(root(n), proof).valid()));
    }

    private static final class Watcher implements Monitor {
        final List<String> messages = new ArrayList<>();
        final Set<Thread> threads = new HashSet<>();
        IntPredicate cancel = count -> false;
        IntConsumer action = count -> {};

        @Override
        public void progress(String message) {
            messages.add(message);
            threads.add(Thread.currentThread());
            action.accept(messages.size());
        }

        @Override
        public boolean cancelled() {
            threads.add(Thread.currentThread());
            return cancel.test(messages.size());
        }
    }

    @Test
    void thePointAttainsTheBoundOnEitherSide() {
        Formulation problem = new Formulation();
        Affine x = problem.variable("x");
        Model model = problem.atMost("cap", x.times(3), Affine.of(2))
                .atLeast("floor", x, Affine.of(0))
                .maximize(x)
                .model();
        Solution solution =
                Solver.solve(model, Settings.DEFAULT.withGap(Ratio.ZERO).withSides(Side.DUAL, Side.PRIMAL));
        assertEquals("[primal: optimal [2/3, 2/3], dual: optimal [2/3, 2/3]]", "" + solution.answers());
        assertEquals(Ratio.of(2, 3), x.at(solution.answer(Side.PRIMAL).point()));
        assertEquals("{0: 1/3} of 2", "" + solution.answer(Side.DUAL).point());

        assertEquals(
                solution.answer(Side.DUAL).point(), solution.answer(Side.PRIMAL).multipliers());

        Ratio inside = x.at(Solver.solve(model, Settings.DEFAULT.withFeasibility(true))
                .answer(Side.PRIMAL)
                .point());
        assertTrue(inside.signum() > 0 && inside.compareTo(Ratio.of(2, 3)) < 0);

        Solution none = Solver.solve(problem.atLeast("more", x, Affine.of(1)).model());
        assertEquals(Status.INFEASIBLE, none.status());
        assertNull(none.answer(Side.PRIMAL).point());
        assertThrows(IllegalArgumentException.class, () -> none.answer(Side.DUAL));
    }

    @Test
    void cancellingAtAnyMessageKeepsOnlyWhatIsTrue() {
        Watcher whole = new Watcher();
        assertEquals(
                Status.OPTIMAL, Solver.solve(root(2), Settings.DEFAULT, whole).status());
        assertEquals(Set.of(Thread.currentThread()), whole.threads);
        Set<Status> seen = new HashSet<>();
        for (int stop = 0; stop <= whole.messages.size(); stop++) {
            int last = stop;
            Watcher watcher = new Watcher();
            watcher.cancel = count -> count >= last;
            Solution solution = Solver.solve(root(2), Settings.DEFAULT, watcher);
            assertSound(2, solution);
            assertTrue(solution.notes().contains("The run was cancelled."), "at message " + stop);
            seen.add(solution.status());
        }
        assertTrue(seen.containsAll(Set.of(Status.UNDECIDED, Status.BOUNDED)), seen::toString);
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void everyEngineStopsOnCancellationInterruptionOrTheTimeLimit(Engine engine) {
        Settings settings = Settings.DEFAULT.withEngine(engine);
        Watcher cancelling = new Watcher();
        cancelling.cancel = count -> true;
        assertStopped("The run was cancelled.", Solver.solve(root(2), settings, cancelling));

        Watcher interrupting = new Watcher();
        interrupting.action = count -> Thread.currentThread().interrupt();
        Solution interrupted = Solver.solve(root(2), settings, interrupting);
        assertTrue(Thread.interrupted(), "the interrupt is left for the caller");
        assertStopped("The run was cancelled.", interrupted);

        assertStopped(
                "The time limit was reached. Try a larger --time-limit, or a wider --gap.",
                Solver.solve(root(2), settings.withTimeLimit(Duration.ofNanos(1))));
    }

    private static void assertStopped(String note, Solution solution) {
        assertFalse(solution.decided());
        assertTrue(solution.notes().contains(note), solution.notes()::toString);
        assertSound(2, solution);
    }

    @Test
    void aMonitorsOwnExceptionReachesTheCaller() {
        Watcher broken = new Watcher();
        RuntimeException failure = new IllegalStateException();
        broken.action = count -> {
            throw failure;
        };
        assertSame(
                failure, assertThrows(RuntimeException.class, () -> Solver.solve(root(2), Settings.DEFAULT, broken)));
        assertEquals(Status.OPTIMAL, Solver.solve(root(2)).status());
    }

    @Test
    void lackOfMemoryKeepsWhatIsProvedIfAnythingIs() {
        Watcher watcher = new Watcher();
        watcher.action = count -> {
            if (watcher.messages.stream()
                            .filter(message -> message.startsWith("checking"))
                            .count()
                    == 2) {
                throw new OutOfMemoryError();
            }
        };
        Solution solution = Solver.solve(root(2), Settings.DEFAULT, watcher);
        assertTrue(solution.certificate().isPresent()
                && solution.notes().toString().contains("CONECERT_MEMORY"));
        assertSound(2, solution);
        watcher.action = count -> {
            throw new OutOfMemoryError();
        };
        assertThrows(OutOfMemoryError.class, () -> Solver.solve(root(2), Settings.DEFAULT, watcher));
    }

    @Test
    void threadsShareModelsAndOneCancellationStopsOneRun() throws Exception {
        List<Model> models = List.of(root(2), root(3), root(5), root(7));
        List<Solution> alone = models.stream().map(Solver::solve).toList();
        List<Callable<Solution>> runs = new ArrayList<>();
        for (int k = 0; k < 40; k++) {
            Model model = models.get(k % 4);
            Watcher watcher = new Watcher();
            boolean cancelled = k % 5 == 0;
            watcher.cancel = count -> cancelled;
            runs.add(() -> Solver.solve(model, Settings.DEFAULT, watcher));
        }
        ExecutorService pool = Executors.newFixedThreadPool(8);
        List<Future<Solution>> together = pool.invokeAll(runs);
        pool.shutdown();
        for (int k = 0; k < runs.size(); k++) {
            Solution solution = together.get(k).get();
            assertEquals(k % 5 != 0, solution.decided());
            if (solution.decided()) {
                assertEquals(alone.get(k % 4).certificate(), solution.certificate());
            }
        }
    }

    @Test
    void settingsAndSolutionsCannotBeChanged() {
        assertEquals(Ratio.ZERO, Settings.DEFAULT.withGap(Ratio.ZERO).gap());
        assertEquals(Ratio.parse("1e-7"), Settings.DEFAULT.gap());
        Solution solution = Solver.solve(root(2));
        assertThrows(UnsupportedOperationException.class, solution.answers()::clear);
        assertThrows(UnsupportedOperationException.class, solution.counts()::clear);
        assertThrows(
                UnsupportedOperationException.class,
                solution.certificate().orElseThrow().claims()::clear);
    }
}
