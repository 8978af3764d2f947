package org.conecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.conecert.io.InputException;
import org.conecert.io.fault.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses the arguments, runs one command, and turns whatever happens into text and an exit code. */
@Command(
        name = "conecert",
        customSynopsis = "conecert COMMAND [OPTIONS] FILE...",
        description = "Exact certificates for linear, second-order and semidefinite problems.%n",
        commandListHeading = "%nCommands (each has its own --help):%n",
        footer = {
            "%nExample:",
            "  conecert solve examples/lyapunov.dat-s",
            "  conecert verify examples/lyapunov.dat-s lyapunov.cert.json",
            "%nExit codes: 0 decided, valid or confirmed; 1 invalid or refuted; 2 bad input or usage;",
            "3 undecided; 70 a fault of ours."
        })
public final class Main extends Subcommand {
    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    boolean version;

    Main() {}

    /** In the order of the help. */
    private static Map<String, Supplier<Subcommand>> commands() {
        Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("theorem", TheoremCommand::new);
        commands.put("audit", AuditCommand::new);
        commands.put("campaign", CampaignCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("convert", ConvertCommand::new);
        commands.put("reproduce", ReproduceCommand::new);
        return commands;
    }

    public static void main(String[] arguments) {
        Console console = new Console(writer(FileDescriptor.out), writer(FileDescriptor.err), new Interrupt());
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> console.interrupt().onShutdown(console)));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> console.remark("conecert: " + fault(failure)));
        int code = execute(console, arguments);
        if (code == Exit.REFUTED.code()) {
            // The launcher asks for another code where it must tell this one from Java's own failure.
            code = Integer.getInteger("conecert.refutedCode", code);
        }
        console.interrupt().finished(code);
        System.exit(code);
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, UTF_8);
    }

    static int execute(Console console, String... arguments) {
        return execute(commands(), console, arguments);
    }

    static int execute(Map<String, Supplier<Subcommand>> commands, Console console, String... arguments) {
        return execute(commands, console, arguments, outcome -> console.finish(outcome, wantsJson(arguments)));
    }

    /** Not left to the parser, whose own errors must come as JSON too. */
    private static boolean wantsJson(String[] arguments) {
        return Arrays.asList(arguments).contains("--json");
    }

    /** {@code finish} delivers the command's answer, and gives the exit code. A failure goes to the console. */
    static int execute(
            Map<String, Supplier<Subcommand>> commands,
            Console console,
            String[] arguments,
            ToIntFunction<Outcome> finish) {
        boolean json = wantsJson(arguments);
        try {
            return finish.applyAsInt(outcome(parser(commands, arguments).parseArgs(arguments), console));
        } catch (ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            return console.fail(Exit.BAD_INPUT, e.getMessage() + " (see " + command + " --help)", json);
        } catch (InputException | UsageException e) {
            return console.fail(Exit.BAD_INPUT, String.valueOf(e.getMessage()), json);
        } catch (RuntimeException | Error e) {
            return console.fail(lacksMemory(e) ? Exit.BAD_INPUT : Exit.FAULT, fault(e), json);
        }
    }

    /** It may come wrapped, from another thread. Of a class that ran out while it was set up, Java keeps only the name. */
    private static boolean lacksMemory(@Nullable Throwable failure) {
        if (failure == null) {
            return false;
        }
        boolean named = failure instanceof LinkageError
                && String.valueOf(failure.getMessage()).contains(OutOfMemoryError.class.getName());
        return named || failure instanceof OutOfMemoryError || lacksMemory(failure.getCause());
    }

    /** One line. */
    private static String fault(Throwable failure) {
        if (lacksMemory(failure)) {
            return "the problem is " + Limits.memory();
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "a fault in Conecert, not in your input: " + failure + (trace.length == 0 ? "" : " in " + trace[0]);
    }

    /** With every command. */
    static CommandLine parser() {
        return parser(commands(), new String[0]);
    }

    /** Describing a command to the parser is much of a short run's time, so only the one that is named is described. */
    private static CommandLine parser(Map<String, Supplier<Subcommand>> commands, String[] arguments) {
        String named = arguments.length > 0 && commands.containsKey(arguments[0]) ? arguments[0] : null;
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        CommandLine parser = new CommandLine(new Main());
        commands.forEach((name, command) -> {
            if (named == null || named.equals(name)) {
                parser.addSubcommand(name, command.get());
            }
        });
        Converters.register(parser);
        return parser.setExpandAtFiles(false).setInterpolateVariables(false);
    }

    private static Outcome outcome(ParseResult parsed, Console console) throws InputException {
        ParseResult last = parsed;
        while (last.hasSubcommand() && !last.isUsageHelpRequested()) {
            last = last.subcommand();
        }
        CommandLine line = last.commandSpec().commandLine();
        if (last.isUsageHelpRequested()) {
            // A description ends in a blank line, which the list of commands would keep.
            for (CommandLine listed : line.getSubcommands().values()) {
                UsageMessageSpec usage = listed.getCommandSpec().usageMessage();
                usage.description(Arrays.stream(usage.description())
                        .map(text -> text.replace("%n", ""))
                        .toArray(String[]::new));
            }
            String help = line.getUsageMessage(CommandLine.Help.Ansi.OFF);
            return new Outcome(
                    Exit.SUCCESS,
                    help.lines().toList(),
                    new Json().put("status", "help").put("help", help));
        }
        Subcommand command = line.getCommand();
        return command.run(console);
    }

    @Override
    Outcome run(Console console) {
        if (!version) {
            throw new UsageException(
                    "name a command: " + String.join(", ", commands().keySet()) + " (see conecert --help)");
        }
        String number = versionNumber();
        return new Outcome(
                Exit.SUCCESS,
                List.of("conecert " + number),
                new Json().put("status", "version").put("version", number));
    }

    static String versionNumber() {
        try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new IllegalStateException("the version cannot be read", e);
        }
    }
}
