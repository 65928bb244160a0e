package waypost.bench;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.util.List;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import waypost.bench.peers.Contender;

/** Shortfall against time, both on logarithmic scales, with a panel for each problem. */
final class Plot {
    private static final double LEAST_PERCENT = 0.01;
    private static final int POINTS = 90;

    /** Okabe and Ito's colours, which readers with colour blindness can tell apart. */
    private static final int[] COLOURS = {0x0072B2, 0x999999, 0xE69F00, 0x009E73, 0xCC79A7};

    private Plot() {}

    static void draw(List<Race> races, double seconds, Path file) throws IOException {
        CombinedRangeXYPlot panels = new CombinedRangeXYPlot(axis("Shortfall, % (0 is drawn as 0.01)", 0.008, 130));
        panels.setGap(24);
        for (Race race : races) {
            XYPlot panel = panel(race, seconds);
            panel.getRenderer()
                    .setDefaultSeriesVisibleInLegend(panels.getSubplots().isEmpty());
            panels.add(panel);
        }
        JFreeChart chart = new JFreeChart(null, null, panels, true);
        chart.setBackgroundPaint(Color.WHITE);
        ChartUtils.saveChartAsPNG(file.toFile(), chart, 80 + 320 * races.size(), 400);
    }

    private static XYPlot panel(Race race, double seconds) {
        XYSeriesCollection lines = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        for (Contender contender : Contender.values()) {
            XYSeries line = new XYSeries(contender.title);
            for (int i = 0; i <= (contender == Contender.WAYPOST ? POINTS * 2 / 3 : POINTS); i++) {
                double atS = seconds * Math.pow(1000, (double) i / POINTS - 1);
                line.add(atS, Math.max(LEAST_PERCENT, race.shortfall(contender, atS)));
            }
            renderer.setSeriesPaint(lines.getSeriesCount(), new Color(COLOURS[lines.getSeriesCount()]));
            renderer.setSeriesStroke(lines.getSeriesCount(), new BasicStroke(2.2f));
            lines.addSeries(line);
        }
        return new XYPlot(lines, axis(race.name() + ", seconds", seconds / 1000, seconds * 1.3), null, renderer);
    }

    private static LogAxis axis(String label, double from, double to) {
        LogAxis axis = new LogAxis(label);
        axis.setRange(from, to);
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setNumberFormatOverride(new DecimalFormat("0.###"));
        return axis;
    }
}
