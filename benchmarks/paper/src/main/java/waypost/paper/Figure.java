package waypost.paper;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A grid of line charts: a column for each way, and a row, with one scale, for each measure. */
final class Figure {
    private static final int WIDTH = 1080;
    private static final int ROW_HEIGHT = 270;
    private static final int LEGEND_HEIGHT = 26;
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    private static final Color GRID = new Color(0xE3E3E3);

    /** Okabe and Ito's colours, which readers with colour blindness can tell apart. */
    private static final int[] COLOURS = {0x0072B2, 0xE69F00, 0x009E73, 0x555555};

    private final String xLabel;
    private final List<CombinedRangeXYPlot> rows = new ArrayList<>();

    Figure(String xLabel) {
        this.xLabel = xLabel;
    }

    /** Every row must have the same lines, since they share a legend. */
    Figure addRow(String yLabel, Function<Way, List<XYSeries>> lines) {
        NumberAxis scale = axis(yLabel);
        scale.setNumberFormatOverride(new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        var row = new CombinedRangeXYPlot(scale);
        row.setGap(20);
        var space = new AxisSpace();
        space.setLeft(80);
        row.setFixedRangeAxisSpace(space);
        for (Way way : Way.values()) {
            row.add(panel(way, lines.apply(way)));
        }
        rows.add(row);
        return this;
    }

    void write(Path file) throws IOException {
        var image = new BufferedImage(WIDTH, rows.size() * ROW_HEIGHT + LEGEND_HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        for (int i = 0; i < rows.size(); i++) {
            boolean last = i == rows.size() - 1;
            var chart = new JFreeChart(null, null, rows.get(i), last);
            chart.setBackgroundPaint(Color.WHITE);
            chart.setPadding(new RectangleInsets(6, 0, 0, 0));
            if (last) {
                chart.getLegend().setItemFont(FONT);
            }
            chart.draw(
                    canvas, new Rectangle2D.Double(0, i * ROW_HEIGHT, WIDTH, ROW_HEIGHT + (last ? LEGEND_HEIGHT : 0)));
        }
        canvas.dispose();
        ImageIO.write(image, "png", file.toFile());
    }

    private XYPlot panel(Way way, List<XYSeries> lines) {
        var data = new XYSeriesCollection();
        var renderer = new XYLineAndShapeRenderer(true, true);
        for (int i = 0; i < lines.size(); i++) {
            data.addSeries(lines.get(i));
            renderer.setSeriesPaint(i, new Color(COLOURS[i]));
            renderer.setSeriesStroke(i, new BasicStroke(1.8f));
            renderer.setSeriesShape(i, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
        }
        renderer.setDefaultSeriesVisibleInLegend(way == Way.PRINTED);
        NumberAxis across = axis(way.title + ", by " + xLabel);
        across.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        var panel = new XYPlot(data, across, null, renderer);
        panel.setDomainGridlinesVisible(false);
        panel.setRangeGridlinePaint(GRID);
        panel.setRangeGridlineStroke(new BasicStroke(1));
        panel.setOutlinePaint(GRID);
        return panel;
    }

    private static NumberAxis axis(String label) {
        var axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        axis.setLabelFont(FONT);
        axis.setTickLabelFont(FONT.deriveFont(11f));
        return axis;
    }
}
