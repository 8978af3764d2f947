package org.conecert.certificate;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.conecert.model.Model;
import org.conecert.model.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Claims about the model that a file gives when it is read as {@code reading} says.
 *
 * @param claims about that model itself
 * @param nearby a change to the model, with claims about the changed one
 * @param modelFormat the model's {@link Model#format}
 */
public record Certificate(
        Reading reading, List<Claim> claims, @Nullable Nearby nearby, int modelFormat) {
    public Certificate {
        claims = List.copyOf(claims);
        if (fields(claims, nearby).count() > 1) {
            throw new IllegalArgumentException("the claims of a certificate share one number field");
        }
    }

    /** For a model of format 1. {@link #of(Model, List)} serves every model. */
    public Certificate(Reading reading, List<Claim> claims) {
        this(reading, claims, null, 1);
    }

    public static Certificate of(Model model, List<Claim> claims) {
        return new Certificate(model.reading(), claims, null, model.format());
    }

    public Certificate withNearby(@Nullable Nearby value) {
        return new Certificate(reading, claims, value, modelFormat);
    }

    /** The field of the claims' irrational numbers, if they have any. */
    public Optional<NumberField> field() {
        return fields(claims, nearby).findFirst();
    }

    /** The earliest version of the file format that can hold this certificate: 1 or 2. */
    public int format() {
        boolean onlyNearby = claims.isEmpty() && nearby != null;
        return onlyNearby || !all(claims, nearby).allMatch(Claim::isPlain) ? 2 : modelFormat;
    }

    private static Stream<NumberField> fields(List<Claim> claims, @Nullable Nearby nearby) {
        return all(claims, nearby)
                .map(Claim::irrational)
                .filter(Objects::nonNull)
                .map(Claim.Irrational::field)
                .distinct();
    }

    private static Stream<Claim> all(List<Claim> claims, @Nullable Nearby nearby) {
        return Stream.concat(claims.stream(), nearby == null ? Stream.empty() : nearby.claims().stream());
    }
}
