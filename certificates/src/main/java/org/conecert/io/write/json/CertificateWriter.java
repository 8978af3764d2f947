package org.conecert.io.write.json;

import java.io.IOException;
import java.io.Writer;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.io.number.NumberPrinter;
import org.conecert.io.read.json.JsonCursor;
import org.conecert.model.Reading;

/** Writes a certificate as JSON. */
public final class CertificateWriter {
    private CertificateWriter() {}

    public static void write(Writer out, Certificate certificate) throws IOException {
        Reading reading = certificate.reading();
        out.write("{\"format\": \"" + JsonCursor.CERTIFICATE_FORMAT + "\", \"numbers\": \""
                + JsonCursor.label(reading.numbers()) + "\", \"relaxed\": " + reading.relaxed()
                + ",\n \"claims\": [");
        NumberPrinter printer = new NumberPrinter();
        String separator = "\n  ";
        for (Claim claim : certificate.claims()) {
            out.write(separator);
            write(out, claim, printer);
            separator = ",\n  ";
        }
        out.write("]}\n");
    }

    private static void write(Writer out, Claim claim, NumberPrinter printer) throws IOException {
        out.write("{\"side\": \"" + claim.side().label() + "\", \"kind\": \""
                + claim.kind().label() + "\",");
        if (claim.value() != null) {
            out.write(" \"value\": \"" + printer.decimalIfPossible(claim.value()) + "\",");
        }
        out.write(claim.kind().hasPoint() ? "\n   \"point\": " : "\n   \"chain\": [");
        for (int k = 0; k < claim.vectors().size(); k++) {
            out.write(k == 0 ? "" : ",\n    ");
            JsonModelWriter.vector(out, claim.vectors().get(k), printer);
        }
        out.write(claim.kind().hasPoint() ? "}" : "]}");
    }
}
