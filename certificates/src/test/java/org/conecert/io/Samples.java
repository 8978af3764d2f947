package org.conecert.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** One small file per format, each using most of what its format can say. */
final class Samples {
    static final String SDPA = """
            "a comment
            2 = mDIM
            2 = nBLOCK
            2 -2
            1.5 -1
            0 1 1 2 0.1
            0 2 2 2 -4
            1 1 1 1 1
            1 2 1 1 2.5e-1
            2 1 2 2 1
            2 2 2 2 -1
            """;

    static final String CBF = """
            # a comment
            VER
            3
            OBJSENSE
            MAX
            PSDVAR
            1
            2
            VAR
            4 3
            F 1
            L- 1
            QR 2
            PSDCON
            1
            2
            CON
            5 4
            L= 1
            F 1
            L- 1
            Q 2
            OBJFCOORD
            2
            0 0 0 1
            0 1 0 3
            OBJACOORD
            1
            0 0.1
            OBJBCOORD
            7
            FCOORD
            1
            0 0 1 0 5
            ACOORD
            3
            1 0 9
            2 1 2
            4 3 1
            BCOORD
            2
            2 -6
            3 1
            HCOORD
            1
            0 0 1 0 4
            DCOORD
            1
            0 1 1 8
            """;

    static final String MPS = """
            * a comment
            NAME          SAMPLE
            OBJSENSE
                MAX
            ROWS
             L  LIM1
             N  COST
             E  R2
             N  SPARE
             G  BAND
            COLUMNS
                X         COST      0.1            LIM1      1
                X         SPARE     9
                Y         R2        2              BAND      1
                Z         COST      -1             LIM1      3
            RHS
                RHS       LIM1      4              COST      2.5
                RHS       BAND      1
            RANGES
                RNG       BAND      -2
            BOUNDS
             FR BND       Y
             FX BND       Z         5
            ENDATA
            """;

    static final String LP = """
\\ a comment
Maximize
 cost: 0.1 x + 0 y - z + [ -2 x ^ 2 + x * z - 4 z ^ 2 ] / 2 - 2.5
Subject To
 lim: x + 3 z <= 4
 2 y = 0
 band: 1 <= y <= 3
Bounds
 y free
 z = 5
End
""";

    /** The same problem as {@link #LP}. */
    static final String QPS = MPS.replace("ENDATA", """
QUADOBJ
    X         X         -2             Z         0.5
    Z         Z         -4
ENDATA""");

    static final String NONSYMMETRIC_CBF = """
VER
3
POWCONES
2 3
1
1
2
0.3
0.7
POW*CONES
1 2
2
1
2
OBJSENSE
MIN
VAR
3 1
@1:POW 3
CON
10 3
EXP 3
EXP* 3
@0:POW* 4
ACOORD
2
0 0 2
9 2 -1
""";

    static final String JSON = """
            {"format": "conic-model/1", "sense": "min", "variables": 2,
             "cones": [{"cone": "psd", "size": 2}, {"cone": "nonneg", "size": 1}],
             "c": {"0": "1"}, "c0": "0",
             "A": [[0, 0, "1"], [2, 1, "1"], [3, 1, "-1"]], "b": {"1": "1", "3": "4"},
             "names": {"variables": ["t", "u"], "rows": ["", "", "", "budget"]}}
            """;

    /** For {@link #JSON}, whose optimum it puts between 0.25 and 0.5. */
    static final String CERTIFICATE = """
            {"format": "conic-certificate/1", "numbers": "decimal", "relaxed": false,
             "claims": [
              {"side": "primal", "kind": "strictly-feasible", "point": ["0.5", "3"], "value": "0.5"},
              {"side": "primal", "kind": "bound", "chain": [["1", "-1/4", "1/16", "1/16"]], "value": "0.25"}]}
            """;

    private Samples() {}

    /** A free variable, a non-negative one, and a matrix of order 2. */
    static Map<String, Array> sedumi() {
        Map<String, Array> data = new TreeMap<>();
        data.put("A", dense(2, 1, 0, 0, 2, 3, 0, 0, 0.1, 1, 0, 0, 1));
        data.put("b", dense(2, 4, 0));
        data.put("c", dense(1, 0, 1, 0, -1, 0, 7));
        data.put("K", cone().set("r", dense(1, 0)).set("q", Mat5.newMatrix(0, 0)));
        data.put("note", Mat5.newString("not part of the problem"));
        return data;
    }

    static Map<String, Array> complexSedumi() {
        return new TreeMap<>(Map.of(
                "At",
                dense(4, 0, 0, 1, 0),
                "b",
                complex(1, 3, 4),
                "c",
                complex(4, 0, 0, 1, 1, 1, -1, 0, 0),
                "K",
                Mat5.newStruct()
                        .set("s", dense(1, 2))
                        .set("scomplex", dense(1, 1))
                        .set("ycomplex", dense(1, 1))));
    }

    /** A row or a column, from each entry's real and imaginary part. */
    static Matrix complex(int rows, double... parts) {
        Matrix matrix = Mat5.newComplex(rows, parts.length / 2 / rows);
        for (int k = 0; k < parts.length / 2; k++) {
            matrix.setDouble(k, parts[2 * k]);
            matrix.setImaginaryDouble(k, parts[2 * k + 1]);
        }
        return matrix;
    }

    static Struct cone() {
        return Mat5.newStruct().set("s", dense(1, 2)).set("l", dense(1, 1)).set("f", dense(1, 1));
    }

    static Matrix dense(int rows, double... byRows) {
        int columns = byRows.length / rows;
        Matrix matrix = Mat5.newMatrix(rows, columns);
        for (int k = 0; k < byRows.length; k++) {
            matrix.setDouble(k / columns, k % columns, byRows[k]);
        }
        return matrix;
    }

    /** A MAT-file, written by a library that shares nothing with our reader. */
    static byte[] mat(Map<String, Array> data, ByteOrder order, int compression) throws IOException {
        us.hebi.matlab.mat.types.MatFile file = Mat5.newMatFile();
        data.forEach(file::addArray);
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        try (Sink sink = Sinks.wrap(buffer).order(order)) {
            Mat5.newWriter(sink).setDeflateLevel(compression).writeMat(file);
            byte[] bytes = Arrays.copyOf(buffer.array(), (int) sink.position());
            // The rest of the description holds the time, and a seeded run must repeat.
            Arrays.fill(bytes, "MATLAB 5.0 MAT-file".length(), 116, (byte) ' ');
            return bytes;
        }
    }

    /** The same problem as {@link #sedumi}, with a sparse At in place of A. */
    static byte[] sparseMat() throws IOException {
        Map<String, Array> data = sedumi();
        data.remove("A");
        byte[] others = mat(data, ByteOrder.BIG_ENDIAN, 0);
        ByteBuffer file = ByteBuffer.allocate(others.length + 168).put(others);
        int[] words = {
            14, 160, 6, 8, 5, 6, 5, 8, 6, 2, 0x0002_0001, 0x4174_0000, 5, 24, 0, 3, 4, 1, 2, 5, 5, 12, 0, 3, 6, 0, 9, 48
        };
        Arrays.stream(words).forEach(file::putInt);
        Arrays.stream(new double[] {1, 2, 3, 0.1, 1, 1}).forEach(file::putDouble);
        byte[] bytes = new byte[file.position()];
        file.putInt(others.length + 4, bytes.length - others.length - 8).get(0, bytes);
        return bytes;
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
