package org.conecert.io.read.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.conecert.certificate.Nearby;
import org.conecert.certificate.NumberField;
import org.conecert.io.fault.FileFault;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** Reads a certificate's member {@code nearby}. A listed 0 is kept, since it replaces an entry. */
final class NearbyReader {
    private final JsonCursor json;
    private final long line;
    private List<JsonCursor.Entry> a = List.of();
    private List<JsonCursor.Entry> q = List.of();
    private final Map<Integer, Ratio> b = new HashMap<>();
    private final Map<Integer, Ratio> c = new HashMap<>();
    private JsonCursor.Extent bExtent = new JsonCursor.Extent(false, 0, 0);
    private JsonCursor.Extent cExtent = bExtent;
    private List<ClaimReader> claims = List.of();

    NearbyReader(JsonCursor json) throws IOException {
        this.json = json;
        json.object("\"nearby\"");
        line = json.line();
        Set<String> seen = new HashSet<>();
        while (json.nextMember(seen)) {
            switch (json.member()) {
                case "A" -> a = json.matrix("A");
                case "Q" -> q = json.matrix("Q");
                case "b" -> bExtent = json.entries("\"b\"", row -> b.put(row, json.number("an entry of \"b\"")), null);
                case "c" -> cExtent = json.entries("\"c\"", j -> c.put(j, json.number("an entry of \"c\"")), null);
                case "claims" -> claims = ClaimReader.all(json, "nearby claim");
                default -> json.unknown("\"nearby\"");
            }
        }
        json.require(seen, line, "\"nearby\"", "claims");
    }

    Nearby fit(Model model, @Nullable NumberField field) throws FileFault {
        json.requireSize(bExtent, "the nearby \"b\"", model.rows(), "rows");
        json.requireSize(cExtent, "the nearby \"c\"", model.variables(), "variables");
        List<Nearby.Entry> inA = new ArrayList<>();
        for (JsonCursor.Entry entry : a) {
            json.placeInA(entry, model.rows(), model.variables());
            inA.add(new Nearby.Entry(entry.row(), entry.column(), entry.value()));
        }
        List<Nearby.Entry> inQ = new ArrayList<>();
        for (JsonCursor.Entry entry : q) {
            json.placeInQ(entry, model.variables());
            inQ.add(new Nearby.Entry(entry.row(), entry.column(), entry.value()));
        }
        try {
            // Whether the changed model has a Q decides the length of a dual point.
            Model changed = q.isEmpty() ? model : new Nearby(inA, b, c, inQ, List.of()).apply(model);
            return new Nearby(inA, b, c, inQ, ClaimReader.fit(claims, changed, field));
        } catch (IllegalArgumentException refusal) {
            throw json.error(line, "\"nearby\": " + refusal.getMessage());
        }
    }
}
