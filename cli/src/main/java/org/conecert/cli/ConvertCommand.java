package org.conecert.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.conecert.io.InputException;
import org.conecert.io.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write a problem in another format, with every number exact.%n",
        footer = "%nExample:%n  conecert convert examples/bakery.mps bakery.json")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = Problem.HELP)
    Path in = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "Its name gives the format: .json, .cbf, .dat-s, .mps, .qps or .lp, and then .gz if wanted.")
    Path out = Path.of("");

    @Mixin
    ReadingOptions readingOptions = new ReadingOptions();

    @Override
    Outcome run(Console console) throws InputException {
        Targets.requireWritable(out, in);
        Problem problem = Problem.read(in, readingOptions.reading(), console);
        List<String> warnings =
                ModelFiles.write(problem.model(), out, new FileProgress(console, "writing " + out, System::nanoTime));
        warnings.forEach(warning -> console.remark("warning: " + warning));
        List<String> lines = new ArrayList<>(problem.lines());
        lines.add("converted: " + out);
        Json json = new Json()
                .put("status", "converted")
                .put("output", out)
                .put("warnings", warnings)
                .put("problem", problem.json());
        return new Outcome(Exit.SUCCESS, lines, json);
    }
}
