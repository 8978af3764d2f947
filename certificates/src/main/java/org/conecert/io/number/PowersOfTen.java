package org.conecert.io.number;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** The powers that one file uses, each computed once. */
final class PowersOfTen {
    private final Map<Integer, BigInteger> known = new HashMap<>(Map.of(0, BigInteger.ONE));

    BigInteger get(int exponent) {
        BigInteger power = known.get(exponent);
        if (power == null) {
            power = BigInteger.TEN.pow(exponent);
            known.put(exponent, power);
        }
        return power;
    }
}
