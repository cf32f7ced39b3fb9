package upwell.report.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** The list of the files that a run wrote, each with a checksum. It tells them from a user's own. */
final class Manifest {
    private static final String HEADER =
            "# Upwell wrote these files. The next run replaces those that are unchanged.\n";

    private Manifest() {}

    static String text(SortedMap<String, String> checksums) {
        StringBuilder text = new StringBuilder(HEADER);
        checksums.forEach((name, checksum) -> text.append(checksum + " " + name + "\n"));
        return text.toString();
    }

    /** Checksums by name. A line that could not be a run's own file is passed over. */
    static SortedMap<String, String> read(Path manifest) throws IOException {
        SortedMap<String, String> checksums = new TreeMap<>();
        if (Files.isRegularFile(manifest)) {
            String text = new String(Files.readAllBytes(manifest), StandardCharsets.UTF_8);
            for (String line : text.lines().toList()) {
                int space = line.indexOf(' ');
                String name = line.substring(space + 1);
                if (space > 0 && !line.startsWith("#") && isInside(name)) {
                    checksums.put(name, line.substring(0, space));
                }
            }
        }
        return checksums;
    }

    static String checksum(byte[] content) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return checksum(checksum, content.length);
    }

    static String checksum(CRC32 ofContent, long size) {
        return Long.toHexString(ofContent.getValue()) + "-" + size;
    }

    /** Also true of a text file that git has checked out with CRLF. */
    static boolean matches(Path file, String checksum) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        CRC32 found = new CRC32();
        try (InputStream content = new CheckedInputStream(Files.newInputStream(file), found)) {
            long size = content.transferTo(OutputStream.nullOutputStream());
            return checksum(found, size).equals(checksum)
                    || (size <= 1 << 28 && checksum(withLineFeeds(file)).equals(checksum));
        }
    }

    private static byte[] withLineFeeds(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1)
                .replace("\r\n", "\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static boolean isInside(String name) {
        String[] parts = name.split("/", -1);
        for (String part : parts) {
            if (part.isEmpty() || part.startsWith(".") || !part.codePoints().allMatch(SafeFileNames::allowed)) {
                return false;
            }
        }
        return parts.length <= 2;
    }
}
