package upwell.hydro.solver;

/** All that the panel solution gives at one frequency. None of it depends on mass, springs or damping. */
public record Flow(WaveLoads loads, SurfaceWaves waves) {}
