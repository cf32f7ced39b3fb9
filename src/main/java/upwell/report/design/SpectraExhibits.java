package upwell.report.design;

import static upwell.stats.Vectors.values;

import java.util.List;
import java.util.Map;
import upwell.analysis.design.PointSpectraResult;
import upwell.analysis.design.PointSpectraResult.Line;
import upwell.report.Exhibit;
import upwell.report.Table;
import upwell.report.chart.Axis;
import upwell.report.chart.Chart;

/** The transfer functions and spectra at a point. */
public final class SpectraExhibits {
    private static final Axis FREQUENCY = Axis.linear("Wave frequency (rad/s)").from(0);

    private SpectraExhibits() {}

    public static List<Exhibit> of(PointSpectraResult result) {
        return List.of(
                Exhibit.headline("response", "", response(result)),
                Exhibit.figure(
                        "transfer-functions",
                        "Transfer functions at " + result.point().describe(),
                        "Amplitudes per metre of wave. The upwell holds the asymmetry factor and the phase between "
                                + "surface and deck. Dashed beyond the periods that were solved.",
                        () -> amplitudes(result.lines())),
                Exhibit.figure(
                        "spectra",
                        "Spectra at " + result.point().describe(),
                        "The area under each curve is its variance.",
                        () -> spectra(result.lines())),
                Exhibit.data("spectra", "One row for each frequency.", () -> table(result.lines())));
    }

    private static Table response(PointSpectraResult result) {
        Map<String, Double> figures = result.figures();
        return Table.builder("The sea state at " + result.point().describe())
                .number("hs", "Hs", "m", 2)
                .number("tp", "Tp", "s", 2)
                .number("wave_heading", "Travel from bow", "°", 1)
                .number("sigma", "Upwell σ", "m", 3)
                .number("tz", "Upwell Tz", "s", 2)
                .row(
                        figures.get("hs"),
                        figures.get("tp"),
                        figures.get("wave_heading"),
                        figures.get("sigma"),
                        figures.get("tz"))
                .build();
    }

    private static Chart amplitudes(List<Line> lines) {
        double[] all = values(lines, Line::omega);
        double[] solved = values(lines, line -> line.solved() ? line.omega() : Double.NaN);
        double[] assumed = values(lines, line -> line.solved() ? Double.NaN : line.omega());
        Chart chart = new Chart(
                FREQUENCY.to(all[all.length - 1]),
                Axis.linear("Amplitude (m/m)").from(0));
        List<String> names = List.of("Surface elevation", "Upwell", "Vertical motion");
        List<double[]> curves =
                List.of(values(lines, Line::elevation), values(lines, Line::upwell), values(lines, Line::motion));
        for (int i = 0; i < names.size(); i++) {
            chart.line(names.get(i), solved, curves.get(i))
                    .dashed("", assumed, curves.get(i))
                    .sameColour();
        }
        return chart;
    }

    private static Chart spectra(List<Line> lines) {
        double[] omegas = values(lines, Line::omega);
        return new Chart(
                        FREQUENCY.to(omegas[omegas.length - 1]),
                        Axis.linear("Spectral density (m² s/rad)").from(0))
                .line("Undisturbed waves", omegas, values(lines, Line::waveSpectrum))
                .line("Upwell", omegas, values(lines, Line::upwellSpectrum));
    }

    private static Table table(List<Line> lines) {
        Table.Builder table = Table.builder("Transfer functions and spectra")
                .number("omega", "ω", "rad/s", 5)
                .number("elevation", "Elevation", "m/m", 4)
                .number("motion", "Motion", "m/m", 4)
                .number("upwell", "Upwell", "m/m", 4)
                .number("wave_spectrum", "Wave spectrum", "m² s/rad", 5)
                .number("upwell_spectrum", "Upwell spectrum", "m² s/rad", 5);
        for (Line line : lines) {
            table.row(
                    line.omega(),
                    line.elevation(),
                    line.motion(),
                    line.upwell(),
                    line.waveSpectrum(),
                    line.upwellSpectrum());
        }
        return table.build();
    }
}
