package org.conecert.report;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** What a figure shows. The caption says how to read it. */
public record Plot(String title, Axis x, Axis y, List<Series> series, String caption) {
    /** The colour of a bound that all the series share. Other colours count from 0. */
    public static final int BLACK = -1;

    /** How many other colours there are. */
    public static final int COLOURS = 5;

    public static double rightmost(List<Series> series) {
        return series.stream()
                .flatMap(one -> one.points().stream())
                .mapToDouble(Point::x)
                .max()
                .orElse(1);
    }

    public record Axis(String label, boolean logarithmic) {
        public static Axis linear(String label) {
            return new Axis(label, false);
        }

        public static Axis log(String label) {
            return new Axis(label, true);
        }

        boolean shows(double value) {
            return Double.isFinite(value) && (value > 0 || !logarithmic);
        }
    }

    public enum Style {
        LINE,
        POINTS,
        JOINED_POINTS,
        /** Dashed. */
        BOUND
    }

    public record Point(double x, double y) {}

    public record Series(String name, Style style, int colour, List<Point> points) {
        public Series(String name, Style style, int colour) {
            this(name, style, colour, new ArrayList<>());
        }

        public Series add(double x, double y) {
            points.add(new Point(x, y));
            return this;
        }

        /** The slope of the least-squares line through the points, on logarithmic axes. */
        public double exponent() {
            SimpleRegression line = new SimpleRegression();
            points.forEach(point -> line.addData(Math.log(point.x()), Math.log(point.y())));
            return line.getSlope();
        }

        public Series named(String other) {
            return new Series(other, style, colour, points);
        }
    }
}
