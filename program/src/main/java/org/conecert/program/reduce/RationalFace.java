package org.conecert.program.reduce;

import java.util.HashMap;
import java.util.Map;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;
import org.conecert.program.cone.ConeFace;
import org.conecert.program.cone.ExactCones;

/**
 * A face of one side's cone.
 *
 * @param shrunk the face of each block that has shrunk, by the block's place in the program
 */
public record RationalFace(Map<Integer, ConeFace> shrunk) {
    public RationalFace {
        Map<Integer, ConeFace> proper = new HashMap<>(shrunk);
        proper.values().removeIf(ConeFace.WHOLE::equals);
        shrunk = proper;
    }

    /** The points of a side's cone that are orthogonal to {@code normal}, which is in the other side's cone. */
    public static RationalFace exposedBy(Program program, Side side, Ratio[] normal) {
        Map<Integer, ConeFace> faces = new HashMap<>();
        ExactVectors.byBlock(program, SparseVector.of(normal))
                .forEach((k, part) -> faces.put(
                        k, ExactCones.of(program.blocks().get(k), side).exposedFace(part)));
        return new RationalFace(faces);
    }

    public boolean whole() {
        return shrunk.isEmpty();
    }

    /**
     * The program with that side confined to this face. The other side is relaxed to the face's dual cone: rows leave
     * when the dual is confined, and become equations when the primal is.
     */
    public Reduction confine(Program program, Side side) {
        return RowMap.of(program, k -> shrunk.getOrDefault(k, ConeFace.WHOLE).confine(side));
    }
}
