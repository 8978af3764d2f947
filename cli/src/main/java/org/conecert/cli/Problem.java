package org.conecert.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.conecert.certificate.Side;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.ModelFile;
import org.conecert.io.ModelFiles;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Numbers;
import org.conecert.model.Reading;

/** A problem file that a command has read, and the way every command speaks of it. */
record Problem(Path path, Reading reading, ModelFile file) {
    static final String HELP =
            "An SDPA (.dat-s), CBF, MPS, SeDuMi (.mat) or JSON file, packed with gzip or bzip2 or not.";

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

    /** Solvers disagree on which side of an SDPA file is the primal, so there the name says which is meant. */
    String name(Side side) {
        if (file.format() != Format.SDPA) {
            return side.label();
        }
        return side.label() + (side == Side.PRIMAL ? " (the file's x)" : " (the file's Y)");
    }

    /** Its size, and any reading that makes it another problem than its text spells. */
    List<String> lines() {
        Map<Cone, List<Block>> byCone = new EnumMap<>(Cone.class);
        for (Block block : model().blocks()) {
            byCone.computeIfAbsent(block.cone(), cone -> new ArrayList<>()).add(block);
        }
        List<String> parts = new ArrayList<>(List.of(count(model().variables(), "variable")));
        byCone.values().forEach(blocks -> parts.add(describe(blocks)));
        List<String> lines = new ArrayList<>(List.of(path + ": " + String.join(", ", parts)));
        if (reading.numbers() == Numbers.BINARY64) {
            lines.add("Its numbers are read as the nearest doubles (binary64).");
        }
        if (reading.relaxed()) {
            lines.add("Integrality marks are dropped: this is about the continuous relaxation.");
        }
        return lines;
    }

    /** The blocks all have one cone. */
    private static String describe(List<Block> blocks) {
        Block first = blocks.get(0);
        if (first.isPolyhedral()) {
            return count(blocks.stream().mapToInt(Block::rows).sum(), first.isEquations() ? "equation" : "nonneg row");
        }
        int largest = blocks.stream().mapToInt(Block::size).max().orElse(0);
        return count(blocks.size(), first.cone().label() + " block")
                + (first.isMatrix() ? " of order " : " of size ")
                + (blocks.stream().allMatch(block -> block.size() == largest) ? "" : "up to ")
                + largest;
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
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
