package org.conecert.cli;

import static org.conecert.cli.Campaigns.command;
import static org.conecert.cli.Campaigns.contents;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SlurmTest {
    @Test
    void aJobArrayGivesWhatOneMachineGives(@TempDir Path home, @TempDir Path folder) throws Exception {
        Path out = folder.resolve("a b;c's $x");
        String solver = Campaigns.solver(folder, "mock", Campaigns.INFEASIBLE);
        List<String> settings = List.of("--generate=6", "--size=4", "--shrink=2", "--solver", solver);
        try (SlurmCluster slurm = new SlurmCluster(home)) {
            slurm.start();
            Run.of(command(out, settings, "--slurm=2")).exits(0);
            int exit = slurm.run("sbatch", "--wait", out.resolve("slurm.sh").toString());
            assertEquals(0, exit, slurm.output() + slurm.log());
        }
        assertTrue(Files.readString(out.resolve("logs/shard-2.log")).contains("in shard 2/2"));
        assertTrue(Files.readString(out.resolve("junit.xml")).contains("tests=\"6\""));
        Run.of(command(out, List.of("--report", "--json"))).exits(1).has("/left", "0");
        Run.of(command(folder.resolve("here"), settings)).exits(1);
        assertEquals(contents(folder.resolve("here")), contents(out));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aTaskSucceedsWithFindingsButNotWhenJavaFails(@TempDir Path folder) throws Exception {
        Path out = folder.resolve("out");
        String solver = Campaigns.solver(folder, "mock", Campaigns.INFEASIBLE);
        Run.of(command(out, List.of("--generate=4", "--size=3", "--shrink=0", "--solver", solver), "--slurm=1"))
                .exits(0);
        Shell shell = new Shell(folder);
        shell.run("SLURM_ARRAY_TASK_ID=1 _JAVA_OPTIONS=-Xmx1k sh out/slurm.sh").exits(2);
        shell.run("SLURM_ARRAY_TASK_ID=1 sh out/slurm.sh").exits(0).says("in shard 1/1");
        Run.of(command(out, List.of("--report"))).exits(1);
    }
}
