package org.conecert.check.cone;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.conecert.certificate.Algebraic;
import org.conecert.check.matrix.FieldVector;

/** The face that some independent rays span. With none, it is {0}. */
record RayFace(List<FieldVector> rays) implements BlockFace {
    static RayFace of(FieldVector... rays) {
        return new RayFace(List.of(rays));
    }

    @Override
    public BlockFace cut(FieldVector image, IntFunction<String> rowNames) throws Violation {
        List<FieldVector> left = new ArrayList<>();
        for (FieldVector ray : rays) {
            Algebraic product = ray.dot(image);
            if (product.signum() < 0) {
                throw new Violation("its product with a ray that is left is negative: " + Words.number(product));
            }
            if (product.signum() == 0) {
                left.add(ray);
            }
        }
        return new RayFace(left);
    }

    @Override
    public int rank() {
        return rays.size();
    }

    static String describe(int rays) {
        return rays == 1 ? "is on one ray of the boundary" : "is in a face of the boundary with " + rays + " rays";
    }
}
