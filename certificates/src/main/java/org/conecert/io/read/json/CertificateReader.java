package org.conecert.io.read.json;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.NumberField;
import org.conecert.io.fault.FileFault;
import org.conecert.model.Model;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Reads a certificate and checks its shape. Whether its claims hold is the checker's question. The text is read first, and
 * fitted to the model afterwards, since the text says how to read the model.
 */
public final class CertificateReader {
    private final JsonCursor json;
    private final Set<String> members = new HashSet<>();
    private Numbers numbers = Reading.DEFAULT.numbers();
    private boolean relaxed = Reading.DEFAULT.relaxed();
    private List<ClaimReader> claims = List.of();
    private @Nullable NearbyReader nearby;
    private @Nullable NumberField field;

    public CertificateReader(JsonCursor json) {
        this.json = json;
    }

    /** Stops as soon as the {@link #reading} is known, which in the files that we write is on the first line. */
    public CertificateReader heading() throws IOException {
        json.object("a certificate");
        long line = json.line();
        while (!members.containsAll(List.of("format", "numbers", "relaxed")) && json.nextMember(members)) {
            headingMember();
        }
        json.require(members, line, "the certificate", "format");
        return this;
    }

    public CertificateReader whole() throws IOException {
        json.object("a certificate");
        long line = json.line();
        while (json.nextMember(members)) {
            switch (json.member()) {
                case "claims" -> claims = ClaimReader.all(json, "claim");
                case "nearby" -> nearby = json.isNull() ? null : new NearbyReader(json);
                case "field" -> json.addedInFormat2(name -> field = field());
                default -> headingMember();
            }
        }
        if (claims.isEmpty() && nearby != null) {
            json.needsFormat2("a certificate with nearby claims alone");
        }
        json.end();
        json.require(members, line, "the certificate", "format", nearby == null ? "claims" : "nearby");
        return this;
    }

    private void headingMember() throws IOException {
        switch (json.member()) {
            case "format" -> json.format(JsonCursor.CERTIFICATE_FORMAT);
            case "numbers" -> numbers = json.choice("\"numbers\"", Numbers.values());
            case "relaxed" -> relaxed = json.bool("\"relaxed\"");
            default -> json.unknown("a certificate");
        }
    }

    private NumberField field() throws IOException {
        json.object("\"field\"");
        long line = json.line();
        Set<String> seen = new HashSet<>();
        List<Ratio> polynomial = List.of();
        List<Ratio> between = List.of();
        while (json.nextMember(seen)) {
            switch (json.member()) {
                case "polynomial" -> polynomial = json.exactNumbers("the polynomial");
                case "between" -> between = json.exactNumbers("\"between\"");
                default -> json.unknown("\"field\"");
            }
        }
        json.require(seen, line, "\"field\"", "polynomial", "between");
        if (between.size() != 2) {
            throw json.error(line, "\"between\" must be the two ends of an interval");
        }
        try {
            return NumberField.of(polynomial, between.get(0), between.get(1));
        } catch (IllegalArgumentException refusal) {
            throw json.error(line, "\"field\": " + refusal.getMessage());
        }
    }

    public Reading reading() {
        return new Reading(numbers, relaxed);
    }

    public Certificate certificate(Model model) throws FileFault {
        return new Certificate(
                reading(),
                ClaimReader.fit(claims, model, field),
                nearby == null ? null : nearby.fit(model, field),
                model.format());
    }
}
