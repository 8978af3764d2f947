package org.conecert.io.read.cbf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Messages;
import org.conecert.io.read.Lines;
import org.conecert.io.read.Parsed;
import org.conecert.io.read.Positions;
import org.conecert.io.read.cbf.CbfLayout.Domain;
import org.conecert.io.read.cbf.CbfLayout.Matrix;
import org.conecert.io.read.cbf.CbfLayout.Row;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;

/** Reads the Conic Benchmark Format, versions 1 to 4. */
public final class CbfReader {
    private static final int NEWEST_VERSION = 4;
    /** In place of a row, the objective; in place of a variable, the constant. */
    private static final int NONE = -1;

    private static final Pattern POWER_CONE = Pattern.compile("@(\\d{1,9}):(POW\\*?)");

    private final Lines lines;
    private final Model.Builder model = Model.builder();
    private final CbfLayout layout = new CbfLayout();
    private final Set<String> sections = new HashSet<>();
    private final Positions seen = new Positions();

    /** The lists of weights in POWCONES and in POW*CONES, under those names. */
    private final Map<String, List<List<Ratio>>> weights = new HashMap<>();

    private String section = "";
    private boolean declared;
    private long integerLine;

    private CbfReader(Lines lines) {
        this.lines = lines;
    }

    public static Parsed read(Lines lines) throws IOException {
        return new CbfReader(lines).read();
    }

    private Parsed read() throws IOException {
        while (nextData()) {
            if (lines.looksNumeric(0)) {
                throw lines.error("expected a keyword, but found " + lines.quoted(0)
                        + (section.isEmpty() ? "" : "; " + section + " has more lines than it announces"));
            }
            section = lines.keyword(0);
            if (lines.words() > 1) {
                throw lines.error("expected a keyword alone on its line, but found " + Messages.quote(lines.text()));
            }
            if (!sections.add(section)) {
                throw lines.error(section + " appears twice");
            }
            section();
        }
        for (String required : List.of("VER", "OBJSENSE")) {
            if (!sections.contains(required)) {
                throw lines.error("the file has no " + required + "; is it cut short?");
            }
        }
        if (!sections.contains("VAR") && !sections.contains("PSDVAR")) {
            throw lines.error("the file has neither VAR nor PSDVAR; is it cut short?");
        }
        requireData("CON", layout.scalarConstraints, "ACOORD", "FCOORD");
        requireData("PSDCON", layout.constraintOrders.size(), "HCOORD");
        // After all else, so that nobody is sent to --relax for a file that it cannot help.
        if (integerLine > 0) {
            lines.integrality(integerLine, "INT");
        }
        declare();

        return lines.result(model);
    }

    /** The format has no end mark, so constraints without coefficients are the only trace of a cut between sections. */
    private void requireData(String structure, int count, String... data) {
        if (count > 0 && !sections.contains(data[0]) && !sections.contains(data[data.length - 1])) {
            lines.warn(structure + " declares constraints, but there is no " + String.join(" or ", data)
                    + "; the file may be cut short");
        }
    }

    private void section() throws IOException {
        switch (section) {
            case "VER" -> version();
            case "OBJSENSE" -> sense();
            case "VAR" -> layout.scalarVariables = domains(layout.variableDomains);
            case "CON" -> layout.scalarConstraints = domains(layout.constraintDomains);
            case "PSDVAR" -> orders(layout.variableOrders);
            case "PSDCON" -> orders(layout.constraintOrders);
            case "INT" -> integers();
            case "OBJBCOORD" -> {
                fields(1);
                model.c0(lines.number(0));
            }
            case "OBJACOORD", "BCOORD" -> coordinates(2);
            case "ACOORD" -> coordinates(3);
            case "OBJFCOORD", "DCOORD" -> coordinates(4);
            case "FCOORD", "HCOORD" -> coordinates(5);
            case "POWCONES", "POW*CONES" -> powerCones();
            case "PSDVARRANK1", "PSDCONRANK1" ->
                throw lines.error("rank-one constraints (" + section + ") are not supported");
            case "CHANGE" -> change();
            default -> throw lines.error("unknown keyword " + lines.quoted(0));
        }
    }

