package org.conecert.experiments;

import java.util.Random;
import java.util.function.Consumer;

/** What an experiment is given: a stream of random numbers of its own, and somewhere to say what it is doing. */
record Experiment(Setup setup, Random random, Consumer<String> progress) {
    void doing(String what) {
        progress.accept(what);
    }

    int size(int thoroughly, int briefly) {
        return setup.size(thoroughly, briefly);
    }
}
