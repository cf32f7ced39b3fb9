package upwell.report.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import upwell.AtomicFile;
import upwell.Notice;
import upwell.Parallel;
import upwell.UpwellException;

/** A folder whose results are being replaced. Nothing that a user sees changes before {@link #commit}. */
final class OutputFolder implements AutoCloseable {
    /** Writes the bytes of a file. */
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream file) throws IOException;
    }

    private final Path folder;
    private final OutputTransaction transaction;
    private final FileChannel lock;
    private final SortedMap<String, String> staged = new TreeMap<>();
    private final Set<String> cleared = new TreeSet<>();
    private boolean committed;

    private OutputFolder(Path folder, OutputTransaction transaction, FileChannel lock) {
        this.folder = folder;
        this.transaction = transaction;
        this.lock = lock;
    }

    /**
     * Replaces the results in a folder with those that the code stages, whole or not at all.
     *
     * @param inputs the files that the study reads, which are never replaced
     */
    static RunFiles.Written replace(
            Path folder, OutputTransaction transaction, List<Path> inputs, Consumer<OutputFolder> staging) {
        try (OutputFolder output = open(folder, transaction)) {
            staging.accept(output);
            Parallel.stopIfCancelled();
            return new RunFiles.Written(List.copyOf(output.staged.keySet()), List.copyOf(output.commit(inputs)));
        } catch (UncheckedIOException e) {
            throw failure(folder, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    /** Makes the folder if need be, and undoes what a killed run left unfinished. */
    static OutputFolder open(Path folder, OutputTransaction transaction) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        requireFolderOrNothing(transaction.work());
        Files.createDirectories(transaction.work());
        FileChannel lock = FileChannel.open(
                transaction.work().resolve("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
        try {
            if (!acquire(lock)) {
                throw UpwellException.in(
                        folder, "another run is writing here. Wait for it to end, or choose another output folder");
            }
            transaction.settle();
            return new OutputFolder(folder, transaction, lock);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** May be called on several threads. The name has forward slashes. */
    void stage(String name, byte[] content) {
        stage(name, file -> file.write(content));
    }

    /** The same for a file that is too large to hold in memory. */
    void stage(String name, Content content) {
        try {
            Path partial = transaction.staged(name);
            Files.createDirectories(Objects.requireNonNull(partial.getParent()));
            CRC32 checksum = new CRC32();
            try (OutputStream file =
                    new CheckedOutputStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), checksum)) {
                content.writeTo(file);
            }
            synchronized (staged) {
                staged.put(name, Manifest.checksum(checksum, Files.size(partial)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Has a file of this name set aside, if there is one, since a reader would take it for one of the results. */
    void clear(String name) {
        cleared.add(name);
    }

    /**
     * Puts the staged files in the place of the earlier run's, and says what it did with files that were not its own.
     */
    private List<Notice> commit(List<Path> inputs) throws IOException {
        cleared.addAll(staged.keySet());
        List<Notice> notices = new ArrayList<>();
        SortedMap<String, String> earlier = Manifest.read(transaction.manifest());
        List<String> outgoing = new ArrayList<>();
        for (String name : earlier.keySet()) {
            Path file = folder.resolve(name);
            if (name.contains("/") && Files.isSymbolicLink(folder.resolve(name.substring(0, name.indexOf('/'))))) {
                continue;
            }
            if (Manifest.matches(file, earlier.getOrDefault(name, "")) && !isAmong(file, inputs)) {
                outgoing.add(name);
            } else if (Files.exists(file) && !cleared.contains(name)) {
                notices.add(Notice.warning(name + " is from an earlier run. It was kept, since it has been changed "
                        + "or is read by the study."));
            }
        }
        for (String name : cleared) {
            requirePlaceFor(name, inputs);
        }
        transaction
                .run(outgoing, staged, cleared)
                .forEach((name, copy) -> notices.add(
                        Notice.warning(name + " was not as Upwell wrote it, so it was kept as " + copy + ".")));
        committed = true;
        return notices;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            transaction.settle();
        } catch (IOException e) {
            // After a commit only working files are left, and the next run clears them.
            if (!committed) {
                throw e;
            }
        }
    }

    private void requirePlaceFor(String name, List<Path> inputs) throws IOException {
        Path file = folder.resolve(name);
        if (name.contains("/")) {
            requireFolderOrNothing(folder.resolve(name.substring(0, name.indexOf('/'))));
        }
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            throw UpwellException.in(file, "a folder stands where a result must go. Choose another output folder");
        }
        if (isAmong(file, inputs)) {
            throw UpwellException.in(
                    file, "the study reads this file, and a result would replace it. Choose another output folder");
        }
    }

    private static boolean isAmong(Path file, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (String.valueOf(input.getFileName()).equalsIgnoreCase(String.valueOf(file.getFileName()))
                    && Files.exists(file)
                    && Files.exists(input)
                    && Files.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }

    /** A link could lead out of the output folder. */
    private static void requireFolderOrNothing(Path path) {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            throw UpwellException.in(
                    path,
                    "a file or link stands where the results need a folder. Move it, or choose another output folder");
        }
    }

    private static UpwellException failure(Path folder, IOException cause) {
        return new UpwellException(
                folder + ": cannot write the results: " + AtomicFile.reason(cause)
                        + ". Any earlier results there are kept",
                cause);
    }

    private static boolean acquire(FileChannel lock) {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException noLocks) {
            // Some network drives have no locks. That is no reason to refuse the results.
            return true;
        }
    }
}
