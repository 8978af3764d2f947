package org.conecert.architecture;

import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One main source file, and what its class files refer to. Bytecode shows every use, imported or not.
 *
 * @param name the top-level class, without {@code org.conecert.}, as in {@code check.Checker}
 * @param types the classes that it uses, nested ones included, named likewise
 * @param members the fields, methods and constructors that it uses, as in {@code model.Cone#PSD}
 */
record Unit(String module, Path source, String name, Set<String> types, Set<String> members) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern DESCRIPTOR = Pattern.compile("L((?:[a-z0-9]+/)+[A-Z][\\w$]*)[;<]");

    static final List<Unit> ALL = all();

    String packageName() {
        return packageOf(name);
    }

    static String packageOf(String type) {
        return type.substring(0, Math.max(0, type.lastIndexOf('.')));
    }

    /** Whether the name is this class, or lies in this package or one below it. */
    static boolean within(String name, String scope) {
        return name.equals(scope) || name.startsWith(scope + ".") || name.startsWith(scope + "$");
    }

    private static List<Unit> all() {
        List<Unit> units = new ArrayList<>();
        for (File module : ROOT.toFile().listFiles(folder -> new File(folder, "src/main/java").isDirectory())) {
            Path root = module.toPath().resolve("src/main/java/org/conecert");
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.toList()) {
                    if (file.getFileName().toString().matches("\\w+\\.java")) {
                        String name = root.relativize(file).toString().replace(".java", "");
                        Unit unit = new Unit(
                                module.getName(), file, name.replaceAll("\\W", "."), new TreeSet<>(), new TreeSet<>());
                        unit.read(unit.name, new TreeSet<>());
                        units.add(unit);
                    }
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        units.sort(Comparator.comparing(Unit::name));
        return List.copyOf(units);
    }

    private void read(String type, Set<String> done) throws IOException {
        done.add(type);
        String resource = "/org/conecert/" + type.replace('.', '/') + ".class";
        try (InputStream in = Objects.requireNonNull(Unit.class.getResourceAsStream(resource), resource)) {
            readConstantPool(new DataInputStream(in));
        }
        for (String used : List.copyOf(types)) {
            if (used.startsWith(name + "$") && !done.contains(used)) {
                read(used, done);
            }
        }
    }

    /** The layout is that of the Java Virtual Machine Specification, section 4.4. */
    private void readConstantPool(DataInputStream in) throws IOException {
        in.skipNBytes(8);
        int count = in.readUnsignedShort();
        int[] tags = new int[count];
        int[] first = new int[count];
        int[] second = new int[count];
        String[] texts = new String[count];
        for (int i = 1; i < count; i += tags[i] == 5 || tags[i] == 6 ? 2 : 1) {
            tags[i] = in.readUnsignedByte();
            switch (tags[i]) {
                case 1 -> texts[i] = in.readUTF();
                case 5, 6 -> in.skipNBytes(8);
                case 7, 8, 16, 19, 20 -> first[i] = in.readUnsignedShort();
                case 15 -> in.skipNBytes(3);
                default -> {
                    first[i] = in.readUnsignedShort();
                    second[i] = in.readUnsignedShort();
                }
            }
        }
        for (int i = 1; i < count; i++) {
            switch (tags[i]) {
                case 1 -> DESCRIPTOR.matcher(texts[i]).results().forEach(found -> types.add(dotted(found.group(1))));
                case 7 -> {
                    if (!texts[first[i]].startsWith("[")) {
                        types.add(dotted(texts[first[i]]));
                    }
                }
                case 9, 10, 11 -> members.add(dotted(texts[first[first[i]]]) + "#" + texts[first[second[i]]]);
                default -> {}
            }
        }
    }

    private static String dotted(String internal) {
        return internal.replace('/', '.').replace("org.conecert.", "");
    }
}
