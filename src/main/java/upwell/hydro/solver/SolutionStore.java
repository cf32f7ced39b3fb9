package upwell.hydro.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;
import upwell.AtomicFile;

/**
 * Keeps solutions between runs, one file to a key. A file ends in a checksum of its key and its numbers, so one that is
 * damaged, cut short or renamed counts as missing. The store only saves time: what cannot be written is kept in memory
 * while there is room, and several processes may share a folder.
 */
public final class SolutionStore {
    /** Keeps nothing. */
    public static final SolutionStore NONE = new SolutionStore(null, 0);

    private static final long CAPACITY = 2_000_000_000L;
    private static final String SUFFIX = ".solution";

    /** Nothing else in the folder is ever deleted. */
    private static final Pattern OWN_FILES = Pattern.compile("[0-9a-f]{64}\\.solution|\\.upwell-[0-9a-f]+\\.partial");

    private record Entry(Path file, long bytes, FileTime used) {}

    private final @Nullable Path folder;
    private final long capacity;
    private final Map<String, SoftReference<float[]>> unwritten = new ConcurrentHashMap<>();
    private final AtomicLong bytesUntilPruning = new AtomicLong();

    SolutionStore(@Nullable Path folder, long capacity) {
        this.folder = folder;
        this.capacity = capacity;
    }

    /** The folder is made when it is first needed. Beyond 2 GB, the solutions that were used longest ago are deleted. */
    public static SolutionStore in(Path folder) {
        return new SolutionStore(folder, CAPACITY);
    }

    /** Writes no files. */
    public static SolutionStore inMemory() {
        return new SolutionStore(null, CAPACITY);
    }

    Optional<float[]> find(SolutionKey key) {
        return Optional.ofNullable(unwritten.get(key.toString()))
                .map(SoftReference::get)
                .or(() -> folder == null ? Optional.empty() : read(folder.resolve(key + SUFFIX), key));
    }

    /** The caller must not change the numbers afterwards. */
    void keep(SolutionKey key, float[] numbers) {
        if (capacity > 0 && (folder == null || !write(folder, key, numbers))) {
            unwritten.put(key.toString(), new SoftReference<>(numbers));
        }
    }

    private static Optional<float[]> read(Path file, SolutionKey key) {
        ByteBuffer bytes;
        try {
            bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException missing) {
            return Optional.empty();
        }
        int length = bytes.limit() - Long.BYTES;
        if (length < 0 || bytes.getLong(length) != checksum(key, bytes.array(), length)) {
            return Optional.empty();
        }
        float[] numbers = new float[length / Float.BYTES];
        bytes.asFloatBuffer().get(numbers);
        file.toFile().setLastModified(Instant.now().toEpochMilli());
        return Optional.of(numbers);
    }

    private boolean write(Path into, SolutionKey key, float[] numbers) {
        int length = Float.BYTES * numbers.length;
        ByteBuffer bytes = ByteBuffer.allocate(length + Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(numbers);
        bytes.putLong(length, checksum(key, bytes.array(), length));
        try {
            Files.createDirectories(into);
            if (bytesUntilPruning.addAndGet(-length) < 0) {
                bytesUntilPruning.set(capacity / 10);
                prune(into);
            }
            AtomicFile.replace(into.resolve(key + SUFFIX), bytes.array());
            return true;
        } catch (IOException | UncheckedIOException unwritable) {
            return false;
        }
    }

    /** Two checksums of different polynomials, which together miss one random fault in 2⁶⁴. */
    private static long checksum(SolutionKey key, byte[] bytes, int length) {
        long both = 0;
        for (Checksum checksum : List.of(new CRC32(), new CRC32C())) {
            checksum.update(key.toString().getBytes(StandardCharsets.US_ASCII));
            checksum.update(bytes, 0, length);
            both = (both << 32) | checksum.getValue();
        }
        return both;
    }

    private void prune(Path within) throws IOException {
        List<Entry> entries = new ArrayList<>();
        try (Stream<Path> files = Files.list(within)) {
            files.filter(file ->
                            OWN_FILES.matcher(file.getFileName().toString()).matches())
                    .forEach(file -> entry(file).ifPresent(entries::add));
        }
        entries.sort(Comparator.comparing(Entry::used).reversed());
        long bytes = 0;
        for (Entry entry : entries) {
            bytes += entry.bytes;
            if (bytes > capacity) {
                Files.deleteIfExists(entry.file);
            }
        }
    }

    /** Empty if another process has just deleted or renamed the file. */
    private static Optional<Entry> entry(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(new Entry(file, attributes.size(), attributes.lastModifiedTime()));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
