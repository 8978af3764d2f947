package org.conecert.properties;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.laws.AlgebraLaws;
import org.conecert.laws.JordanAlgebra;

class ReferenceAlgebraProperties implements AlgebraLaws {
    @Override
    public List<JordanAlgebra> algebras() {
        return ExactAlgebra.everyKind();
    }

    @Override
    public List<JordanAlgebra> provedAlgebras() {
        return Stream.of(
                        sizes("nonneg", 1, 10),
                        sizes("soc", 2, 10),
                        sizes("rsoc", 2, 10),
                        sizes("psd", 1, 6),
                        sizes("herm", 1, 3),
                        Stream.of("psd 2, soc 3, nonneg 2", "rsoc 3, psd 3"))
                .flatMap(shapes -> shapes)
                .<JordanAlgebra>map(ExactAlgebra::of)
                .toList();
    }

    private static Stream<String> sizes(String cone, int least, int most) {
        return IntStream.rangeClosed(least, most).mapToObj(size -> cone + " " + size);
    }
}
