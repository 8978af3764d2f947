package org.conecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs commands for the Python package, so that a loop of them pays for one Java. The protocol is private to the two,
 * which are released together.
 *
 * <p>A request is a line of standard input with a JSON array of strings: an id, and then a command's arguments. An id
 * alone cancels that command. Each reply is a line of standard output with a JSON object that has the {@code id}, and
 * either a {@code remark} (a line that the command would write to standard error) or, last, the {@code exit} code. With
 * that come {@code lines} and {@code json}, unless the command failed: then the last remark says why. Commands run side
 * by side. The worker ends when its input does.
 */
public final class Worker {
    /** A larger heap is given back to the system between commands. */
    private static final long LARGEST_IDLE_HEAP = 1L << 30;

    private static final Map<String, Supplier<Subcommand>> COMMANDS =
            Map.of("solve", SolveCommand::forWorker, "verify", VerifyCommand::new, "audit", AuditCommand::new);

    private final Map<String, Interrupt> running = new ConcurrentHashMap<>();
    private final JsonFactory factory = new JsonFactory();
    private final PrintWriter out;

    private Worker(PrintWriter out) {
        this.out = out;
    }

    public static void main(String[] arguments) throws IOException {
        Worker worker = new Worker(new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8));
        // A library's stray line must not pass for a reply.
        System.setOut(System.err);
        worker.reply(new Json().put("version", Main.versionNumber()));
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        try {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                worker.take(line);
            }
        } finally {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        }
        System.exit(0);
    }

    private void take(String line) throws IOException {
        List<String> words = new ArrayList<>();
        try (JsonParser parser = factory.createParser(line)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                words.add(parser.getText());
            }
        }
        String id = words.remove(0);
        if (words.isEmpty()) {
            running.getOrDefault(id, new Interrupt()).request();
            return;
        }
        Interrupt interrupt = new Interrupt();
        running.put(id, interrupt);
        Thread thread = new Thread(() -> run(id, words, interrupt), "command " + id);
        thread.setDaemon(true);
        thread.start();
    }

    private void run(String id, List<String> arguments, Interrupt interrupt) {
        Writer remarks = new Lines(line -> reply(new Json().put("id", id).put("remark", line)));
        Console console = new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(remarks), interrupt);
        int exit = Main.execute(COMMANDS, console, arguments.toArray(String[]::new), outcome -> {
            reply(new Json()
                    .put("id", id)
                    .put("exit", outcome.exit().code())
                    .put("lines", outcome.lines())
                    .put("json", outcome.json()));
            return Exit.SUCCESS.code();
        });
        if (exit != Exit.SUCCESS.code()) {
            reply(new Json().put("id", id).put("exit", exit));
        }
        running.remove(id);
        if (running.isEmpty() && Runtime.getRuntime().totalMemory() > LARGEST_IDLE_HEAP) {
            System.gc();
        }
    }

    private void reply(Json reply) {
        String line = reply + "\n";
        synchronized (out) {
            out.write(line);
            out.flush();
        }
    }

    /** Hands on what was written at each flush, which {@link Console} does after every line. */
    private static final class Lines extends Writer {
        private final StringBuilder line = new StringBuilder();
        private final Consumer<String> reader;

        Lines(Consumer<String> reader) {
            this.reader = reader;
        }

        @Override
        public void write(char[] text, int offset, int length) {
            line.append(text, offset, length);
        }

        @Override
        public void flush() {
            reader.accept(line.toString().stripTrailing());
            line.setLength(0);
        }

        @Override
        public void close() {}
    }
}
