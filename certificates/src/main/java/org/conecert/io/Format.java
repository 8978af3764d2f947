package org.conecert.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.conecert.io.fault.FileFault;
import org.conecert.io.lower.ConeSet;
import org.conecert.io.read.Lines;
import org.conecert.io.read.Opening;
import org.conecert.io.read.Parsed;
import org.conecert.io.read.cbf.CbfReader;
import org.conecert.io.read.json.JsonModelReader;
import org.conecert.io.read.lp.LpReader;
import org.conecert.io.read.mat.SedumiReader;
import org.conecert.io.read.mps.MpsReader;
import org.conecert.io.read.sdpa.SdpaReader;
import org.conecert.io.stream.Input;
import org.conecert.io.write.AtomicFile;
import org.conecert.io.write.Conversion;
import org.conecert.io.write.cbf.CbfWriter;
import org.conecert.io.write.json.JsonModelWriter;
import org.conecert.io.write.lp.LpWriter;
import org.conecert.io.write.mps.MpsWriter;
import org.conecert.io.write.sdpa.SdpaWriter;
import org.conecert.model.Model;

/** The formats of a problem file. Later releases may add more, so a switch over them needs a default. */
public enum Format {
    /** SDPA sparse: {@code .dat-s}. */
    SDPA(ConeSet.MATRIX_INEQUALITIES, ".dat-s", ".sdpa") {
        @Override
        boolean recognizes(Opening start) throws IOException {
            Lines lines = start.lines();
            return lines.looksNumeric(0) || lines.initial(0) == '{' || lines.initial(0) == '(';
        }

        @Override
        Parsed read(Opening start) throws IOException {
            return SdpaReader.read(start.lines());
        }

        @Override
        AtomicFile.Content<Writer, IOException> writer(Conversion conversion) throws FileFault {
            return SdpaWriter.of(conversion);
        }
    },
    /** The Conic Benchmark Format: {@code .cbf}. */
    CBF(ConeSet.REAL, ".cbf") {
        @Override
        boolean recognizes(Opening start) throws IOException {
            return start.startsWith("VER") || (start.startsWith("OBJSENSE") && names(start.file()));
        }

        @Override
        Parsed read(Opening start) throws IOException {
            return CbfReader.read(start.lines());
        }

        @Override
        AtomicFile.Content<Writer, IOException> writer(Conversion conversion) {
            return CbfWriter.of(conversion);
        }
    },
    /** Free or fixed MPS: {@code .mps}, or with a quadratic objective also {@code .qps}. */
    MPS(ConeSet.QUADRATIC_PROGRAM, ".mps", ".qps") {
        @Override
        boolean recognizes(Opening start) throws IOException {
            return start.startsWith("NAME", "ROWS", "OBJNAME", "OBJSENSE");
        }

        @Override
        Parsed read(Opening start) throws IOException {
            return MpsReader.read(start.lines(), start.maximizeCommentLine());
        }

        @Override
        AtomicFile.Content<Writer, IOException> writer(Conversion conversion) throws FileFault {
            return MpsWriter.of(conversion);
        }
    },
    /** SeDuMi data in a MATLAB file: {@code .mat}. It is read, but not written. */
    MAT(ConeSet.ALL, ".mat") {
        @Override
        boolean recognizes(Opening start) throws IOException {
            return SedumiReader.recognizes(start);
        }

        @Override
        Parsed read(Opening start) throws IOException {
            return SedumiReader.read(start);
        }

        @Override
        AtomicFile.Content<Writer, IOException> writer(Conversion conversion) throws FileFault {
            throw conversion.error("MAT-files are read, but not written");
        }
    },
    /** The model itself: {@code .json}. */
    JSON(ConeSet.ALL, ".json") {
        @Override
        boolean recognizes(Opening start) throws IOException {
            return start.isJson(names(start.file()));
        }

        @Override
        Parsed read(Opening start) throws IOException {
            return JsonModelReader.read(start.file(), start.reading(), start.text());
        }

        @Override
        AtomicFile.Content<Writer, IOException> writer(Conversion conversion) {
            return out -> JsonModelWriter.write(out, conversion.model());
        }
    },
    /** The CPLEX LP format: {@code .lp}. */
    LP(ConeSet.QUADRATIC_PROGRAM, ".lp") {
        @Override
        boolean recognizes(Opening start) throws IOException {
            return LpReader.recognizes(start.lines());
        }

        @Override
        Parsed read(Opening start) throws IOException {
            return LpReader.read(start.lines());
        }

        @Override
        AtomicFile.Content<Writer, IOException> writer(Conversion conversion) throws FileFault {
            return LpWriter.of(conversion);
        }
    };

    /** These two are known by their first bytes and characters, before the file is taken as lines. */
    private static final List<Format> WITHOUT_LINES = List.of(MAT, JSON);

    private final ConeSet cones;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Format(ConeSet cones, String... extensions) {
        this.cones = cones;
        this.extensions = List.of(extensions);
    }

    /** The format that a file's name suggests, with or without {@code .gz} or {@code .bz2}, in any letter case. */
    public static Optional<Format> named(Path file) {
        return Stream.of(values()).filter(format -> format.names(file)).findFirst();
    }

    /** Each with its dot, the usual one first. */
    public List<String> extensions() {
        return extensions;
    }

    /** The cone or the objective that keeps a model out of this format, if any, in words that complete "cannot hold". */
    public Optional<String> obstacle(Model model) {
        return cones.obstacle(model);
    }

    abstract boolean recognizes(Opening start) throws IOException;

    abstract Parsed read(Opening start) throws IOException;

    abstract AtomicFile.Content<Writer, IOException> writer(Conversion conversion) throws FileFault;

    final ConeSet cones() {
        return cones;
    }

    final boolean names(Path file) {
        String name = Input.unpackedName(file.toString()).toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(name::endsWith);
    }

    /** The format that the content calls for. The name counts only where the content says nothing. */
    static Format recognize(Opening start) throws IOException {
        for (Format format : WITHOUT_LINES) {
            if (format.recognizes(start)) {
                return format;
            }
        }
        List<Format> others = Stream.of(values())
                .filter(format -> !WITHOUT_LINES.contains(format))
                .toList();
        for (Format format : others) {
            if (format.recognizes(start)) {
                return format;
            }
        }
        Lines lines = start.lines();
        return named(start.file())
                .filter(others::contains)
                .orElseThrow(() -> lines.error(
                        "this is not an SDPA sparse, CBF, MPS, LP, MAT or JSON problem file: it starts with "
                                + lines.quoted(0)));
    }
}
