package upwell.report;

/** The report's account of each method. {@link Methods} registers them. */
final class MethodAccounts {
    /** Where Upwell computes the transfer functions itself. */
    static final MethodAccount PANEL_METHOD = MethodAccount.of(
            "", "The waves about the hull", """
            Upwell computes the transfer functions from the hull's shape, by first-order potential flow. The wetted
            surface is divided into flat panels with one value of the potential on each, and Green's theorem is solved
            with the Green function of the free surface, in deep water or at the site's depth. Where irregular
            frequencies could reach the waves, a lid over the waterplane removes them. A floating hull moves as a rigid
            body, with its added mass, wave damping and hydrostatic stiffness and with the stated springs and linear
            damping. The elevation at a field point is the sum of the incident, scattered and radiated waves. The hull
            is also solved on a second mesh, and the difference gives the estimate of the mesh error. The solver is
            verified against exact solutions for groups of columns and against other panel programs. It is not
            validated against measurements.""", """
            The water has no viscosity, so the motion at a resonance follows the stated damping, and waves that are
            trapped between columns or in a moonpool come out higher than in real water. Current and the hull above
            still water play no part. A coarse mesh usually errs low. The mesh error is an estimate and not a bound,
            and is not added to the upwell.""", Reference.LEE_NEWMAN, Reference.LEE_NEWMAN_ZHU, Reference.LINTON);

    /** What every method that involves the platform builds on. */
    static final MethodAccount RESPONSE = MethodAccount.of(
            "",
            "The upwell in one sea state",
            """
            Upwell is the elevation of the sea relative to the moving deck, and its extreme value is the still-water
            air gap that the deck needs. The margin is the air gap less the upwell. At each field point, the transfer
            function of the upwell is that of the wave elevation, times an asymmetry factor for crests that are higher
            than linear theory gives, less that of the deck's vertical motion. With the wave spectrum it gives the
            variance and the mean period of the upwell, and with Rayleigh peaks the distribution of the largest upwell
            in a sea state. A fixed deck in undisturbed waves may use Forristall's second-order crests in place of the
            factor. The assumptions say which spectrum and which crests this study uses.""",
            """
            The hydrodynamics are linear. Run-up at the columns and second-order diffraction are left out, and the
            upwell is computed only at the field points. Errors in the transfer functions, and in the asymmetry
            factor, pass straight into the result.""",
            Reference.TORRES,
            Reference.PATINO,
            Reference.FORRISTALL,
            Reference.HASSELMANN,
            Reference.TORSETHAUGEN);

    static final MethodAccount SCALED_STORMS =
            MethodAccount.of("scaledStorms", "Storm scaling", """
            A generalised Pareto distribution is fitted to the peak Hs of the record's storms. The fit is Bayesian,
            and allows for two kinds of storm. The highest observed storms are then scaled to every height that this
            tail allows, with periods that lengthen as Hs grows, and the distribution of the largest upwell is
            computed in each. The T-year upwell is the level that the scaled storms and the lower observed ones
            together exceed 1/T times a year. Summing over whole storms follows Tromans and Vanderschuren. The scaling
            is Upwell's own, and has been tested on synthetic climates whose answer is known.""", """
            A record of decades says little about thousands of years: on synthetic climates, one record's 10,000-year
            level is typically 10 to 15 % off, either way. The interval covers sampling error only. The method errs
            low where the tail of Hs is unusually heavy, as with rare cyclones.""", Reference.TROMANS);

    static final MethodAccount POT = MethodAccount.of(
            "pot", "All storms over a threshold", """
            The storms whose Hs reaches a threshold are taken from the record. At each point, the most probable
            largest upwell of every storm is found, and a three-parameter Weibull distribution is fitted to these
            values by moments. The scatter of a storm's maximum about its most probable value is added in a Gumbel
            form. The T-year upwell is the level that storms exceed 1/T times a year.""", """
            The method extrapolates the observed response, so it cannot see how the platform meets higher storms with
            longer periods. On a third of the synthetic climates tried it is 10 to 20 % low at 10,000 years, which its
            confidence interval does not show.""", Reference.TROMANS, Reference.TORRES, Reference.PATINO);

    static final MethodAccount ALL_SEA_STATES =
            MethodAccount.of("allSeaStates", "All sea states", """
            A joint model gives the probability of each sea state: in each sector of direction, a Weibull distribution
            of Hs and a lognormal distribution of the period for a given Hs. The probability that the largest upwell
            of three hours exceeds a level is integrated over all sea states. The T-year upwell is the level that is
            exceeded 1/T times a year.""", """
            The result is only as good as the joint model. A model that is fitted to all sea states is shaped by the
            ordinary ones, and can be over 20 % low where storms follow another law. Every three hours of a storm
            count as an event of their own, which raises the result a little.""", Reference.SERTA);

    static final MethodAccount CONTOUR =
            MethodAccount.of("contour", "Environmental contour", """
            A contour joins the sea states, as pairs of Hs and Tp, that are equally rare at a return period. At each
            point, the result is a chosen fractile of the largest upwell in three hours, in the worst sea state of the
            contour and from the worst direction that is allowed. A fractile above the median stands in for the
            short-term variability that a contour leaves out.""", """
            The fractile is a convention, and the worst direction counts however seldom storms come from it. As an
            estimate of the T-year upwell, the result can be well too high or too
            low.""", Reference.WINTERSTEIN, Reference.TORRES);

