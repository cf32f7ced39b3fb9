package upwell.input.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import upwell.InputFile;
import upwell.Sha256;
import upwell.UpwellException;

/** Opens files, gzipped or not whatever their name. For text of any size, use {@link Lines}. */
public final class Inputs {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Gzip shrinks a table of numbers at most this many times. A stated length beyond that is taken as damaged. */
    private static final int BEST_PACKING = 20;

    private Inputs() {}

    /**
     * A whole text, with LF for every line ending.
     *
     * @param guessedCodePage whether some of it was not Unicode, and was read as Windows-1252
     */
    public record Text(String content, InputFile file, boolean guessedCodePage) {}

    /** The whole content of a binary file. */
    public static final class Binary {
        private final byte[] content;
        private final InputFile file;

        private Binary(Path path, byte[] content) {
            this.content = content;
            MessageDigest digest = Sha256.digest();
            digest.update(content);
            file = identity(path, digest);
        }

        /** Not a copy. */
        public byte[] content() {
            return content;
        }

        public InputFile file() {
            return file;
        }
    }

    /** Reads a script, or other text within {@link Limits#SCRIPT_BYTES}. */
    public static Text text(Path file) {
        try (Lines lines = Lines.open(file)) {
            StringBuilder content = new StringBuilder();
            while (lines.next()) {
                content.append(lines.text()).append(lines.hasLineEnd() ? "\n" : "");
                Limits.SCRIPT_BYTES.check(file, content.length());
            }
            return new Text(content.toString(), lines.finish(), lines.guessedCodePage());
        }
    }

    public static Binary binary(Path file) {
        long size = 0;
        // Measuring first costs a second unpacking, but takes no memory for a file that is refused.
        try (InputStream in = unpacked(file)) {
            byte[] scratch = new byte[BUFFER_BYTES];
            for (int read = in.read(scratch); read >= 0; read = in.read(scratch)) {
                size += read;
                Limits.BINARY_BYTES.check(file, size);
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
        byte[] content = new byte[(int) size];
        try (InputStream in = unpacked(file)) {
            // In pieces, because the JDK takes as much native memory as one read asks for.
            for (int at = 0; at < size; at += BUFFER_BYTES) {
                int wanted = (int) Math.min(BUFFER_BYTES, size - at);
                if (in.readNBytes(content, at, wanted) < wanted) {
                    throw UpwellException.in(file, "the file changed while it was read. Try again.");
                }
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
        return new Binary(file, content);
    }

    /** Hashes a file that Upwell does not read itself. As for its own inputs, the line endings of text do not count. */
    public static InputFile identify(Path file) {
        for (byte one : head(file, BUFFER_BYTES)) {
            if (one == 0) {
                return binary(file).file();
            }
        }
        try (Lines lines = Lines.open(file).allowNul()) {
            return lines.finish();
        }
    }

    /** The first bytes of the unpacked content, or fewer if it is shorter, for telling formats apart. */
    public static byte[] head(Path file, int bytes) {
        try (InputStream in = unpacked(file)) {
            return in.readNBytes(bytes);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** About how long the unpacked content is, for choosing how much memory to take. A gzip file ends with that. */
    static long likelySize(Path file) {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            long size = channel.size();
            ByteBuffer ends = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
            channel.read(ends.limit(4));
            channel.position(Math.max(0, size - 4)).read(ends.limit(8));
            boolean gzip = ends.getShort(0) == (short) GZIPInputStream.GZIP_MAGIC;
            return gzip ? Math.min(Integer.toUnsignedLong(ends.getInt(4)), BEST_PACKING * size) : size;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The unpacked content, in a stream that supports marks. */
    static InputStream unpacked(Path file) throws IOException {
        FileTrail.willRead(file);
        InputPaths.requireFile(file);
        Limits.UNPACKED_BYTES.check(file, Files.size(file));
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            in.mark(2);
            boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
            in.reset();
            return gzip ? new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES)) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    static UpwellException unreadable(Path file, IOException e) {
        String cause;
        if (e instanceof EOFException || e instanceof ZipException) {
            cause = "the gzip data is damaged or cut off. Copy or download the file again.";
        } else if (e instanceof AccessDeniedException) {
            cause = "you have no permission to read it.";
        } else {
            cause = "cannot be read (" + e.getMessage() + ").";
        }
        return new UpwellException(file + ": " + cause, e);
    }

    static InputFile identity(Path file, MessageDigest digest) {
        return new InputFile(file, HexFormat.of().formatHex(digest.digest()));
    }
}
