package org.conecert.io;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import org.conecert.certificate.Certificate;
import org.conecert.io.fault.Limits;
import org.conecert.io.read.json.CertificateReader;
import org.conecert.io.read.json.JsonCursor;
import org.conecert.io.stream.Input;
import org.conecert.io.write.AtomicFile;
import org.conecert.io.write.json.CertificateWriter;
import org.conecert.model.Model;
import org.conecert.model.Reading;

/** Reads and writes certificates, gzipped or not. Safe to call from several threads. */
public final class CertificateFiles {
    private CertificateFiles() {}

    /** How the certificate's problem is to be read. The claims are not parsed. */
    public static Reading reading(Path file) throws InputException {
        return parse(file, json -> new CertificateReader(json).heading()).reading();
    }

    /** Reads a certificate whose vectors have the lengths that {@code model} needs. It does not check the claims. */
    public static Certificate read(Path file, Model model) throws InputException {
        return open(file).certificate(model);
    }

    /** Reads the whole file once, so it may be a pipe, before its problem is read as the file says. */
    public static CertificateFile open(Path file) throws InputException {
        return new CertificateFile(file, parse(file, json -> new CertificateReader(json).whole()));
    }

    /** Writes the whole file or nothing, gzipped if its name ends in {@code .gz}. */
    public static void write(Certificate certificate, Path file) throws InputException {
        write(certificate, file, bytes -> {});
    }

    /**
     * Writes the whole file or nothing, and can be stopped.
     *
     * @param progress is told, many times a second, how many bytes of text have been written. An unchecked exception
     *     from it stops the writing, leaves the file as it was, and is passed on.
     */
    public static void write(Certificate certificate, Path file, LongConsumer progress) throws InputException {
        try {
            AtomicFile.writeText(file, progress, out -> CertificateWriter.write(out, certificate));
        } catch (IOException failure) {
            throw InputException.of(file, failure);
        }
    }

    private static <T> T parse(Path file, JsonCursor.Body<T> body) throws InputException {
        try (Reader in = Input.text(file)) {
            // A certificate's own numbers are exact, however its problem is read.
            return JsonCursor.read(file, Reading.DEFAULT, in, Limits.CERTIFICATE_DIGITS, body);
        } catch (IOException failure) {
            throw InputException.of(file, failure);
        } catch (OutOfMemoryError full) {
            throw new InputException(file, "the certificate is " + Limits.memory());
        }
    }
}