    /** The manual lets a reader take CHANGE for the end of the file. Reading on compares a packed file's checksum. */
    private void change() throws IOException {
        lines.warn("the file holds a sequence of problems (CHANGE), and only the first is read");
        lines.skipRest();
    }

    private void version() throws IOException {
        fields(1);
        long version = lines.integer(0, "the version");
        if (version < 1 || version > NEWEST_VERSION) {
            throw lines.error("CBF version " + version + " is not supported, only 1 to " + NEWEST_VERSION);
        }
    }

    private void sense() throws IOException {
        fields(1);
        switch (lines.keyword(0)) {
            case "MIN" -> model.sense(Sense.MIN);
            case "MAX" -> model.sense(Sense.MAX);
            default -> throw lines.error("OBJSENSE is MIN or MAX, not " + lines.quoted(0));
        }
    }

    private int domains(List<Domain> domains) throws IOException {
        structure(2);
        long header = lines.line();
        int total = lines.count(0, "the size of " + section);
        long sum = 0;
        for (int left = lines.count(1, "the number of cones"); left > 0; left--) {
            fields(2);
            Domain domain = domain(lines.keyword(0), lines.count(1, "the size of a cone"));
            if (domain.cone() != null) {
                lines.rows(domain.cone(), domain.size());
            }
            domains.add(domain);
            sum += domain.size();
        }
        if (sum != total) {
            throw lines.error(header, section + " announces a size of " + total + ", but its cones add up to " + sum);
        }
        return total;
    }

    private Domain domain(String name, int size) throws FileFault {
        return switch (name) {
            case "F" -> new Domain(null, size, false);
            case "L=" -> new Domain(Cone.ZERO, size, false);
            case "L+" -> new Domain(Cone.NONNEG, size, false);
            case "L-" -> new Domain(Cone.NONNEG, size, true);
            case "Q" -> new Domain(Cone.SOC, size, false);
            case "QR" -> new Domain(Cone.RSOC, size, false);
            case "EXP", "EXP*" -> {
                if (size != 3) {
                    throw lines.error("an exponential cone (" + name + ") has size 3, not " + size);
                }
                yield new Domain(name.equals("EXP") ? Cone.EXP : Cone.EXP_DUAL, size, false);
            }
            default -> power(name, size);
        };
    }

    private Domain power(String name, int size) throws FileFault {
        Matcher parts = POWER_CONE.matcher(name);
        if (!parts.matches()) {
            throw lines.error("the cone " + lines.quoted(0)
                    + " is not supported, only F, L=, L+, L-, Q, QR, EXP, EXP*, @k:POW and @k:POW*");
        }
        String table = parts.group(2) + "CONES";
        List<List<Ratio>> listed = weights.getOrDefault(table, List.of());
        int index = Integer.parseInt(parts.group(1));
        if (index >= listed.size()) {
            throw lines.error(name + " needs entry " + index + " of " + table + ", counted from 0, but " + listed.size()
                    + " are given before it");
        }
        List<Ratio> alpha = listed.get(index);
        if (size < alpha.size()) {
            throw lines.error(name + " has " + alpha.size() + " weights, so its size cannot be " + size);
        }
        return new Domain(parts.group(2).equals("POW") ? Cone.POW : Cone.POW_DUAL, size, false, alpha);
    }

    private void powerCones() throws IOException {
        structure(2);
        long header = lines.line();
        int total = lines.count(1, "the number of weights");
        List<List<Ratio>> listed = new ArrayList<>();
        long sum = 0;
        for (int left = lines.count(0, "the number of power cones"); left > 0; left--) {
            listed.add(weightList());
            sum += listed.get(listed.size() - 1).size();
        }
        if (sum != total) {
            throw lines.error(header, section + " announces " + total + " weights, but lists " + sum);
        }
        weights.put(section, listed);
    }

