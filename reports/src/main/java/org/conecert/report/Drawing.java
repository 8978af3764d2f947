package org.conecert.report;

import static org.conecert.report.Html.tag;
import static org.conecert.report.Html.tagWith;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws a plot as a PNG image. No other class touches the chart library or the fonts. */
public final class Drawing {
    public static final String NO_FONTS = "The plots could not be drawn, because Java cannot load its fonts or its"
            + " graphics. On Debian, install fontconfig, fonts-dejavu-core and libharfbuzz0b.";

    private static final int WIDTH = 600;
    private static final int HEIGHT = 460;

    /** Pixels to a point, so that the image stays sharp on a dense screen. */
    private static final int DENSITY = 2;
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final int[] COLOURS = {0xe69f00, 0x009e73, 0x0072b2, 0xcc79a7, 0xd55e00};

    private static final int LEGEND_COLUMNS = 2;
    private static final int LEGEND_LINE = 17;

    private Drawing() {}

    /** Whether this Java can draw text. A minimal installation has no fonts, and says so in many ways. */
    public static boolean isPossible() {
        // Without this, Java would look for a display.
        System.setProperty("java.awt.headless", "true");
        try {
            Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            return graphics.getFontMetrics(font(12)).stringWidth("x") > 0;
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return false;
        }
    }

    /** The image, as part of a page, above its caption. */
    public static Html figure(Plot plot) {
        String source = "data:image/png;base64," + Base64.getEncoder().encodeToString(png(plot));
        String description =
                plot.title() + ": " + plot.y().label() + " against " + plot.x().label();
        return tag(
                "figure", tagWith("img", Map.of("src", source, "alt", description)), tag("figcaption", plot.caption()));
    }

