package org.conecert.certificate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/**
 * Entries that replace a model's, and claims about the model so changed. They say nothing of the model itself.
 *
 * @param q entries on and above the diagonal
 */
public record Nearby(List<Entry> a, Map<Integer, Ratio> b, Map<Integer, Ratio> c, List<Entry> q, List<Claim> claims) {
    /** One entry of a matrix. */
    public record Entry(int row, int column, Ratio value) {}

    public Nearby {
        a = distinct(a, "A");
        b = Collections.unmodifiableMap(new TreeMap<>(b));
        c = Collections.unmodifiableMap(new TreeMap<>(c));
        q = distinct(q, "Q");
        claims = List.copyOf(claims);
        if (q.stream().anyMatch(entry -> entry.row() > entry.column())) {
            throw new IllegalArgumentException("an entry of Q is below the diagonal");
        }
    }

    private static List<Entry> distinct(List<Entry> entries, String matrix) {
        long[] places = entries.stream()
                .mapToLong(entry -> ((long) entry.row() << 32) + entry.column())
                .sorted()
                .toArray();
        for (int k = 1; k < places.length; k++) {
            if (places[k] == places[k - 1]) {
                throw new IllegalArgumentException(
                        "entry [" + (places[k] >> 32) + ", " + (int) places[k] + "] of " + matrix + " is listed twice");
            }
        }
        return List.copyOf(entries);
    }

    /**
     * Lists the entries in which {@code changed} differs from {@code model}.
     *
     * @param claims about {@code changed}
     * @throws IllegalArgumentException if they differ in anything but A, b, c, Q and names
     */
    public static Nearby between(Model model, Model changed, List<Claim> claims) {
        requireSameShape(model, changed);
        List<Entry> a = new ArrayList<>();
        List<Entry> q = new ArrayList<>();
        for (int j = 0; j < model.variables(); j++) {
            int column = j;
            changes(model.column(j), changed.column(j)).forEach((i, value) -> a.add(new Entry(i, column, value)));
            changes(model.qColumn(j), changed.qColumn(j))
                    .headMap(j, true)
                    .forEach((i, value) -> q.add(new Entry(i, column, value)));
        }
        return new Nearby(a, changes(model.b(), changed.b()), changes(model.c(), changed.c()), q, claims);
    }

    /** Throws {@link IllegalArgumentException} if the models differ in anything but A, b, c, Q and names. */
    public static void requireSameShape(Model model, Model changed) {
        if (model.sense() != changed.sense()
                || model.variables() != changed.variables()
                || !model.blocks().equals(changed.blocks())
                || !model.c0().equals(changed.c0())) {
            throw new IllegalArgumentException("a nearby problem has the same sense, variables, blocks and c0");
        }
    }

    private static TreeMap<Integer, Ratio> changes(SparseVector before, SparseVector after) {
        TreeMap<Integer, Ratio> changes = new TreeMap<>();
        for (SparseVector vector : List.of(before, after)) {
            for (int k = 0; k < vector.nonZeros(); k++) {
                int index = vector.index(k);
                if (!before.get(index).equals(after.get(index))) {
                    changes.put(index, after.get(index));
                }
            }
        }
        return changes;
    }

    /**
     * The model that the claims are about.
     *
     * @throws IndexOutOfBoundsException if an entry lies outside the model
     */
    public Model apply(Model model) {
        Model.Builder changed = model.toBuilder();
        // The builder adds up. Taking the old entry away first leaves the new one as short as it was written.
        for (Entry entry : a) {
            Ratio old = model.column(entry.column()).get(entry.row());
            changed.a(entry.row(), entry.column(), old.negate()).a(entry.row(), entry.column(), entry.value());
        }
        for (Entry entry : q) {
            Ratio old = model.qColumn(entry.column()).get(entry.row());
            changed.q(entry.row(), entry.column(), old.negate()).q(entry.row(), entry.column(), entry.value());
        }
        b.forEach((row, value) -> changed.b(row, model.b().get(row).negate()).b(row, value));
        c.forEach((j, value) -> changed.c(j, model.c().get(j).negate()).c(j, value));
        return changed.build();
    }
}