    static final MethodAccount SEA_STATE =
            MethodAccount.of("seaState", "A design sea state", """
            The distribution of the largest upwell is found in one stated sea state, and a chosen fractile of it is
            given at each point. Unless a direction is stated, each point takes its worst heading.""", """
            The result has no return period. A lower but steeper sea state may give a higher upwell than the one that
            is stated.""", Reference.TORRES);

    static final MethodAccount OPERATING_LIMIT =
            MethodAccount.of("operatingLimit", "The operating limit", """
            For each peak period and direction, Hs is raised until the chosen fractile of the largest upwell uses up
            the margin, at a field point under the deck or at a named point. The steepness limit is 1/15 up to a Tp of
            8 s and 1/25 from 15 s; steeper seas are taken not to occur.""", """
            The limit says which sea states are tolerable, not how often they come. It allows nothing for the error of
            a forecast, and is computed for the listed periods and directions only.""", Reference.TORRES);

    static final MethodAccount WATER_LEVEL = MethodAccount.of("", "The water level", """
            Tide, surge and sea-level rise raise still water toward a deck that stands on the sea bed or is tied to
            it, and subsidence and set-down lower that deck. Stated values are added to the upwell in full, as if all
            came with the highest crest. A recorded level, and a set-down that follows Hs, are added to each sea state
            before the long-term statistics are formed.""", """
            A recorded surge is carried on to higher seas along a straight line in Hs. The water level does not change
            the depth for which the waves and the transfer functions are computed.""");

    static final MethodAccount IMPACT = MethodAccount.of("", "Impacts on the deck", """
            Where the margin is negative, the area reached is that of the deck over which the interpolated upwell
            exceeds the air gap. By Rice's formula, a Gaussian upwell of mean frequency ω crosses a height a faster
            than v as often as it crosses the height √(a² + v²/ω²). That gives the rise velocity which is exceeded as
            often as the upwell is.""", """
            The velocity is vertical and linear; steep crests rise faster. The deck is taken not to disturb the wave.
            Measured pressures scatter widely about any coefficient.""");

    static final MethodAccount NONLINEAR_CRESTS =
            MethodAccount.of("nonlinearCrests", "Nonlinear crests", """
            The expected largest elevation in one sea state is predicted from first-order diffraction in four ways: to
            first order, by a Hermite transformation with the skewness and kurtosis of the waves, by a narrow-band
            correction, and by adding the second-order terms of the incident wave (Stokes). The platform's motions,
            which stay linear, turn each elevation into an upwell. No asymmetry factor is applied.""", """
            About 43 % of sea states exceed an expected maximum. The corrections are for deep water and leave out
            second-order diffraction. Sweetman found too little variation over the deck, and advises model tests for
            final design.""", Reference.SWEETMAN);

    static final MethodAccount HS_EXTREMES =
            MethodAccount.of("hsExtremes", "Extreme Hs", """
            A Weibull distribution is fitted by moments to the Hs of all sea states, of those over a threshold, or of
            the storms' peaks. The T-year Hs is exceeded by one of these events in T years. Its band of Tp comes from
            a lognormal distribution that is fitted to all sea states.""", """
            Both Hs and its Tp are extrapolated, and depend on the form of the fit and on the
            threshold.""", Reference.TORRES, Reference.SERTA);

    static final MethodAccount WAVE_CLIMATE = MethodAccount.of(
            "waveClimate", "The joint model of the sea states", """
            In each sector of direction, Hs has a Weibull distribution, and the period for a given Hs has a lognormal
            one whose parameters are smooth functions of Hs. The model is either stated or fitted to the site's data,
            and gives the contours of sea states for each return period.""", """
            A fit is shaped by the ordinary seas, and its extreme Hs and their periods are
            extrapolated.""", Reference.SERTA, Reference.WINTERSTEIN);

    static final MethodAccount MODEL_TEST = MethodAccount.of("modelTest", "Model test", """
            Every peak between up-crossings of the mean is taken from the measured series. The amplification at a
            probe is the standard deviation of its peaks over that of the incident wave's. The expected largest upwell
            is that amplification times the incident wave's expected largest crest, by a Hermite transformation.""", """
            The result holds at the probes and in the tested sea state alone. Its standard error covers sampling error
            only.""", Reference.SWEETMAN);

    static final MethodAccount SIMULATION = MethodAccount.of("simulation", "Time-domain check", """
            Gaussian time series of the upwell at one point are drawn from its spectrum, with random amplitudes and
            phases. The largest value of each run is set against the distribution that is predicted from the spectral
            moments.""", """
            This checks the statistics and not the physics: the series are linear, and share the prediction's
            spectrum, transfer functions and asymmetry factor.""");

    static final MethodAccount POINT_SPECTRA = MethodAccount.of("pointSpectra", "Spectra at a point", """
            The transfer functions of the elevation, the deck's motion and the upwell are shown at one point, with the
            spectra of the waves and of the upwell in one sea state.""", """
            The spectra are linear, and show the wave-frequency upwell alone.""");

    static final MethodAccount SWEEP = MethodAccount.of("sweep", "Parameter sweep", """
            A method is run for every combination of the stated values, and the governing point of each case is
            kept.""", """
            Nothing is known between the values that were tried. The verdict and the requirements do not cover a
            sweep.""");

    private MethodAccounts() {}
}
