package upwell.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import upwell.InputFile;
import upwell.Parallel;
import upwell.Sha256;
import upwell.UpwellException;

/**
 * Streams the lines of a text file, whatever its packing, encoding and line ends, and hashes it in the same pass. The
 * current line is a range of {@link #bytes} in which ASCII is ASCII, so a reader need not make strings.
 */
public final class Lines implements AutoCloseable {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int MOST_REMARKS = 500;
    private static final int LONGEST_REMARK = 10_000;

    private final Path path;
    private final InputStream in;
    private final MessageDigest digest = Sha256.digest();
    private final List<String> remarks = new ArrayList<>();
    private byte[] buffer = new byte[2 * CHUNK_BYTES];
    private int filled;
    private int hashed;
    private int position;
    private int start;
    private int end;
    private int number;
    private long unpackedBytes;
    private boolean hasLineEnd;
    private boolean afterCarriageReturn;
    private boolean again;
    private boolean allowNul;
    private boolean guessedCodePage;

    private Lines(Path path, InputStream in) {
        this.path = path;
        this.in = in;
    }

    public static Lines open(Path file) {
        try {
            InputStream unpacked = Inputs.unpacked(file);
            try {
                return new Lines(file, Encodings.asBytes(unpacked));
            } catch (IOException e) {
                unpacked.close();
                throw e;
            }
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
    }

    /** The lines of UTF-8 text that was made from the file. */
    public static Lines of(Path file, InputStream text) {
        return new Lines(file, text);
    }

    /** Moves to the next line, blank or not; false at the end of the file. */
    public boolean next() {
        if (again) {
            again = false;
            return true;
        }
        if (afterCarriageReturn && (position < filled || fill()) && buffer[position] == '\n') {
            hashed = ++position;
        }
        int at = lineEndFrom(position);
        while (at == filled) {
            int length = at - position;
            if (!fill()) {
                return length > 0 && take(filled, false);
            }
            at = lineEndFrom(position + length);
        }
        return take(at, true);
    }

    /** Moves to the next line that is not blank; false at the end of the file. */
    public boolean nextFilled() {
        while (next()) {
            if (!isBlank()) {
                return true;
            }
        }
        return false;
    }

    /** For a format that pads its text with zero bytes, which otherwise mark a file as binary. */
    public Lines allowNul() {
        allowNul = true;
        return this;
    }

    /** Keeps the current line as something that the file says of itself, for the report. */
    public void remark() {
        if (remarks.size() < MOST_REMARKS) {
            remarks.add(text(start, Math.min(end, start + LONGEST_REMARK)));
        }
    }

    /** Makes the next move stay on this line. */
    public void pushBack() {
        again = true;
    }

    public Path path() {
        return path;
    }

    /** Of the current line, counted from 1. */
    public int number() {
        return number;
    }

    /** About how many lines the file has, if the rest are as long as those so far. */
    public long likelyCount() {
        long taken = unpackedBytes - (filled - position);
        return Inputs.likelySize(path) * number / Math.max(1, taken);
    }

    /** Holds the current line from {@link #start} to {@link #end}, until the next move. */
    public byte[] bytes() {
        return buffer;
    }

    public int start() {
        return start;
    }

    /** Just past the line's last byte, without its line end. */
    public int end() {
        return end;
    }

    /** False only for a last line without one, which may have been cut off. */
    public boolean hasLineEnd() {
        return hasLineEnd;
    }

    private boolean isBlank() {
        for (int at = start; at < end; at++) {
            if ((buffer[at] & 0xFF) > ' ') {
                return false;
            }
        }
        return true;
    }

    public String text() {
        return text(start, end);
    }

    /** A range of {@link #bytes} as UTF-8, or as Windows-1252 where it is not that. */
    public String text(int from, int to) {
        String text = new String(buffer, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(buffer, from, to - from))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            guessedCodePage = true;
            return new String(buffer, from, to - from, Charset.forName("windows-1252"));
        }
    }

    /** Whether some text so far was read as Windows-1252. */
    public boolean guessedCodePage() {
        return guessedCodePage;
    }

    /** A mistake on the current line. */
    public UpwellException error(String cause) {
        return UpwellException.at(path, number, cause);
    }

    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** Reads to the end and gives the hash. Call it once. */
    public InputFile finish() {
        while (next()) {
            // Every line goes through the digest.
        }
        hashUpTo(filled);
        return Inputs.identity(path, digest).withRemarks(remarks);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw Inputs.unreadable(path, e);
        }
    }

    private int lineEndFrom(int from) {
        byte[] bytes = buffer;
        int limit = filled;
        for (int at = from; at < limit; at++) {
            int value = bytes[at] & 0xFF;
            if (value <= '\r') {
                if (value == '\n' || value == '\r') {
                    return at;
                }
                if (value == 0 && !allowNul) {
                    throw UpwellException.at(
                            path,
                            number + 1L,
                            "this is binary data, where text was expected. Check that it is the right file, and whole.");
                }
            }
        }
        return limit;
    }

    private boolean take(int lineEnd, boolean ended) {
        requireShortLine(lineEnd - position);
        Limits.LINES.check(path, ++number);
        start = position;
        end = lineEnd;
        hasLineEnd = ended;
        position = ended ? lineEnd + 1 : lineEnd;
        afterCarriageReturn = ended && buffer[lineEnd] == '\r';
        if (afterCarriageReturn) {
            buffer[lineEnd] = '\n';
            hashUpTo(position);
        }
        return true;
    }

    /** Keeps the unfinished line and reads more after it. */
    private boolean fill() {
        Parallel.stopIfCancelled();
        hashUpTo(position);
        filled -= position;
        requireShortLine(filled);
        System.arraycopy(buffer, position, buffer, 0, filled);
        position = 0;
        hashed = 0;
        start = 0;
        end = 0;
        if (buffer.length - filled < CHUNK_BYTES) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        try {
            int read = in.read(buffer, filled, CHUNK_BYTES);
            if (read < 0) {
                return false;
            }
            filled += read;
            unpackedBytes += read;
            Limits.UNPACKED_BYTES.check(path, unpackedBytes);
            return true;
        } catch (IOException e) {
            Parallel.stopIfCancelled();
            throw Inputs.unreadable(path, e);
        }
    }

    private void hashUpTo(int to) {
        digest.update(buffer, hashed, to - hashed);
        hashed = to;
    }

    private void requireShortLine(int length) {
        if (length > Limits.LINE_BYTES.most()) {
            throw UpwellException.at(path, number + 1L, Limits.LINE_BYTES.refusal());
        }
    }
}
