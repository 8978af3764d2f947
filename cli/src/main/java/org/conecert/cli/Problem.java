package org.conecert.cli;

import java.nio.file.Path;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.io.InputException;
import org.conecert.io.ModelFile;
import org.conecert.io.ModelFiles;
import org.conecert.model.Model;
import org.conecert.model.Reading;
import org.conecert.verify.Wording;

/** A problem file that a command has read, and the way every command speaks of it. */
record Problem(Path path, Reading reading, ModelFile file) {
    static final String HELP =
            "An SDPA (.dat-s), CBF, MPS, LP, SeDuMi (.mat) or JSON file, packed with gzip or bzip2 or not.";

    /** Shows the reader's warnings. */
    static Problem read(Path path, Reading reading, Console console) throws InputException {
        return read(path, reading, console, new FileProgress(console, "reading " + path, System::nanoTime));
    }

    static Problem read(Path path, Reading reading, Console console, FileProgress progress) throws InputException {
        ModelFile file = ModelFiles.read(path, reading, progress);
        file.warnings().forEach(warning -> console.remark("warning: " + warning));
        return new Problem(path, reading, file);
    }

    Model model() {
        return file.model();
    }

    String name(Side side) {
        return Wording.side(file.format(), side);
    }

    List<String> lines() {
        return Wording.problem(path, model());
    }

    static String count(int number, String noun) {
        return Wording.count(number, noun);
    }

    Json json() {
        return new Json()
                .put("path", path)
                .put("format", Converters.label(file.format()))
                .put("numbers", Converters.label(reading.numbers()))
                .put("relaxed", reading.relaxed())
                .put("sense", Converters.label(model().sense()))
                .put("variables", model().variables())
                .put("rows", model().rows())
                .put("warnings", file.warnings());
    }
}
