package org.conecert.io.read.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.NumberField;
import org.conecert.certificate.Side;
import org.conecert.io.fault.FileFault;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** Reads one claim, and later fits it to its model. */
final class ClaimReader {
    private final JsonCursor json;
    private final String name;
    private final long line;
    private Side side = Side.PRIMAL;
    private Kind kind = Kind.FEASIBLE;
    private final List<VectorReader> point = new ArrayList<>();
    private final List<VectorReader> chain = new ArrayList<>();

    /** Its coefficients of 1, θ, …; none if there is no value. */
    private List<Ratio> value = List.of();

    private JsonCursor.@Nullable Vector radius;
    private final List<Integer> tight = new ArrayList<>();

    /** Reads an array of claims. Each is called by the noun and its place. */
    static List<ClaimReader> all(JsonCursor json, String noun) throws IOException {
        json.array("\"claims\"");
        List<ClaimReader> claims = new ArrayList<>();
        while (json.nextElement()) {
            claims.add(new ClaimReader(json, noun + " " + claims.size()));
        }
        return claims;
    }

    private ClaimReader(JsonCursor json, String name) throws IOException {
        this.json = json;
        this.name = name;
        json.object(name);
        line = json.line();
        Set<String> seen = new HashSet<>();
        // A member that is null counts as absent.
        Set<String> given = new HashSet<>();
        while (json.nextMember(seen)) {
            if (!json.isNull()) {
                given.add(json.member());
                member();
            } else if (!json.member().matches("side|kind|point|chain|value|radius|tight")) {
                json.unknown("a claim");
            }
        }
        json.require(given, line, name, "side", "kind", kind.hasPoint() ? "point" : "chain");
        if (kind == Kind.BOUND) {
            json.require(given, line, name, "value");
        }
        boolean hasValue = kind.hasPoint() || kind == Kind.BOUND;
        for (String stray : List.of(kind.hasPoint() ? "chain" : "point", hasValue ? "" : "value")) {
            if (!stray.isEmpty() && given.contains(stray)) {
                json.refuseInFormat2(line, name + " is of kind " + kind.label() + ", which has no \"" + stray + "\"");
            }
        }
        value = hasValue ? value : List.of();
    }

    private void member() throws IOException {
        switch (json.member()) {
            case "side" -> side = json.choice("the side", Side.values());
            case "kind" -> kind = json.choice("the kind", Kind.values());
            case "point" -> point.add(new VectorReader(json, "the point of " + name, true));
            case "chain" -> {
                json.array("the chain of " + name);
                while (json.nextElement()) {
                    chain.add(new VectorReader(json, "a vector in the chain of " + name, true));
                }
            }
            case "value" -> value = VectorReader.coefficients(json, "the value of " + name);
            case "radius" -> json.addedInFormat2(member -> radius = json.vector("the radius of " + name));
            case "tight" ->
                json.addedInFormat2(member -> {
                    json.array("the tight rows of " + name);
                    while (json.nextElement()) {
                        tight.add(json.natural("a tight row"));
                    }
                });
            default -> json.unknown("a claim");
        }
    }

    static List<Claim> fit(List<ClaimReader> claims, Model model, @Nullable NumberField field) throws FileFault {
        List<Claim> fitted = new ArrayList<>();
        for (ClaimReader claim : claims) {
            try {
                fitted.add(claim.fit(model, field));
            } catch (IllegalArgumentException refusal) {
                throw claim.json.error(claim.line, claim.name + ": " + refusal.getMessage());
            }
        }
        return fitted;
    }

    private Claim fit(Model model, @Nullable NumberField field) throws FileFault {
        List<VectorReader> given = kind.hasPoint() ? point : chain;
        List<SparseVector> vectors = new ArrayList<>();
        List<List<SparseVector>> higher = new ArrayList<>();
        List<Claim.GramPart> gram = new ArrayList<>();
        Claim.Radius box = null;
        for (int k = 0; k < given.size(); k++) {
            boolean isX = (side == Side.PRIMAL) == kind.hasPoint();
            boolean hasW =
                    !isX && model.isQuadratic() && (kind.hasPoint() || (kind == Kind.BOUND && k == given.size() - 1));
            int size = (isX ? 0 : model.rows()) + (isX || hasW ? model.variables() : 0);
            String units = isX ? "variables" : hasW ? "rows and variables, for y and then w" : "rows";
            String what = (kind.hasPoint() ? "the point of " : "vector " + k + " of ") + name;
            List<SparseVector> parts = given.get(k).parts(what, size, units);
            vectors.add(parts.get(0));
            higher.add(parts.subList(1, parts.size()));
            gram.addAll(given.get(k).gram(k));
            if (json.version() == 2 && (radius != null || !tight.isEmpty())) {
                box = new Claim.Radius(
                        radius == null
                                ? SparseVector.zero(size)
                                : json.sized(radius, "the radius of " + name, size, units),
                        tight);
            }
        }
        Claim.Irrational irrational = null;
        if (value.size() > 1 || higher.stream().anyMatch(parts -> !parts.isEmpty())) {
            if (field == null) {
                throw json.error(line, name + " has an array for a number, and the certificate has no \"field\"");
            }
            irrational =
                    new Claim.Irrational(field, higher, value.stream().skip(1).toList());
        }
        return new Claim(side, kind, vectors, value.isEmpty() ? null : value.get(0), box, gram, irrational);
    }
}