    private static byte[] png(Plot plot) {
        int legendRows = (plot.series().size() + LEGEND_COLUMNS - 1) / LEGEND_COLUMNS;
        int height = HEIGHT - LEGEND_LINE * legendRows - 8;
        XYChart chart = new XYChart(WIDTH, height);
        chart.setTitle(plot.title());
        chart.setXAxisTitle(plot.x().label());
        chart.setYAxisTitle(plot.y().label());
        style(chart.getStyler(), plot);
        DoubleUnaryOperator heights = heights(chart.getStyler(), plot);
        plot.series().forEach(series -> add(chart, plot, series, heights));

        BufferedImage image = new BufferedImage(DENSITY * WIDTH, DENSITY * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(DENSITY, DENSITY);
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, WIDTH, HEIGHT);
        if (!chart.getSeriesCollection().isEmpty()) {
            chart.paint(graphics, WIDTH, height);
        }
        legend(graphics, plot.series(), height + 10, legendRows);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void style(XYStyler style, Plot plot) {
        style.setLocale(Locale.ROOT);
        style.setChartBackgroundColor(Color.WHITE);
        style.setChartTitleFont(new Font(Font.SANS_SERIF, Font.BOLD, 14));
        style.setAxisTitleFont(font(13));
        style.setAxisTickLabelsFont(font(12));
        style.setPlotBorderColor(new Color(0x9aa3af));
        style.setPlotGridLinesColor(new Color(0xe8ebef));
        style.setPlotGridLinesStroke(new BasicStroke(1));
        style.setPlotTicksMarksVisible(false);
        style.setAxisTicksLineVisible(false);
        style.setPlotMargin(0);
        style.setMarkerSize(6);
        style.setLegendVisible(false);
        style.setXAxisLogarithmic(plot.x().logarithmic());
        style.setXAxisLogarithmicDecadeOnly(false);
        style.setXAxisTickMarkSpacingHint(110);
        style.setXAxisTickLabelsFormattingFunction(x -> plot.x().logarithmic() && !isLabelled(x) ? " " : tick(x));
        style.setXAxisMaxLabelCount(plot.x().logarithmic() ? 0 : 9);
        style.setYAxisTickLabelsFormattingFunction(Drawing::tick);
    }

    /** Sets up the vertical axis, and returns the map from a value to its place on it. */
    private static DoubleUnaryOperator heights(XYStyler style, Plot plot) {
        DoubleSummaryStatistics range = plot.series().stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(Plot.Point::y)
                .filter(plot.y()::shows)
                .map(Math::log10)
                .summaryStatistics();
        if (!plot.y().logarithmic() || range.getCount() == 0) {
            return y -> y;
        }
        double low = Math.floor(range.getMin());
        double high = Math.ceil(range.getMax());
        if (high - low <= 4) {
            style.setYAxisLogarithmic(true).setYAxisMin(Math.pow(10, low)).setYAxisMax(Math.pow(10, high));
            return y -> y;
        }
        // The library rules nine lines to a decade, too many for this range, so it is given the logarithms.
        style.setYAxisMin(low).setYAxisMax(high).setYAxisTickMarkSpacingHint(60);
        style.setYAxisTickLabelsFormattingFunction(exponent -> tick(Math.pow(10, exponent)));
        return Math::log10;
    }

    private static boolean isLabelled(double x) {
        return "125".indexOf(String.format(Locale.ROOT, "%.2e", x).charAt(0)) >= 0;
    }

    private static String tick(double value) {
        BigDecimal round = new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros();
        if (round.precision() > 1 || Math.abs(round.scale()) < 4) {
            return round.toPlainString();
        }
        StringBuilder power =
                new StringBuilder(round.unscaledValue().intValue() == 1 ? "10" : round.unscaledValue() + "·10");
        String.valueOf(-round.scale())
                .chars()
                .forEach(c -> power.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(c))));
        return power.toString();
    }

    private static void add(XYChart chart, Plot plot, Plot.Series series, DoubleUnaryOperator heights) {
        List<Plot.Point> shown = series.points().stream()
                .filter(point -> plot.x().shows(point.x()) && plot.y().shows(point.y()))
                .toList();
        if (shown.isEmpty()) {
            return;
        }
        XYSeries drawn = chart.addSeries(
                series.name(),
                shown.stream().mapToDouble(Plot.Point::x).toArray(),
                shown.stream().mapToDouble(Plot.Point::y).map(heights).toArray());
        drawn.setMarker(marker(series)).setMarkerColor(colour(series));
        drawn.setLineStyle(stroke(series)).setLineColor(colour(series));
        if (series.style() == Plot.Style.POINTS) {
            drawn.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        }
    }

    /** The library's legend has one row or one column, and would cover the data or crowd it out. */
    private static void legend(Graphics2D graphics, List<Plot.Series> all, int top, int rows) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setFont(font(12));
        for (int k = 0; k < all.size(); k++) {
            Plot.Series series = all.get(k);
            int x = 30 + k / rows * (WIDTH / LEGEND_COLUMNS - 5);
            int y = top + k % rows * LEGEND_LINE;
            graphics.setColor(colour(series));
            if (series.style() != Plot.Style.POINTS) {
                graphics.setStroke(stroke(series));
                graphics.drawLine(x, y, x + 24, y);
            }
            marker(series).paint(graphics, x + 12, y, 7);
            graphics.setColor(Color.BLACK);
            graphics.drawString(series.name(), x + 31, y + 4);
        }
    }

    private static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }

    private static Color colour(Plot.Series series) {
        return new Color(series.colour() == Plot.BLACK ? 0x222222 : COLOURS[series.colour()]);
    }

    private static Marker marker(Plot.Series series) {
        boolean marked = series.style() == Plot.Style.POINTS || series.style() == Plot.Style.JOINED_POINTS;
        List<Marker> shapes = List.of(
                SeriesMarkers.CIRCLE,
                SeriesMarkers.SQUARE,
                SeriesMarkers.DIAMOND,
                SeriesMarkers.TRIANGLE_UP,
                SeriesMarkers.TRIANGLE_DOWN);
        return marked ? shapes.get(series.colour()) : SeriesMarkers.NONE;
    }

    private static BasicStroke stroke(Plot.Series series) {
        return series.style() == Plot.Style.BOUND
                ? new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0)
                : new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }
}
