package org.conecert.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.conecert.io.fault.Limits;
import org.conecert.io.read.Opening;
import org.conecert.io.read.Parsed;
import org.conecert.io.stream.Input;
import org.conecert.io.stream.Meter;
import org.conecert.io.write.AtomicFile;
import org.conecert.io.write.Conversion;
import org.conecert.model.Model;
import org.conecert.model.Reading;

/** Reads and writes problem files, exactly or not at all. Safe to call from several threads. */
public final class ModelFiles {
    private ModelFiles() {}

    /** Reads decimals as their digits spell them, and refuses integer variables. */
    public static ModelFile read(Path file) throws InputException {
        return read(file, Reading.DEFAULT);
    }

    /** Reads a file in any {@link Format}. The format, the encoding, gzip and bzip2 are recognized by content. */
    public static ModelFile read(Path file, Reading reading) throws InputException {
        return read(file, reading, bytes -> {});
    }

    /**
     * Reads a file, and can be stopped.
     *
     * @param progress is told, many times a second, how many bytes of the file have been read. An unchecked exception
     *     from it stops the reading, and is passed on.
     */
    public static ModelFile read(Path file, Reading reading, LongConsumer progress) throws InputException {
        Meter meter = new Meter(progress);
        try (BufferedInputStream in = Input.bytes(file, meter)) {
            Opening start = new Opening(file, reading, in, meter);
            Format format = Format.recognize(start);
            Parsed parsed = format.read(start);
            return new ModelFile(parsed.model(), format, parsed.warnings());
        } catch (IOException failure) {
            throw InputException.of(file, failure);
        } catch (OutOfMemoryError full) {
            throw new InputException(file, "the problem is " + Limits.memory());
        }
    }

    /**
     * Writes the format that the name's extension calls for: {@code .dat-s}, {@code .cbf}, {@code .mps}, {@code .qps}, {@code .lp} or {@code
     * .json}, each with or without {@code .gz}.
     *
     * @see #write(Model, Path, Format)
     */
    public static List<String> write(Model model, Path file) throws InputException {
        return write(model, file, bytes -> {});
    }

    /**
     * Writes the format that the name calls for, and can be stopped.
     *
     * @param progress is told, many times a second, how many bytes of text have been written. An unchecked exception
     *     from it stops the writing, leaves the file as it was, and is passed on.
     */
    public static List<String> write(Model model, Path file, LongConsumer progress) throws InputException {
        Optional<Format> format = Format.named(file);
        if (format.isEmpty() || file.toString().toLowerCase(Locale.ROOT).endsWith(".bz2")) {
            throw new InputException(
                    file, "the name must end in .dat-s, .cbf, .mps, .qps, .lp or .json, with or without .gz");
        }
        return write(model, file, format.get(), progress);
    }

    /**
     * Writes a problem with exactly the model's variables, feasible set and objective, or nothing at all.
     *
     * @return warnings for the user: how the rows were restated to fit the format, and what was left out
     * @throws InputException if the format cannot hold the model, or the file cannot be written
     */
    public static List<String> write(Model model, Path file, Format format) throws InputException {
        return write(model, file, format, bytes -> {});
    }

    private static List<String> write(Model model, Path file, Format format, LongConsumer progress)
            throws InputException {
        try {
            Conversion conversion = new Conversion(model, file, format.name(), format.cones());
            AtomicFile.writeText(file, progress, format.writer(conversion));
            return conversion.notes();
        } catch (IOException failure) {
            throw InputException.of(file, failure);
        }
    }
}
