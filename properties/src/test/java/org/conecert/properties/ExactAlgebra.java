package org.conecert.properties;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.conecert.laws.Element;
import org.conecert.laws.JordanAlgebra;
import org.conecert.laws.Subspace;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.reference.Algebra;
import org.conecert.reference.BigFractions;
import org.conecert.reference.Projection;
import org.conecert.reference.Spectrum;
import org.conecert.reference.Vector;

/** An algebra of the reference, as the laws see it. It compares with no tolerance. */
record ExactAlgebra(List<Block> blocks, Algebra exact) implements JordanAlgebra {
    /** From a shape such as "psd 2, soc 3". */
    static ExactAlgebra of(String shape) {
        List<Block> blocks = Arrays.stream(shape.split(", "))
                .map(block -> block.split(" ", 2))
                .map(words -> new Block(Cone.valueOf(words[0].toUpperCase(Locale.ROOT)), Integer.parseInt(words[1])))
                .toList();
        return new ExactAlgebra(blocks, Algebra.of(blocks));
    }

    static List<JordanAlgebra> all(String... shapes) {
        return Arrays.stream(shapes).<JordanAlgebra>map(ExactAlgebra::of).toList();
    }

    /** Every kind of algebra, the degenerate sizes among them. */
    static List<JordanAlgebra> everyKind() {
        return all(
                "nonneg 1",
                "nonneg 5",
                "soc 2",
                "soc 5",
                "rsoc 2",
                "rsoc 4",
                "psd 1",
                "psd 2",
                "psd 4",
                "herm 1",
                "herm 3",
                "psd 2, soc 3, nonneg 2",
                "rsoc 3, psd 3");
    }

    /** Every kind, at ranks where whole runs are quick. */
    static List<JordanAlgebra> small() {
        return all("nonneg 4", "soc 4", "rsoc 3", "psd 3", "herm 2", "soc 3, nonneg 1");
    }

    /** Every kind, at ranks where planted systems need rescaling. */
    static List<JordanAlgebra> deep() {
        return all("nonneg 5", "psd 3", "herm 3", "soc 3, nonneg 1", "rsoc 3, psd 2");
    }

    static Algebra exact(JordanAlgebra algebra) {
        return ((ExactAlgebra) algebra).exact;
    }

    static Vector vector(Element x) {
        return Vector.of(x.coordinates().toArray(Ratio[]::new));
    }

    static Element element(Vector x) {
        return Element.of(x.toRatios());
    }

    static Projection projection(Subspace subspace) {
        return Projection.onto(
                exact(subspace.algebra()),
                subspace.basis().stream().map(ExactAlgebra::vector).toList());
    }

    @Override
    public int rank() {
        return exact.rank();
    }

    @Override
    public int dimension() {
        return exact.dimension();
    }

    @Override
    public Element identity() {
        return element(exact.identity());
    }

    @Override
    public Element multiply(Element x, Element y) {
        return element(exact.multiply(vector(x), vector(y)));
    }

    @Override
    public Ratio trace(Element x) {
        return BigFractions.ratio(exact.trace(vector(x)));
    }

    @Override
    public Ratio inner(Element x, Element y) {
        return exact.inner(vector(x), vector(y));
    }

    @Override
    public Ratio determinant(Element x) {
        return BigFractions.ratio(exact.determinant(vector(x)));
    }

    @Override
    public boolean isInterior(Element x) {
        return exact.isInterior(vector(x));
    }

    @Override
    public boolean contains(Element x) {
        return exact.contains(vector(x));
    }

    @Override
    public List<Element> frame(Element seed) {
        return Spectrum.frameNear(exact, vector(seed), 1).stream()
                .map(ExactAlgebra::element)
                .toList();
    }

    @Override
    public Element quadratic(Element v, Element x) {
        return element(exact.quadratic(vector(v), vector(x)));
    }

    @Override
    public String toString() {
        return blocks.stream()
                .map(block -> block.cone().label() + " " + block.size())
                .collect(Collectors.joining(", "));
    }
}
