package org.conecert.io.read.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.conecert.model.SparseVector;

/** Reads a certificate and checks its shape. Whether its claims hold is the checker's question. */
public final class CertificateReader {
    private final JsonCursor json;
    private final Set<String> members = new HashSet<>();
    private Numbers numbers = Reading.DEFAULT.numbers();
    private boolean relaxed = Reading.DEFAULT.relaxed();

    public CertificateReader(JsonCursor json) {
        this.json = json;
    }

    /** Stops as soon as the answer is known, which in the files that we write is on the first line. */
    public Reading reading() throws IOException {
        json.object("a certificate");
        long line = json.line();
        while (!members.containsAll(List.of("format", "numbers", "relaxed")) && json.nextMember(members)) {
            heading();
        }
        json.require(members, line, "the certificate", "format");
        return new Reading(numbers, relaxed);
    }

    public Certificate certificate(Model model) throws IOException {
        json.object("a certificate");
        long line = json.line();
        List<Claim> claims = new ArrayList<>();
        while (json.nextMember(members)) {
            if (json.member().equals("claims")) {
                json.array("\"claims\"");
                while (json.nextElement()) {
                    claims.add(claim(model, "claim " + claims.size()));
                }
            } else {
                heading();
            }
        }
        json.end();
        json.require(members, line, "the certificate", "format", "claims");
        return new Certificate(new Reading(numbers, relaxed), claims);
    }

    private void heading() throws IOException {
        switch (json.member()) {
            case "format" -> json.format(JsonCursor.CERTIFICATE_FORMAT);
            case "numbers" -> numbers = json.choice("\"numbers\"", Numbers.values());
            case "relaxed" -> relaxed = json.bool("\"relaxed\"");
            default -> json.skip();
        }
    }

    private Claim claim(Model model, String name) throws IOException {
        json.object(name);
        long line = json.line();
        Set<String> seen = new HashSet<>();
        // A member that is null counts as absent.
        Set<String> given = new HashSet<>();
        Side side = Side.PRIMAL;
        Kind kind = Kind.FEASIBLE;
        List<JsonCursor.Vector> point = new ArrayList<>();
        List<JsonCursor.Vector> chain = new ArrayList<>();
        Ratio value = null;
        while (json.nextMember(seen)) {
            if (json.isNull()) {
                continue;
            }
            given.add(json.member());
            switch (json.member()) {
                case "side" -> side = json.choice("the side", Side.values());
                case "kind" -> kind = json.choice("the kind", Kind.values());
                case "point" -> point.add(json.vector("the point of " + name));
                case "chain" -> {
                    json.array("the chain of " + name);
                    while (json.nextElement()) {
                        chain.add(json.vector("a vector in the chain of " + name));
                    }
                }
                case "value" -> value = json.number("the value of " + name);
                default -> json.skip();
            }
        }
        json.require(given, line, name, "side", "kind", kind.hasPoint() ? "point" : "chain");
        if (kind == Kind.BOUND) {
            json.require(given, line, name, "value");
        }
        boolean isX = (side == Side.PRIMAL) == kind.hasPoint();
        List<SparseVector> vectors = new ArrayList<>();
        for (JsonCursor.Vector vector : kind.hasPoint() ? point : chain) {
            String what = (kind.hasPoint() ? "the point of " : "vector " + vectors.size() + " of ") + name;
            vectors.add(json.sized(vector, what, isX ? model.variables() : model.rows(), isX ? "variables" : "rows"));
        }
        return new Claim(side, kind, vectors, kind.hasPoint() || kind == Kind.BOUND ? value : null);
    }
}
