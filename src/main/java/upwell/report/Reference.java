package upwell.report;

/** The papers that the report may cite, in the order of its list of references. */
public enum Reference {
    FORRISTALL(
            "Forristall (2000)",
            "Wave crest distributions: observations and second-order theory. Journal of Physical "
                    + "Oceanography 30, 1931–1943."),
    HASSELMANN(
            "Hasselmann et al. (1973)",
            "Measurements of wind-wave growth and swell decay during the Joint North Sea Wave Project "
                    + "(JONSWAP). Ergänzungsheft zur Deutschen Hydrographischen Zeitschrift, Reihe A."),
    LEE_NEWMAN(
            "Lee and Newman (2005)",
            "Computation of wave effects using the panel method. In Numerical Models in Fluid-Structure "
                    + "Interaction, WIT Press, 211–251."),
    LEE_NEWMAN_ZHU(
            "Lee, Newman and Zhu (1996)",
            "An extended boundary integral equation method for the removal of irregular frequency effects. "
                    + "International Journal for Numerical Methods in Fluids 23, 637–660."),
    LINTON(
            "Linton and Evans (1990)",
            "The interaction of waves with arrays of vertical circular cylinders. Journal of Fluid Mechanics "
                    + "215, 549–569."),
    PATINO("Patiño (2018)", "Master's thesis on the air gap of a semi-submersible in simultaneous wind sea and swell."),
    SERTA(
            "Serta, Haver and Li (2023)",
            "Statistical modeling and applications of joint distributions for significant wave height, "
                    + "spectral peak period, and peak direction of propagation: a case study in the Norwegian Sea. "
                    + "Journal of Marine Science and Engineering 11, 2372."),
    SWEETMAN(
            "Sweetman (2004)",
            "Practical airgap prediction for offshore structures. Journal of Offshore Mechanics and Arctic "
                    + "Engineering 126."),
    TORRES(
            "Torres (2019)",
            "Assessment of necessary airgap of a semisubmersible using a peak-over-threshold long term "
                    + "analysis. Master's thesis, University of Stavanger."),
    TORSETHAUGEN(
            "Torsethaugen and Haver (2004)",
            "Simplified double peak spectral model for ocean waves. 14th International Offshore and Polar "
                    + "Engineering Conference, paper 2004-JSC-193."),
    TROMANS(
            "Tromans and Vanderschuren (1995)",
            "Response based design conditions in the North Sea: application of a new method. Offshore "
                    + "Technology Conference, OTC 7683."),
    WINTERSTEIN(
            "Winterstein et al. (1993)",
            "Environmental parameters for extreme response: inverse FORM with omission factors. ICOSSAR-93.");

    private final String citation;
    private final String work;

    Reference(String citation, String work) {
        this.citation = citation;
        this.work = work;
    }

    /** The authors and the year. */
    public String citation() {
        return citation;
    }

    /** Its title, and where it appeared. */
    public String work() {
        return work;
    }
}
