package org.conecert.io;

import java.io.IOException;
import java.nio.file.Path;
import org.conecert.certificate.Certificate;
import org.conecert.io.fault.Limits;
import org.conecert.io.read.json.CertificateReader;
import org.conecert.model.Model;
import org.conecert.model.Reading;

/** A certificate that has been read, and waits for its model to give its vectors their lengths. Use it on one thread. */
public final class CertificateFile {
    private final Path file;
    private final CertificateReader content;

    CertificateFile(Path file, CertificateReader content) {
        this.file = file;
        this.content = content;
    }

    /** How the certificate's problem is to be read. */
    public Reading reading() {
        return content.reading();
    }

    /** Requires the vectors to have the lengths that {@code model} needs. It does not check the claims. */
    public Certificate certificate(Model model) throws InputException {
        try {
            return content.certificate(model);
        } catch (IOException failure) {
            throw InputException.of(file, failure);
        } catch (OutOfMemoryError full) {
            throw new InputException(file, "the certificate is " + Limits.memory());
        }
    }
}
