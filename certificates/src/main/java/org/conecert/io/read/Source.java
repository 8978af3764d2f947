package org.conecert.io.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Limits;
import org.conecert.io.stream.Meter;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;

/** A file that is being read: the place for messages, the warnings so far, and the checks that all formats share. */
public abstract class Source {
    private static final int MOST_WARNINGS = 20;

    public final Path file;
    public final Reading reading;
    private final Meter meter;
    private final List<String> warnings = new ArrayList<>();
    private long unlistedWarnings;
    private long variables;
    private long rows;

    protected Source(Path file, Reading reading) {
        this(file, reading, Meter.silent());
    }

    protected Source(Path file, Reading reading, Meter meter) {
        this.meter = meter;
        this.file = file;
        this.reading = reading;
    }

    /** Call it in each turn of a long loop that reads no bytes, so that the caller can stop that too. */
    public final void step() {
        meter.step();
    }

    /** The line being read, or 0 where there are no lines. */
    public abstract long line();

    public final FileFault error(String cause) {
        return error(line(), cause);
    }

    public final FileFault error(long line, String cause) {
        return new FileFault(file, line, cause);
    }

    public final void warn(String text) {
        warn(line(), text);
    }

    public final void warn(long line, String text) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(file + (line > 0 ? ":" + line : "") + ": " + text);
        } else {
            unlistedWarnings++;
        }
    }

    public final Parsed result(Model.Builder model) {
        if (unlistedWarnings > 0) {
            warnings.add(file + ": and " + unlistedWarnings + " more warnings");
        }
        return new Parsed(model.reading(reading).build(), warnings);
    }

    /** Refuses the integrality mark on this line, unless the relaxation was asked for. */
    public final void integrality(long line, String mark) throws FileFault {
        if (!reading.relaxed()) {
            throw error(
                    line,
                    "integer variables (" + mark + ") are not supported; --relax reads the continuous relaxation");
        }
    }

    public final int addVariables(Model.Builder model, long count) throws FileFault {
        if (count > Limits.DIMENSION - variables) {
            throw error(Limits.past("the number of variables", Limits.DIMENSION));
        }
        variables += count;
        return model.addVariables((int) count);
    }

    /** Appends the block unless it is empty, and returns its first row. */
    public final int addBlock(Model.Builder model, Cone cone, long size) throws FileFault {
        return size == 0 ? (int) rows : addBlock(model, block(cone, size, List.of()));
    }

    /** A block that is not empty, or the reason why there is none such. */
    public final Block block(Cone cone, long size, List<Ratio> alpha) throws FileFault {
        rows(cone, size);
        try {
            return new Block(cone, (int) size, alpha);
        } catch (IllegalArgumentException refusal) {
            throw error(String.valueOf(refusal.getMessage()));
        }
    }

    /** Appends the block, and returns its first row. */
    public final int addBlock(Model.Builder model, Block block) throws FileFault {
        long count = block.rows();
        if (count > Limits.DIMENSION - rows) {
            throw error(Limits.past("the number of rows", Limits.DIMENSION));
        }
        rows += count;
        return model.addBlock(block);
    }

    /** Appends the equations and then the inequalities, each as one block unless there are none. */
    public final void addLinear(Model.Builder model, long equations, long inequalities) throws FileFault {
        addBlock(model, Cone.ZERO, equations);
        addBlock(model, Cone.NONNEG, inequalities);
    }

    /** The number of rows in a block, whose size is checked. */
    public final long rows(Cone cone, long size) throws FileFault {
        if ((cone == Cone.PSD || cone == Cone.HERM) && size > Limits.PSD_ORDER) {
            throw error(Limits.past("the order " + size + " of a semidefinite block", Limits.PSD_ORDER));
        }
        if (size > Limits.DIMENSION) {
            throw error(Limits.past("the size " + size + " of a block", Limits.DIMENSION));
        }
        if (cone == Cone.RSOC && size == 1) {
            throw error("a rotated second-order cone needs a size of at least 2");
        }
        return cone == Cone.PSD ? size * (size + 1) / 2 : cone == Cone.HERM ? size * size : size;
    }
}
