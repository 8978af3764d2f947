package org.conecert.audit.solvers;

import java.io.IOException;
import java.util.List;
import org.conecert.audit.results.SolverResult;
import org.conecert.io.Format;
import org.conecert.io.InputException;

/** What is particular to one program: how to call it, and where it says how it fared. */
interface Driver {
    String RESULT = "result.txt";

    String label();

    Format format();

    /** The program's name or path. */
    String program();

    /** What to tell a user who does not have it. */
    String remedy();

    /** Writes any parameter file, and gives the arguments. */
    List<String> arguments(Scratch scratch, String problem, int threads) throws IOException;

    /** In the terms of the program's own file. Throws if the program's output shows no orderly end. */
    SolverResult result(Scratch scratch, Handover handover, int exitCode) throws IOException, InputException;
}
