package upwell.report.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import upwell.AtomicFile;

/**
 * Exchanges one run's files for another's by renaming alone. The folder itself cannot be swapped, since it may hold a
 * user's files. So all the earlier files move out before any new one moves in, and the three that describe the whole
 * run leave first and arrive last: the folder never mixes two runs, and is complete whenever it has summary.csv. While
 * the list named "pending" exists the exchange can be undone, by this run or, after a kill, by the next.
 */
final class OutputTransaction {
    /** Renames a file. Tests put a failing one in its place. */
    @FunctionalInterface
    interface Mover {
        void move(Path from, Path to) throws IOException;
    }

    private static final String RUN_MANIFEST = "files";
    private static final Comparator<String> ARRIVAL = Comparator.comparingInt(
            name -> List.of(RunFiles.REPORT, RunFiles.RESULTS, RunFiles.SUMMARY).indexOf(name));

    private final Path folder;
    private final String manifest;
    private final Mover mover;
    private final Path fresh;
    private final Path old;
    private final Path pending;

    OutputTransaction(Path folder) {
        this(folder, RUN_MANIFEST);
    }

    /** Commands that list their files under different names can share a folder, and leave each other's alone. */
    OutputTransaction(Path folder, String manifest) {
        this(folder, manifest, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    OutputTransaction(Path folder, Mover mover) {
        this(folder, RUN_MANIFEST, mover);
    }

    private OutputTransaction(Path folder, String manifest, Mover mover) {
        this.folder = folder;
        this.manifest = manifest;
        this.mover = mover;
        fresh = work().resolve("new");
        old = work().resolve("old");
        pending = work().resolve("pending");
    }

    Path work() {
        return folder.resolve(".upwell");
    }

    Path manifest() {
        return work().resolve(manifest);
    }

    /** Where a file waits, under a name that does not look finished. */
    Path staged(String name) {
        return fresh.resolve(name + ".partial");
    }

    /**
     * Makes the exchange. Ctrl-C waits for it.
     *
     * @param incoming the checksums of the staged files, by name
     * @param cleared the names that no other file may keep: those of the incoming files, and perhaps more
     * @return for each other file that was in the way, its new name
     */
    SortedMap<String, String> run(List<String> outgoing, SortedMap<String, String> incoming, Set<String> cleared)
            throws IOException {
        Thread waiter = new Thread(this::awaitExchange, "upwell-outputs");
        Runtime.getRuntime().addShutdownHook(waiter);
        try {
            return exchange(outgoing, incoming, cleared);
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(waiter);
            } catch (IllegalStateException exiting) {
                // The hook is running, and returns now that the exchange is over.
            }
        }
    }

    /** Undoes an exchange that did not finish, and clears the working files. */
    void settle() throws IOException {
        if (Files.exists(pending)) {
            SortedMap<String, String> incoming = Manifest.read(pending);
            for (String name : inOrder(incoming.keySet(), ARRIVAL.reversed())) {
                if (!Files.exists(staged(name))
                        && Manifest.matches(folder.resolve(name), incoming.getOrDefault(name, ""))) {
                    move(folder.resolve(name), staged(name));
                    pruneFolderOf(name);
                }
            }
            List<String> earlier = tree(old).stream()
                    .filter(path -> !path.equals(old) && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .map(path -> old.relativize(path).toString())
                    .toList();
            for (String name : inOrder(earlier, ARRIVAL)) {
                boolean taken = Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
                move(old.resolve(name), folder.resolve(taken ? spareName(name) : name));
            }
            Files.delete(pending);
        }
        for (Path working : List.of(fresh, old)) {
            for (Path path : tree(working)) {
                Files.delete(path);
            }
        }
    }

    /** Returns once the exchange, which holds the same monitor, is over. */
    private synchronized void awaitExchange() {}

    private synchronized SortedMap<String, String> exchange(
            List<String> outgoing, SortedMap<String, String> incoming, Set<String> cleared) throws IOException {
        AtomicFile.replace(pending, Manifest.text(incoming).getBytes(StandardCharsets.UTF_8));
        for (String name : inOrder(outgoing, ARRIVAL.reversed())) {
            move(folder.resolve(name), old.resolve(name));
        }
        SortedMap<String, String> kept = new TreeMap<>();
        for (String name : inOrder(cleared, ARRIVAL.reversed())) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                if (!Manifest.matches(folder.resolve(name), incoming.getOrDefault(name, ""))) {
                    kept.put(name, spareName(name));
                }
                move(folder.resolve(name), old.resolve(name));
            }
        }
        for (String name : inOrder(incoming.keySet(), ARRIVAL)) {
            move(staged(name), folder.resolve(name));
        }
        for (String name : kept.keySet()) {
            move(old.resolve(name), folder.resolve(kept.getOrDefault(name, name)));
        }
        mover.move(pending, manifest());
        for (String name : outgoing) {
            if (!incoming.containsKey(name)) {
                pruneFolderOf(name);
            }
        }
        return kept;
    }

    private String spareName(String name) {
        String spare = name + ".bak";
        for (int n = 2; Files.exists(folder.resolve(spare), LinkOption.NOFOLLOW_LINKS); n++) {
            spare = name + "." + n + ".bak";
        }
        return spare;
    }

    private void move(Path from, Path to) throws IOException {
        Path parent = to.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        mover.move(from, to);
    }

    /** Deleting a folder succeeds only when it is empty. */
    private void pruneFolderOf(String name) {
        if (name.contains("/")) {
            folder.resolve(name.substring(0, name.indexOf('/'))).toFile().delete();
        }
    }

    private static List<String> inOrder(Collection<String> names, Comparator<String> order) {
        return names.stream().sorted(order).toList();
    }

    /** A folder and all that is in it, each entry before the folder that holds it. Links are not followed. */
    private static List<Path> tree(Path top) throws IOException {
        if (!Files.exists(top, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.walk(top)) {
            return entries.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
