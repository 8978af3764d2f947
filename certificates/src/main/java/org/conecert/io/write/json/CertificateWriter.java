package org.conecert.io.write.json;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Nearby;
import org.conecert.certificate.NumberField;
import org.conecert.io.number.NumberPrinter;
import org.conecert.io.read.json.JsonCursor;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.conecert.model.SparseVector;

/** Writes a certificate as JSON, in format 1 whenever that can hold it. */
public final class CertificateWriter {
    private final Writer out;
    private final NumberPrinter printer = new NumberPrinter();

    @FunctionalInterface
    private interface Item<T> {
        void write(T item) throws IOException;
    }

    private CertificateWriter(Writer out) {
        this.out = out;
    }

    public static void write(Writer out, Certificate certificate) throws IOException {
        new CertificateWriter(out).write(certificate);
    }

    private void write(Certificate certificate) throws IOException {
        Reading reading = certificate.reading();
        out.write("{\"format\": \"" + JsonCursor.CERTIFICATE_FORMAT + certificate.format() + "\", \"numbers\": \""
                + JsonCursor.label(reading.numbers()) + "\", \"relaxed\": " + reading.relaxed());
        if (certificate.field().isPresent()) {
            NumberField field = certificate.field().orElseThrow();
            out.write(",\n \"field\": {\"polynomial\": " + array(field.polynomial()) + ", \"between\": "
                    + array(List.of(field.low(), field.high())) + "}");
        }
        claims(certificate.claims());
        Nearby nearby = certificate.nearby();
        if (nearby != null) {
            out.write(",\n \"nearby\": {\"A\": ");
            matrix(nearby.a());
            out.write(",\n \"b\": ");
            listed(nearby.b());
            out.write(",\n \"c\": ");
            listed(nearby.c());
            if (!nearby.q().isEmpty()) {
                out.write(",\n \"Q\": ");
                matrix(nearby.q());
            }
            claims(nearby.claims());
            out.write('}');
        }
        out.write("}\n");
    }

    private <T> void join(String open, Iterable<T> items, String separator, Item<T> item, String close)
            throws IOException {
        out.write(open);
        String before = "";
        for (T each : items) {
            out.write(before);
            item.write(each);
            before = separator;
        }
        out.write(close);
    }

    private void matrix(List<Nearby.Entry> entries) throws IOException {
        join(
                "[",
                entries,
                ",\n  ",
                e -> out.write("[" + e.row() + ", " + e.column() + ", " + quoted(e.value()) + "]"),
                "]");
    }

    private void listed(Map<Integer, Ratio> entries) throws IOException {
        join("{", entries.entrySet(), ", ", e -> out.write("\"" + e.getKey() + "\": " + quoted(e.getValue())), "}");
    }

    private void claims(List<Claim> claims) throws IOException {
        join(",\n \"claims\": [" + (claims.isEmpty() ? "" : "\n  "), claims, ",\n  ", this::claim, "]");
    }

    private void claim(Claim claim) throws IOException {
        out.write("{\"side\": \"" + claim.side().label() + "\", \"kind\": \""
                + claim.kind().label() + "\",");
        Claim.Irrational irrational = claim.irrational();
        Ratio value = claim.value();
        if (value != null) {
            List<Ratio> coefficients = new ArrayList<>(List.of(value));
            coefficients.addAll(irrational == null ? List.of() : irrational.value());
            out.write(" \"value\": "
                    + (coefficients.size() > 1 ? array(coefficients) : "\"" + printer.decimalIfPossible(value) + "\"")
                    + ",");
        }
        boolean point = claim.kind().hasPoint();
        List<Integer> places =
                IntStream.range(0, claim.vectors().size()).boxed().toList();
        join(
                point ? "\n   \"point\": " : "\n   \"chain\": [",
                places,
                ",\n    ",
                k -> vector(claim, k),
                point ? "" : "]");
        Claim.Radius radius = claim.radius();
        if (radius != null) {
            out.write(",\n   \"radius\": ");
            JsonModelWriter.vector(out, radius.entries(), printer);
            if (!radius.tight().isEmpty()) {
                out.write(",\n   \"tight\": " + radius.tight());
            }
        }
        out.write('}');
    }

    private void vector(Claim claim, int place) throws IOException {
        List<Claim.GramPart> gram =
                claim.gram().stream().filter(part -> part.vector() == place).toList();
        out.write(gram.isEmpty() ? "" : "{\"entries\": ");
        List<SparseVector> parts = new ArrayList<>(List.of(claim.vectors().get(place)));
        Claim.Irrational irrational = claim.irrational();
        parts.addAll(irrational == null ? List.of() : irrational.vectors().get(place));
        if (parts.size() == 1) {
            JsonModelWriter.vector(out, parts.get(0), printer);
        } else {
            irrationalEntries(parts);
        }
        if (!gram.isEmpty()) {
            join(",\n    \"gram\": [", gram, ",\n    ", this::gramPart, "]}");
        }
    }

    private void irrationalEntries(List<SparseVector> parts) throws IOException {
        List<Integer> support = parts.stream()
                .flatMap(part -> IntStream.range(0, part.nonZeros()).mapToObj(part::index))
                .sorted()
                .distinct()
                .toList();
        join(
                "{",
                support,
                ", ",
                index -> {
                    List<Ratio> entry =
                            parts.stream().map(part -> part.get(index)).toList();
                    boolean rational = entry.stream().skip(1).allMatch(a -> a.signum() == 0);
                    out.write("\"" + index + "\": " + (rational ? quoted(entry.get(0)) : array(entry)));
                },
                "}");
    }

    private void gramPart(Claim.GramPart part) throws IOException {
        out.write("{\"first\": " + part.first() + ", \"order\": " + part.order());
        join(
                ", \"columns\": [",
                part.columns(),
                ",\n     ",
                column -> JsonModelWriter.vector(out, column, printer),
                "]}");
    }

    private String array(List<Ratio> numbers) {
        return numbers.stream().map(this::quoted).collect(Collectors.joining(", ", "[", "]"));
    }

    private String quoted(Ratio number) {
        return "\"" + printer.print(number) + "\"";
    }
}
