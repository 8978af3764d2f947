package org.conecert.io.read;

import java.util.List;
import org.conecert.model.Model;

/** What a reader makes of a file: the model, and each place where another program might read it differently. */
public record Parsed(Model model, List<String> warnings) {}
