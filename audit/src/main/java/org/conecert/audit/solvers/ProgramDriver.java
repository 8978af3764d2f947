package org.conecert.audit.solvers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.conecert.solver.Monitor;

/** A solver that is a program, started once for each problem. */
interface ProgramDriver extends Driver {
    /** The program's name or path. */
    String program();

    /** What to tell a user who does not have it. */
    String remedy();

    /** Writes any parameter file, and gives the arguments. */
    List<String> arguments(Scratch scratch, String problem, int threads) throws IOException;

    @Override
    default Optional<String> missing() {
        return Processes.find(program()).isPresent()
                ? Optional.empty()
                : Optional.of("the program " + program() + " was not found; " + remedy());
    }

    @Override
    default OptionalInt execute(Scratch scratch, String problem, int threads, Duration limit, Monitor monitor)
            throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Processes.find(program()).map(File::getAbsolutePath).orElse(program())));
        command.addAll(arguments(scratch, problem, threads));
        return scratch.run(command, threads, limit, monitor);
    }

    @Override
    default String script(Scratch scratch, String problem, String heading) throws IOException {
        List<String> command = new ArrayList<>(List.of(program()));
        command.addAll(arguments(scratch, problem, 1));
        Files.writeString(
                scratch.file("run.sh"),
                "#!/bin/sh\n" + heading + "cd \"$(dirname \"$0\")\" || exit\n" + ShellWords.line(command) + "\n");
        return "run.sh";
    }
}
