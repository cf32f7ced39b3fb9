package upwell.hydro

import groovy.transform.CompileStatic
import org.locationtech.jts.geom.Coordinate
import org.locationtech.jts.geom.Geometry
import org.locationtech.jts.geom.GeometryFactory
import upwell.hydro.mesh.Mesh
import upwell.hydro.mesh.Mirrors
import upwell.hydro.mesh.Panel
import upwell.hydro.mesh.Waterline
import upwell.hydro.mesh.Xyz
import upwell.platform.Outline
import upwell.platform.Rings

/** Waterlines of upright walls, for tests that need no solution. */
@CompileStatic
final class Waterlines {
    private static final GeometryFactory PLANE = new GeometryFactory()

    static Waterline waterline(List<Geometry> columns) {
        List<Panel> walls = []
        for (Coordinate[] ring : columns.collectMany { Rings.of(it) }) {
            for (int i = 1; i < ring.length; i++) {
                Coordinate a = ring[i - 1]
                Coordinate b = ring[i]
                walls << new Panel(new Xyz(a.x, a.y, 0), new Xyz(a.x, a.y, -9),
                        new Xyz(b.x, b.y, -9), new Xyz(b.x, b.y, 0))
            }
        }
        Waterline.of(new Mesh(walls, [], Mirrors.NONE, true))
    }

    static Geometry box(double length, double width, double x = 0, double y = 0) {
        Outline.rectangle(length, width, x, y).geometry()
    }

    /** With 24 sides. */
    static Geometry round(double diameter, double x = 0, double y = 0) {
        PLANE.createPoint(new Coordinate(x, y)).buffer(diameter / 2, 6)
    }

    /** The example's four columns, 12.5 m square with corners of radius 2 m, at a scale. */
    static Waterline semi(double scale = 1) {
        waterline([-34d, 34d].collectMany { double x ->
            [-33.5d, 33.5d].collect { double y -> box(8.5d * scale, 8.5d * scale, x * scale, y * scale)
                    .buffer(2 * scale, 3) }
        })
    }

    /** Three columns of 12 m about one of 6.5 m, symmetric about y = 0. */
    static Waterline threeColumns() {
        waterline([round(6.5d), round(12, -28.87d, 0), round(12, 14.43d, 25), round(12, 14.43d, -25)])
    }
}