    private List<Ratio> weightList() throws IOException {
        fields(1);
        int count = lines.count(0, "the number of a cone's weights");
        if (count == 0) {
            throw lines.error("a power cone needs at least one weight");
        }
        List<Ratio> alpha = new ArrayList<>();
        while (alpha.size() < count) {
            fields(1);
            Ratio weight = lines.number(0);
            if (weight.signum() <= 0) {
                throw lines.error("a power cone's weight must be positive, not " + lines.quoted(0));
            }
            alpha.add(weight);
        }
        return List.copyOf(alpha);
    }

    private void orders(List<Integer> orders) throws IOException {
        structure(1);
        for (int left = lines.count(0, "the number of matrices"); left > 0; left--) {
            fields(1);
            int order = lines.count(0, "the order of a matrix");
            lines.rows(Cone.PSD, order);
            orders.add(order);
        }
    }

    private void structure(int count) throws IOException {
        if (declared) {
            throw lines.error(section + " must come before the coordinates");
        }
        fields(count);
    }

    private void integers() throws IOException {
        long header = lines.line();
        fields(1);
        for (int left = lines.count(0, "the number of integer variables"); left > 0; left--) {
            fields(1);
            variable(0);
            integerLine = header;
        }
    }

    private void declare() throws FileFault {
        if (!declared) {
            layout.declare(lines, model);
            declared = true;
        }
    }

    private void coordinates(int count) throws IOException {
        declare();
        fields(1);
        for (int left = lines.count(0, "the number of coordinates"); left > 0; left--) {
            fields(count);
            Ratio value = lines.number(count - 1);
            switch (section) {
                case "OBJACOORD" -> put(NONE, variable(0), value);
                case "OBJFCOORD" -> put(NONE, entry(layout.matrixVariables, 0, 1), traced(1, value));
                case "ACOORD" -> constrain(variable(1), value);
                case "BCOORD" -> constrain(NONE, value);
                case "FCOORD" -> constrain(entry(layout.matrixVariables, 1, 2), traced(2, value));
                case "HCOORD" -> put(entry(layout.matrixConstraints, 0, 2), variable(1), value);
                default -> put(entry(layout.matrixConstraints, 0, 1), NONE, value);
            }
        }
    }

    private int variable(int word) throws FileFault {
        return lines.index(word, "variable", 0, layout.scalarVariables);
    }

    private int entry(List<Matrix> matrices, int matrixWord, int rowWord) throws FileFault {
        Matrix matrix = matrices.get(lines.index(matrixWord, "matrix", 0, matrices.size()));
        int i = lines.index(rowWord, "row", 0, matrix.order());
        int j = lines.index(rowWord + 1, "column", 0, matrix.order());
        return matrix.first() + Block.entry(i, j);
    }

    /** In ⟨F, X⟩ an off-diagonal coordinate meets its variable twice. */
    private Ratio traced(int rowWord, Ratio value) throws FileFault {
        return lines.integer(rowWord, "row") == lines.integer(rowWord + 1, "column") ? value : value.timesPowerOfTwo(1);
    }

    private void constrain(int variable, Ratio value) throws FileFault {
        Row row = layout.row(lines.index(0, "constraint", 0, layout.scalarConstraints));
        if (row.index() >= 0) {
            put(row.index(), variable, row.negated() ? value.negate() : value);
        }
    }

    private void put(int row, int variable, Ratio value) throws FileFault {
        if (!seen.add(row, variable)) {
            throw lines.error("this coordinate of " + section + ", or its mirror image, is repeated; give it once");
        }
        if (row == NONE) {
            model.c(variable, value);
        } else if (variable == NONE) {
            model.b(row, value);
        } else {
            model.a(row, variable, value);
        }
    }

    private void fields(int count) throws IOException {
        if (!nextData()) {
            throw lines.error("the file is cut short: it ends within " + section);
        }
        if (lines.words() != count) {
            throw lines.error("expected a line of " + section + " with " + count + (count == 1 ? " field" : " fields")
                    + ", but found " + Messages.quote(lines.text())
                    + (lines.unfinished() ? "; is the file cut short?" : ""));
        }
    }

    private boolean nextData() throws IOException {
        while (lines.next()) {
            if (lines.initial(0) != '#') {
                lines.dropComment("#");
                return true;
            }
        }
        return false;
    }
}
