package org.conecert.solver.face;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.numerics.real.Reals;
import org.conecert.program.Program;
import org.conecert.program.cone.ConeFace;
import org.conecert.program.cone.ExactCone;
import org.conecert.program.cone.ExactCones;
import org.conecert.program.cone.FaceSpan;
import org.conecert.program.cone.Spectrum;
import org.conecert.program.cone.Trend;
import org.conecert.program.reduce.RationalFace;
import org.conecert.search.FactoredIterate;
import org.jspecify.annotations.Nullable;

/** The spectrum of one side's iterate, block by block. Two of them, far apart in μ, show the face that it tends to. */
public final class FaceGuesser {
    /** An eigenvalue that keeps this share of itself while μ falls by orders of magnitude is taken to stay. */
    private static final double STEADY = 0.6;

    /** In a second guess, so is one that falls more slowly than this power of μ. */
    private static final double SLOW = 0.2;

    /** An eigenvalue within this many times μ vanishes with it. */
    private static final double ABOVE_MU = 100;

    private static final int ALTERNATIVES = 2;

    private final double mu;
    private final List<ExactCone> cones = new ArrayList<>();
    private final List<Spectrum> spectra = new ArrayList<>();

    public FaceGuesser(Program program, FactoredIterate position, Side side) {
        mu = position.mu();
        Reals image = position.image(side);
        for (int k = 0; k < program.blocks().size(); k++) {
            Block block = program.blocks().get(k);
            cones.add(ExactCones.of(block, side));
            spectra.add(cones.get(k).spectrum(image.slice(program.firstRow(k), block.rows())));
        }
    }

    double mu() {
        return mu;
    }

    /** Rational faces that the iterates may be tending to, likeliest first. None is proved. */
    public List<RationalFace> faces(FaceGuesser earlier) {
        return guesses(earlier).stream()
                .flatMap(trends -> faces(trends).stream())
                .distinct()
                .toList();
    }

    /** The faces that would hold all the rational points of the limit's face, likeliest first. */
    public List<RationalFace> rationalParts(FaceGuesser earlier) {
        return byBlock(earlier, ExactCone::rationalPartNear).stream()
                .map(faces -> new RationalFace(
                        IntStream.range(0, faces.size()).boxed().collect(Collectors.toMap(k -> k, faces::get))))
                .toList();
    }

    /** The spans of the limit's face, block by block, likeliest first. */
    public List<List<FaceSpan>> spans(FaceGuesser earlier) {
        return byBlock(earlier, ExactCone::spanNear);
    }

    /** For each guess in which every block has an answer, those answers. */
    private <T> List<List<T>> byBlock(FaceGuesser earlier, BiFunction<ExactCone, Trend, @Nullable T> question) {
        return guesses(earlier).stream()
                .map(trends -> IntStream.range(0, cones.size())
                        .mapToObj(k -> question.apply(cones.get(k), trends.get(k)))
                        .takeWhile(Objects::nonNull)
                        .toList())
                .filter(answers -> answers.size() == cones.size())
                .toList();
    }

    /** One or two guesses at which values stay. */
    private List<List<Trend>> guesses(FaceGuesser earlier) {
        return Stream.of(trends(earlier, STEADY), trends(earlier, Math.pow(mu / earlier.mu, SLOW)))
                .distinct()
                .toList();
    }

    /** @param share of its earlier self that a value must keep to count as staying */
    private List<Trend> trends(FaceGuesser earlier, double share) {
        double order = Math.log(mu) / Math.log(Math.min(earlier.mu, 0.1));
        List<Trend> trends = new ArrayList<>();
        for (int k = 0; k < spectra.size(); k++) {
            double[] now = spectra.get(k).values();
            double[] before = earlier.spectra.get(k).values();
            BitSet staying = new BitSet();
            for (int i = 0; i < now.length; i++) {
                staying.set(i, now[i] > share * Math.abs(before[i]) && now[i] > ABOVE_MU * mu);
            }
            trends.add(new Trend(spectra.get(k), earlier.spectra.get(k), staying, order));
        }
        return trends;
    }

    /** Every block's likeliest face, then every block's next. Empty if some block has none. */
    private List<RationalFace> faces(List<Trend> trends) {
        List<List<ConeFace>> choices = new ArrayList<>();
        for (int k = 0; k < cones.size(); k++) {
            choices.add(cones.get(k).facesNear(trends.get(k)));
            if (choices.get(k).isEmpty()) {
                return List.of();
            }
        }
        List<RationalFace> faces = new ArrayList<>();
        for (int choice = 0; choice < ALTERNATIVES; choice++) {
            Map<Integer, ConeFace> chosen = new HashMap<>();
            for (int k = 0; k < choices.size(); k++) {
                chosen.put(k, choices.get(k).get(Math.min(choice, choices.get(k).size() - 1)));
            }
            faces.add(new RationalFace(chosen));
        }
        return faces;
    }
}
