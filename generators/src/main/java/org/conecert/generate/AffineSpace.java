package org.conecert.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conecert.model.Ratio;

/** One side's affine space, as far as a construction fixes it: a point, and independent directions that it must hold. */
final class AffineSpace {
    /** A combination of the directions, added to the point if it is affine. */
    record Element(AffineSpace flat, boolean affine, Map<Integer, Ratio> weights) {
        Element plus(Ratio t, Element direction) {
            Map<Integer, Ratio> sum = new HashMap<>(weights);
            direction.weights.forEach((i, weight) -> sum.merge(i, t.times(weight), Ratio::plus));
            return new Element(flat, affine, sum);
        }

        Element plus(Element direction) {
            return plus(Ratio.ONE, direction);
        }

        Ratio[] vector() {
            Ratio[] sum = affine ? flat.point.clone() : DenseVectors.zero(flat.point.length);
            for (Map.Entry<Integer, Ratio> term : weights.entrySet()) {
                sum = DenseVectors.plus(sum, term.getValue(), flat.directions.get(term.getKey()));
            }
            return sum;
        }
    }

    private final List<Ratio[]> directions = new ArrayList<>();
    private Ratio[] point;

    AffineSpace(Ratio[] origin) {
        point = origin;
    }

    Ratio[] point() {
        return point;
    }

    List<Ratio[]> directions() {
        return directions;
    }

    Element through(Ratio[] vector) {
        point = vector;
        return new Element(this, true, Map.of());
    }

    /** It must be orthogonal to every direction of the other side. */
    Element along(Ratio[] direction) {
        if (Arrays.stream(direction).allMatch(entry -> entry.signum() == 0)) {
            return new Element(this, false, Map.of());
        }
        directions.add(direction);
        return new Element(this, false, Map.of(directions.size() - 1, Ratio.ONE));
    }
}
