package org.conecert.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.conecert.io.fault.FileFault;
import org.conecert.io.read.Lines;
import org.conecert.io.read.Parsed;
import org.conecert.io.read.cbf.CbfReader;
import org.conecert.io.read.json.JsonModelReader;
import org.conecert.io.read.mat.SedumiReader;
import org.conecert.io.read.mps.MpsReader;
import org.conecert.io.read.sdpa.SdpaReader;
import org.conecert.io.stream.Input;
import org.conecert.model.Reading;
import org.jspecify.annotations.Nullable;

/** Hands a file to the reader that its content calls for. The name counts only where the content says nothing. */
final class Recognizer {
    private static final int LOOKAHEAD = 4096;

    private Recognizer() {}

    /** The format that a name suggests, with or without {@code .gz}. */
    static @Nullable Format byName(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        String unpacked = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
        return switch (unpacked.substring(unpacked.lastIndexOf('.') + 1)) {
            case "dat-s", "sdpa" -> Format.SDPA;
            case "cbf" -> Format.CBF;
            case "mps" -> Format.MPS;
            case "mat" -> Format.MAT;
            case "json" -> Format.JSON;
            default -> null;
        };
    }

    static ModelFile read(Path file, Reading reading, BufferedInputStream in) throws IOException {
        if (Input.startsWith(in, "MATLAB ")) {
            return as(Format.MAT, SedumiReader.read(file, reading, in));
        }
        if (Input.startsWith(in, "# Created by Octave") || Input.startsWith(in, "Octave-1-")) {
            throw new FileFault(file, "Octave's own format is not supported; save it again with -v7");
        }
        BufferedReader text = new BufferedReader(Input.text(in), LOOKAHEAD);
        if (isJson(text, byName(file) == Format.JSON)) {
            return as(Format.JSON, JsonModelReader.read(file, reading, text));
        }
        return read(new Lines(file, reading, text));
    }

    private static ModelFile as(Format format, Parsed parsed) {
        return new ModelFile(parsed.model(), format, parsed.warnings());
    }

    /** An SDPA file may open with a brace too, but then a number follows. */
    private static boolean isJson(BufferedReader text, boolean byName) throws IOException {
        text.mark(LOOKAHEAD);
        boolean opened = false;
        int c = ' ';
        int left = LOOKAHEAD;
        while (--left > 0 && (Character.isWhitespace(c) || (c == '{' && !opened))) {
            opened |= c == '{';
            c = text.read();
        }
        text.reset();
        return opened ? c < '0' || c > '9' : byName && (c == '[' || left == 0);
    }

    private static ModelFile read(Lines lines) throws IOException {
        long senseCommentLine = 0;
        while (lines.next()) {
            char initial = lines.initial(0);
            if (initial != '*' && initial != '"' && initial != '#') {
                lines.repeat();
                return switch (byFirstLine(lines)) {
                    case SDPA -> as(Format.SDPA, SdpaReader.read(lines));
                    case CBF -> as(Format.CBF, CbfReader.read(lines));
                    default -> as(Format.MPS, MpsReader.read(lines, senseCommentLine));
                };
            }
            if (lines.startsWith("*SENSE:MAX")) {
                senseCommentLine = lines.line();
            }
        }
        throw lines.error(0, lines.line() == 0 ? "the file is empty" : "the file holds only comments and blanks");
    }

    private static Format byFirstLine(Lines lines) throws FileFault {
        if (lines.looksNumeric(0) || lines.initial(0) == '{' || lines.initial(0) == '(') {
            return Format.SDPA;
        }
        Format named = byName(lines.file);
        return switch (lines.keyword(0)) {
            case "VER" -> Format.CBF;
            case "NAME", "ROWS", "OBJNAME" -> Format.MPS;
            case "OBJSENSE" -> named == Format.CBF ? Format.CBF : Format.MPS;
            case "MINIMIZE", "MAXIMIZE", "MIN:", "MAX:", "\\", "\\*" ->
                throw lines.error("the LP format is not supported; export the problem as MPS");
            default -> {
                if (named == null || named == Format.MAT || named == Format.JSON) {
                    throw lines.error("this is not an SDPA sparse, CBF, MPS, MAT or JSON problem file: it starts with "
                            + lines.quoted(0));
                }
                yield named;
            }
        };
    }
}
