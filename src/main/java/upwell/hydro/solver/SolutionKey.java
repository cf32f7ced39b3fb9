package upwell.hydro.solver;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import upwell.Physics;
import upwell.Sha256;
import upwell.hydro.mesh.Mirrors;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;
import upwell.stats.GaussRule;
import upwell.stats.Vectors;

/**
 * The hash of all that a stored solution depends on. That includes the solver's own compiled code, so that no change to
 * it can leave a stale solution in use.
 */
final class SolutionKey {
    /** The classes whose code decides the stored numbers. A test holds the list complete. */
    static final List<Class<?>> SOLVER = List.of(
            BedCorrection.class,
            Bessel.class,
            BilinearTable.class,
            BlockUpdate.class,
            Boundary.class,
            ComplexLu.class,
            ComplexVector.class,
            Folded.class,
            FrequencyChoice.class,
            GaussRule.class,
            IncidentWave.class,
            Influence.class,
            Logarithm.class,
            Mirrors.class,
            NearSurfacePairs.class,
            PackedFlow.class,
            Panel.class,
            PanelIntegrals.class,
            PanelMethod.class,
            Parities.class,
            Patch.class,
            Physics.class,
            Positions.class,
            Potentials.class,
            RankineInfluence.class,
            TrappedWaves.class,
            Vectors.class,
            WaveIntegral.class,
            WaveIntegralTable.class,
            WaveSource.class,
            Xyz.class);

    private static final SolutionKey CODE = new SolutionKey(code());

    private final byte[] hash;

    private SolutionKey(byte[] hash) {
        this.hash = hash;
    }

    /** Of these patches in water of this depth, with waves from these headings. */
    static SolutionKey of(List<Patch> patches, Mirrors mirrors, double depth, double[] headings) {
        int panels = patches.stream().mapToInt(patch -> patch.panels().size()).sum();
        double[] numbers = new double[patches.size() + 12 * panels];
        int at = 0;
        for (Patch patch : patches) {
            numbers[at++] =
                    patch.lid() ? -patch.panels().size() : patch.panels().size();
            for (Panel panel : patch.panels()) {
                for (Xyz corner : panel.corners()) {
                    numbers[at++] = corner.x();
                    numbers[at++] = corner.y();
                    numbers[at++] = corner.z();
                }
            }
        }
        return CODE.and("patches", numbers)
                .and("mirrors", mirrors.x() ? 1 : 0, mirrors.y() ? 1 : 0)
                .and("depth", depth)
                .and("headings", headings);
    }

    /** The key of something that depends on all that this one does, and on these numbers too. */
    SolutionKey and(String what, double... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
        bytes.asDoubleBuffer().put(numbers);
        MessageDigest digest = Sha256.digest();
        digest.update(hash);
        digest.update((what + ":").getBytes(StandardCharsets.UTF_8));
        return new SolutionKey(digest.digest(bytes.array()));
    }

    /** In hexadecimal. */
    @Override
    public String toString() {
        return HexFormat.of().formatHex(hash);
    }

    private static byte[] code() {
        List<Class<?>> classes = new ArrayList<>();
        SOLVER.forEach(outer -> classes.addAll(List.of(outer.getNestMembers())));
        classes.sort((a, b) -> a.getName().compareTo(b.getName()));
        MessageDigest digest = Sha256.digest();
        for (Class<?> type : classes) {
            try (InputStream code =
                    type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                digest.update(code.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return digest.digest();
    }
}
