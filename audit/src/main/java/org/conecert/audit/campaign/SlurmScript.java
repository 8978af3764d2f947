package org.conecert.audit.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.conecert.audit.campaign.store.CampaignFolder;
import org.conecert.audit.solvers.ShellWords;
import org.conecert.io.InputException;
import org.conecert.io.output.OutputFile;

/** A job array with one task for each shard. */
public final class SlurmScript {
    /** Slurm's MaxArraySize is 1001 unless a site raises it, and a task's number must be below that. */
    public static final int USUAL_MOST_TASKS = 1000;

    private SlurmScript() {}

    /**
     * Writes {@code slurm.sh} in the campaign's folder, and returns its path.
     *
     * @param conecert the words that start this program
     */
    public static Path write(CampaignFolder folder, int shards, int jobs, List<String> conecert) throws InputException {
        String logs = CampaignFolder.make(folder.locate("logs")).toString();
        // Slurm has no way to quote these, and then keeps its logs where the script is submitted.
        boolean nameable = logs.chars().noneMatch(c -> Character.isISOControl(c) || "\"\\%".indexOf(c) >= 0);
        String script = String.format(
                Locale.ROOT,
                """
                #!/bin/sh
                # Submit this with sbatch, adding the partition, time and memory that your cluster asks for.
                # Submitting it again resumes the campaign. The task that finishes the campaign writes the report.
                #SBATCH --job-name=conecert
                #SBATCH --array=1-%d
                #SBATCH --cpus-per-task=%d
                #SBATCH --open-mode=append
                %s
                cd %s || exit 2
                answer=$(%s campaign --out %s \\
                    --shard "${SLURM_ARRAY_TASK_ID:?submit this script with sbatch}/%d" --jobs "${SLURM_CPUS_PER_TASK:-1}")
                code=$?
                printf '%%s\\n' "$answer"

                # Findings and open claims belong in the report. They do not fail the task.
                # But a Java that cannot start, or that dies, exits with 1 too, and gives no answer.
                case $code:$answer in
                    [13]:*" in shard "*) exit 0 ;;
                    [13]:*) exit 2 ;;
                    *) exit $code ;;
                esac
                """,
                shards,
                jobs,
                nameable ? "#SBATCH --output=\"" + logs + "/shard-%a.log\"\n" : "",
                ShellWords.quote(folder.locate(folder.plan().directory()).toString()),
                ShellWords.line(conecert),
                ShellWords.quote(folder.locate("").toString()),
                shards);
        Path file = folder.path().resolve("slurm.sh");
        OutputFile.writeText(file, out -> out.write(script));
        return file;
    }
}
