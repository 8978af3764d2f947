package org.conecert.check.cone;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.conecert.certificate.Side;
import org.conecert.check.matrix.FieldVector;
import org.conecert.check.matrix.Proposer;
import org.conecert.check.matrix.Semidefinite;
import org.conecert.check.matrix.Vectors;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.SparseVector;

/** A face F of one side's cone, block by block. It starts as K for the primal, and as K* for the dual. */
public final class Face {
    /** A positive semidefinite term of a psd block that is formed only if it is needed. */
    @FunctionalInterface
    public interface Squares {
        SparseVector form() throws Violation;
    }

    /** Told of a block that has shrunk. The dead rows are numbered as in the model. */
    @FunctionalInterface
    public interface Shrunk<T> {
        T of(int block, int rank, List<Integer> deadRows);
    }

    private final Model model;
    private final Runnable checkpoint;
    private final List<BlockCone> cones;
    private final List<BlockFace> faces;

    public Face(Model model, Side side, Semidefinite semidefinite) {
        this.model = model;
        checkpoint = semidefinite.checkpoint();
        cones = model.blocks().stream()
                .map(block -> Cones.of(block, side, semidefinite))
                .toList();
        faces = new ArrayList<>(cones);
    }

    /** Requires the image to be in F*, and replaces F by its part that is orthogonal to the image. */
    public void cut(FieldVector image) throws Violation {
        int end = 0;
        for (int row : image.support()) {
            if (row >= end) {
                int block = model.blockOf(row);
                end = model.firstRow(block) + model.blocks().get(block).rows();
                try {
                    faces.set(block, cut(block, image.window(model.firstRow(block), end - model.firstRow(block))));
                } catch (Violation violation) {
                    throw violation.in(Words.block(model, block));
                }
            }
        }
    }

    /**
     * Requires that the box image ± spread lies in F*, or in its interior. F does not change.
     *
     * @param spread 0, unless F is the whole cone
     * @param squares by block, terms that belong to the image and are left out of it
     */
    public void require(FieldVector image, SparseVector spread, Map<Integer, Squares> squares, boolean interior)
            throws Violation {
        for (int block = 0; block < faces.size(); block++) {
            int first = model.firstRow(block);
            int rows = model.blocks().get(block).rows();
            try {
                require(block, image.window(first, rows), Vectors.window(spread, first, rows), squares, interior);
            } catch (Violation violation) {
                throw violation.in(Words.block(model, block));
            }
        }
    }

    private void require(
            int block, FieldVector centre, SparseVector spread, Map<Integer, Squares> squares, boolean interior)
            throws Violation {
        try {
            requireBox(block, centre, spread, interior);
        } catch (Violation violation) {
            // Adding a semidefinite term keeps a point inside, so it is needed only now.
            Squares term = squares.get(block);
            if (term == null) {
                throw violation;
            }
            requireBox(block, centre.plus(term.form()), spread, interior);
        }
    }

    private void requireBox(int block, FieldVector centre, SparseVector spread, boolean interior) throws Violation {
        if (spread.nonZeros() == 0) {
            requirePoint(block, centre, interior);
            return;
        }
        try {
            for (FieldVector corner : cones.get(block).corners(centre, spread)) {
                requirePoint(block, corner, interior);
            }
        } catch (Violation violation) {
            throw violation.in("moved by the radius");
        }
    }

    /** A point of F* is interior exactly when no point of F but 0 is orthogonal to it. */
    private void requirePoint(int block, FieldVector point, boolean interior) throws Violation {
        BlockFace left = cut(block, point);
        if (interior && left.rank() > 0) {
            throw new Violation(
                    "on the boundary, not in the interior: " + cones.get(block).boundary(left, rowNames(block)));
        }
    }

    private BlockFace cut(int block, FieldVector image) throws Violation {
        checkpoint.run();
        return image.isZero() ? faces.get(block) : faces.get(block).cut(image, rowNames(block));
    }

    private IntFunction<String> rowNames(int block) {
        return offset -> Words.row(model, model.firstRow(block) + offset);
    }

    /** The blocks that have shrunk, in order. */
    public <T> List<T> shrunk(Shrunk<T> maker) {
        List<T> shrunk = new ArrayList<>();
        for (int block = 0; block < faces.size(); block++) {
            BlockFace face = faces.get(block);
            if (face.rank() < cones.get(block).rank()) {
                int first = model.firstRow(block);
                shrunk.add(maker.of(
                        block,
                        face.rank(),
                        face.deadRows().stream().map(row -> first + row).toList()));
            }
        }
        return shrunk;
    }

    /** In words: what is true of every point in a face of this rank, smaller than the block's cone. */
    public static String describe(Block block, int rank) {
        return rank == 0
                ? "is 0"
                : Cones.of(block, Side.PRIMAL, new Semidefinite(Proposer.NONE, () -> {}))
                        .describe(rank);
    }
}
