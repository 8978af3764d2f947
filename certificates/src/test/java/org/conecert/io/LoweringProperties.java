package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.conecert.io.lower.ConeSet;
import org.conecert.io.lower.Lowered;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

class LoweringProperties {
    @Property(seed = "1", tries = 100)
    void aDualVectorComesBackWithTheSameInnerProducts(@ForAll long seed, @ForAll boolean grouped) {
        Random random = new Random(seed);
        List<Cone> cones = new ArrayList<>(List.of(Cone.ZERO, Cone.NONNEG, Cone.SOC, Cone.RSOC, Cone.PSD, Cone.HERM));
        Collections.shuffle(cones, random);
        Model model = RoundTripProperties.model(random, cones, RoundTripProperties.ANY, Ratio.ZERO)
                .build();
        Lowered lowered = grouped
                ? Lowered.grouped(model, ConeSet.MATRIX_INEQUALITIES)
                : Lowered.inPlace(model, ConeSet.MATRIX_INEQUALITIES);
        Model image = lowered.model();
        SparseVector y = RoundTripProperties.vector(random, image.rows());
        assertEquals(inner(image, image.b(), y), inner(model, model.b(), lowered.dual(y)));
        assertEquals(inner(image, image.column(0), y), inner(model, model.column(0), lowered.dual(y)));
        if (grouped) {
            assertEquals(
                    List.of(image.blocks().get(image.blocks().size() - 1)),
                    image.blocks().stream().filter(Block::isPolyhedral).toList());
        }
    }

    @Property(seed = "2", tries = 100)
    void aConeIsLoweredIntoTheSetOrRefusedByName(@ForAll long seed, @ForAll Cone cone) {
        Model model = RoundTripProperties.model(new Random(seed), List.of(cone), RoundTripProperties.ANY, Ratio.ZERO)
                .build();
        Optional<String> obstacle = ConeSet.LINEAR.obstacle(model);
        if (obstacle.isEmpty()) {
            assertTrue(Lowered.inPlace(model, ConeSet.LINEAR)
                    .model()
                    .blocks()
                    .get(0)
                    .isPolyhedral());
        } else {
            assertTrue(obstacle.get().contains(cone.label()), obstacle.get());
            assertThrows(IllegalArgumentException.class, () -> Lowered.inPlace(model, ConeSet.LINEAR));
        }
    }

    private static Ratio inner(Model model, SparseVector s, SparseVector y) {
        Ratio sum = Ratio.ZERO;
        for (int i = 0; i < model.rows(); i++) {
            sum = sum.plus(s.get(i).times(y.get(i)).times(Ratio.of(model.weight(i))));
        }
        return sum;
    }
}
