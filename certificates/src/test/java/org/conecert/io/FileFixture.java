package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.io.number.NumberPrinter;
import org.conecert.model.Model;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.junit.jupiter.api.io.TempDir;

/** Reads text through a file whose name gives no hint of its format. */
abstract class FileFixture {
    static final Reading RELAXED = new Reading(Numbers.DECIMAL, true);

    @TempDir
    Path folder;

    Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("input"), bytes);
    }

    Path file(String text) throws IOException {
        return file(text.getBytes(StandardCharsets.UTF_8));
    }

    ModelFile read(String text) throws IOException, InputException {
        return ModelFiles.read(file(text));
    }

    void assertSameModel(String clean, String variant) throws IOException, InputException {
        assertEquals(describe(read(clean).model()), describe(read(variant).model()));
    }

    void assertRefused(String text, int line, String cause) throws IOException {
        assertRefused(file(text), line, cause);
    }

    static void assertRefused(Path file, int line, String cause) {
        assertMessage(assertThrows(InputException.class, () -> ModelFiles.read(file)), file, line, cause);
    }

    static void assertMessage(InputException refusal, Path file, int line, String cause) {
        String message = refusal.getMessage();
        assertTrue(message.startsWith(file + (line > 0 ? ":" + line : "") + ": ") && message.contains(cause), message);
    }

    static void assertWarns(ModelFile file, String text) {
        assertEquals(1, file.warnings().size(), file.warnings().toString());
        assertTrue(file.warnings().get(0).contains(text), file.warnings().get(0));
    }

    /** The objective, the blocks, and then each row as its coefficients and its constant. */
    static String describe(Model model) {
        NumberPrinter printer = new NumberPrinter();
        StringBuilder text = new StringBuilder(model.sense().name());
        for (Ratio cost : model.c().toArray()) {
            text.append(' ').append(printer.decimalIfPossible(cost.reduced()));
        }
        text.append(" | ")
                .append(printer.decimalIfPossible(model.c0().reduced()))
                .append('\n');
        if (model.isQuadratic()) {
            text.append(IntStream.range(0, model.variables())
                    .mapToObj(j -> Stream.of(model.qColumn(j).toArray())
                            .map(q -> printer.decimalIfPossible(q.reduced()))
                            .collect(Collectors.joining(" ")))
                    .collect(Collectors.joining("; ", "Q ", "\n")));
        }
        text.append(model.blocks().stream()
                .map(block -> block.cone().label() + " " + block.size())
                .collect(Collectors.joining(", ", "", "\n")));
        for (int i = 0; i < model.rows(); i++) {
            for (int j = 0; j < model.variables(); j++) {
                text.append(printer.decimalIfPossible(model.column(j).get(i).reduced()))
                        .append(' ');
            }
            text.append("| ")
                    .append(printer.decimalIfPossible(model.b().get(i).reduced()))
                    .append('\n');
        }
        return text.toString();
    }
}
