package org.conecert.experiments;

import java.util.List;
import java.util.Map;
import org.conecert.report.Csv;
import org.conecert.report.Html;
import org.conecert.report.Plot;

/** What an experiment found. The data are files by name; only those named for timing vary with the machine's load. */
record Section(String id, String title, Html text, List<Plot> plots, List<TestedBound> claims, Map<String, Csv> data) {}
