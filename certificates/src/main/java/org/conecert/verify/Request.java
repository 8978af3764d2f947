package org.conecert.verify;

import java.nio.file.Path;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks to have verified.
 *
 * @param hints whether untrusted guesses may speed up the test of matrices
 * @param reading how the user reads the problem; if absent, as the certificate says
 * @param nearby claims about a problem within this distance may stand in for claims about the file
 */
public record Request(
        Path problem,
        Path certificate,
        boolean hints,
        @Nullable Reading reading,
        @Nullable Ratio nearby,
        @Nullable Expectation expectation) {}
