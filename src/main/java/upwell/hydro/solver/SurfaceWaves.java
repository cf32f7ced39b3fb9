package upwell.hydro.solver;

/**
 * The surface elevation about a hull at one frequency, with the time factor exp(+iωt). Each row holds Re and Im of each
 * point in turn. The total elevation is the diffracted one, plus each motion times the wave that it radiates. The arrays
 * must not be changed.
 *
 * @param diffracted [heading], the incident and scattered waves about the hull held still, m/m
 * @param radiated [mode], per m or rad of motion about the origin
 */
@SuppressWarnings("ArrayRecordComponent")
public record SurfaceWaves(double[][] diffracted, double[][] radiated) {}
