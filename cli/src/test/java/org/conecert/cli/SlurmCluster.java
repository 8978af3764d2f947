package org.conecert.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real Slurm of one node, with its own key, ports and state. Where it is missing or cannot start, the test is skipped. */
final class SlurmCluster implements AutoCloseable {
    private static final String CONFIGURATION = """
            ClusterName=conecert
            SlurmctldHost=HOST(127.0.0.1)
            SlurmctldPort=%d
            SlurmdPort=%d
            CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
            SlurmUser=USER
            SlurmdUser=USER
            AuthType=auth/munge
            AuthInfo=socket=HOME/munge.socket
            StateSaveLocation=HOME/state
            SlurmdSpoolDir=HOME/spool
            SlurmctldPidFile=HOME/slurmctld.pid
            SlurmdPidFile=HOME/slurmd.pid
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            MpiDefault=none
            MailProg=/bin/true
            SlurmdParameters=config_overrides
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU
            SchedulerParameters=batch_sched_delay=0
            ReturnToService=2
            NodeName=HOST NodeAddr=127.0.0.1 CPUs=2
            PartitionName=all Nodes=ALL Default=YES State=UP
            """;

    private final Path home;
    private final List<Process> daemons = new ArrayList<>();

    SlurmCluster(Path home) {
        this.home = home;
    }

    void start() throws Exception {
        List.of("munged", "slurmctld", "slurmd", "sinfo", "sbatch").forEach(SlurmCluster::program);
        configure();
        daemon(
                "munged",
                "--foreground",
                "--force",
                "--socket=" + home.resolve("munge.socket"),
                "--key-file=" + home.resolve("munge.key"),
                "--pid-file=" + home.resolve("munge.pid"),
                "--seed-file=" + home.resolve("munge.seed"));
        Campaigns.comesAbout(60, () -> failed() || Files.exists(home.resolve("munge.socket")));
        daemon("slurmctld", "-D");
        daemon("slurmd", "-D");
        boolean ended = Campaigns.comesAbout(60, () -> failed() || idle());
        assumeTrue(ended && !failed(), "Slurm cannot start here: " + log());
    }

    private void configure() throws Exception {
        byte[] key = new byte[128];
        new SecureRandom().nextBytes(key);
        Files.setPosixFilePermissions(
                Files.write(home.resolve("munge.key"), key), PosixFilePermissions.fromString("r--------"));
        Files.createDirectory(home.resolve("state"));
        Files.createDirectory(home.resolve("spool"));
        run("uname", "-n");
        String host = output().strip().split("\\.", -1)[0];
        // Slurm listens either on the address of the machine's name, or on all.
        assumeTrue(isLoopback(host), "Slurm would listen beyond loopback, since " + host + " has another address");
        try (ServerSocket controller = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket node = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Files.writeString(
                    home.resolve("slurm.conf"),
                    CONFIGURATION
                            .formatted(controller.getLocalPort(), node.getLocalPort())
                            .replace("HOST", host)
                            .replace("USER", System.getProperty("user.name"))
                            .replace("HOME", home.toString()));
        }
    }

    private static boolean isLoopback(String host) {
        try {
            return Stream.of(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
        } catch (IOException unknown) {
            return false;
        }
    }

    private boolean failed() {
        return !daemons.stream().allMatch(Process::isAlive);
    }

    private boolean idle() throws Exception {
        return run("sinfo", "--noheader", "--format=%t") == 0
                && output().strip().equals("idle");
    }

    private static String program(String name) {
        String found = Stream.of((System.getenv("PATH") + ":/usr/sbin").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst()
                .orElse("");
        assumeTrue(!found.isEmpty(), "Slurm is not installed: " + name + " is missing");
        return found;
    }

    /** Nothing of a cluster that the machine may belong to is inherited. */
    private ProcessBuilder command(String... words) {
        ProcessBuilder builder = new ProcessBuilder(words).directory(home.toFile());
        builder.command().set(0, program(words[0]));
        builder.environment().keySet().removeIf(name -> name.matches("(SLURM|SBATCH|SINFO)_.*"));
        builder.environment().put("SLURM_CONF", home.resolve("slurm.conf").toString());
        return builder.redirectErrorStream(true);
    }

    private void daemon(String... words) throws IOException {
        daemons.add(command(words)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(home.resolve("log").toFile()))
                .start());
    }

    /** The exit code of one of the clients. */
    int run(String... words) throws Exception {
        Process process =
                command(words).redirectOutput(home.resolve("output").toFile()).start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), words[0] + " did not finish");
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    String output() throws IOException {
        return Files.readString(home.resolve("output"));
    }

    String log() throws IOException {
        return Files.readString(home.resolve("log"));
    }

    @Override
    public void close() {
        for (Process daemon : daemons) {
            daemon.descendants().forEach(ProcessHandle::destroyForcibly);
            daemon.destroyForcibly().onExit().join();
        }
    }
}
