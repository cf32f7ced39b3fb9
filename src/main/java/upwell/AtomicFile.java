package upwell;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes one file so that it holds either what it held before or all of the new content. */
@Internal
public final class AtomicFile {
    private AtomicFile() {}

    /** In UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Makes missing folders. A link is written through, not replaced. */
    public static void write(Path file, byte[] content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw UpwellException.in(file, "this is a folder or a device. Name a file to write");
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path folder = target.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            replace(target, content);
        } catch (IOException e) {
            throw new UpwellException(file + ": cannot write the file: " + reason(e), e);
        }
    }

    /** The same, in a folder that exists, for a caller that explains failures itself. */
    public static void replace(Path target, byte[] content) throws IOException {
        // Threads and processes write to one folder at the same moment, so a name from the clock would not be unique.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path partial = target.resolveSibling(".upwell-" + unique + ".partial");
        try {
            Files.write(partial, content, StandardOpenOption.CREATE_NEW);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Why writing failed. Many of the JDK's own messages are only a path. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied, or another program has a file open";
        }
        if (failure instanceof FileAlreadyExistsException e) {
            return e.getFile() + " is a file, where a folder is needed";
        }
        if (failure instanceof NoSuchFileException e) {
            return e.getFile() + " cannot be found or made";
        }
        if (failure instanceof FileSystemException e && e.getReason() != null) {
            return e.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
