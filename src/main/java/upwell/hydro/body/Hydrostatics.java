package upwell.hydro.body;

import upwell.Physics;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;

/**
 * What still water does to a floating hull. Gauss's theorem turns each integral over the volume or the waterplane into
 * ∬ f n_z dS over the wetted panels, and the mid-points of a triangle's edges integrate those exactly.
 */
public final class Hydrostatics {

    /** A waterplane smaller than this share of the wetted area is rounding: the body is submerged. */
    private static final double NO_WATERPLANE = 1e-6;

    // The waterplane's area, and its integrals of x, y, x², y² and xy. Set only by the constructor.
    private double area;
    private double areaX;
    private double areaY;
    private double areaXx;
    private double areaYy;
    private double areaXy;

    private double volume;
    private Xyz volumeMoment = Xyz.ZERO;

    /** Of a mesh that does not stand on the sea bed. */
    public Hydrostatics(Mesh mesh) {
        double wetted = 0;
        for (Panel panel : mesh.hull()) {
            add(panel.corner(0), panel.corner(1), panel.corner(2));
            add(panel.corner(0), panel.corner(2), panel.corner(3));
            wetted += panel.area();
        }
        int images = mesh.mirrors().images();
        int oddInX = mesh.mirrors().x() ? 0 : images;
        int oddInY = mesh.mirrors().y() ? 0 : images;
        int pierces = area > NO_WATERPLANE * wetted ? 1 : 0;
        area *= pierces * images;
        areaX *= pierces * oddInX;
        areaY *= pierces * oddInY;
        areaXx *= pierces * images;
        areaYy *= pierces * images;
        areaXy *= pierces * Math.min(oddInX, oddInY);
        volume *= images;
        volumeMoment = new Xyz(oddInX * volumeMoment.x(), oddInY * volumeMoment.y(), images * volumeMoment.z());
    }

    /** In m³. */
    public double volume() {
        return volume;
    }

    /** The mass of the displaced sea water, kg. */
    public double displacement() {
        return Physics.WATER_DENSITY * volume;
    }

    /** In m²; 0 for a submerged body. */
    public double waterplaneArea() {
        return area;
    }

    public Xyz centreOfBuoyancy() {
        return volumeMoment.times(1 / volume);
    }

    /** The centroid of the waterplane; for a submerged body, the centre of buoyancy. */
    public Xyz centreOfFlotation() {
        return area == 0 ? centreOfBuoyancy() : new Xyz(areaX / area, areaY / area, 0);
    }

    /** The height of the metacentre above still water for roll, or for pitch, m. */
    public double metacentre(Mode rotation) {
        Xyz centre = centreOfFlotation();
        double inertia = rotation == Mode.ROLL ? areaYy - areaY * centre.y() : areaXx - areaX * centre.x();
        return centreOfBuoyancy().z() + inertia / volume;
    }

    /** The restoring matrix about the origin, with the weight of so many kg at this centre of gravity. */
    public double[][] stiffness(double kg, Xyz cog) {
        Xyz moment = volumeMoment.times(Physics.WATER_WEIGHT).minus(cog.times(kg * Physics.GRAVITY));
        double[][] c = Matrices.zero();
        c[2][2] = Physics.WATER_WEIGHT * area;
        c[2][3] = Physics.WATER_WEIGHT * areaY;
        c[2][4] = -Physics.WATER_WEIGHT * areaX;
        c[3][4] = -Physics.WATER_WEIGHT * areaXy;
        c[3][2] = c[2][3];
        c[4][2] = c[2][4];
        c[4][3] = c[3][4];
        c[3][3] = Physics.WATER_WEIGHT * areaYy + moment.z();
        c[4][4] = Physics.WATER_WEIGHT * areaXx + moment.z();
        c[3][5] = -moment.x();
        c[4][5] = -moment.y();
        return c;
    }

    private void add(Xyz a, Xyz b, Xyz c) {
        double weight = b.minus(a).cross(c.minus(a)).z() / 6;
        add(a.toward(b, 0.5), weight);
        add(b.toward(c, 0.5), weight);
        add(c.toward(a, 0.5), weight);
    }

    private void add(Xyz at, double weight) {
        area -= weight;
        areaX -= weight * at.x();
        areaY -= weight * at.y();
        areaXx -= weight * at.x() * at.x();
        areaYy -= weight * at.y() * at.y();
        areaXy -= weight * at.x() * at.y();
        volume += weight * at.z();
        volumeMoment = volumeMoment.plus(new Xyz(at.x(), at.y(), at.z() / 2).times(weight * at.z()));
    }
}
