package upwell.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import upwell.UpwellException;

/** Damages a file in the same random ways on every run, and holds a reader to a result or a message. */
final class Fuzzer {
    /** For a longer search: -Dfuzz=20000. */
    static final int ROUNDS = Integer.getInteger("fuzz", 300);

    private static final List<String> SCRAPS = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "#",
            "-",
            ".",
            ":",
            "/",
            "+",
            "0",
            "99",
            "e99",
            "1e308",
            "NaN",
            "\0",
            "99999999999999999999",
            "(",
            "[ft]",
            "hs",
            "MM",
            "\377",
            "T",
            "%",
            " since ");

    private final Random random = new Random(1);

    /** An inspection reads the file and then formats every range, which refuses NaN. */
    static void fuzz(
            Path folder, int rounds, byte[] clean, UnaryOperator<byte[]> damage, Function<Path, Inspection> reader)
            throws IOException {
        Path file = folder.resolve("input");
        assertFalse(reader.apply(Files.write(file, clean)).items().isEmpty());
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] damaged = damage.apply(clean);
            Files.write(file, damaged);
            try {
                assertFalse(reader.apply(file).items().isEmpty());
            } catch (UpwellException e) {
                assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("round " + round + ":\n" + new String(damaged, ISO_8859_1), e);
            }
        }
        assertTrue(refused > 0, "the damage was too mild to test anything");
    }

    byte[] mutate(byte[] clean) {
        StringBuilder text = new StringBuilder(new String(clean, ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 60));
            String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 3, 4 -> text.insert(at, scrap);
                case 5 -> text.replace(at, end, scrap);
                default -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    /** Keeps the offsets of a binary file, so that the damage gets past its first check. */
    byte[] overwrite(byte[] clean) {
        byte[] bytes = Arrays.copyOf(clean, random.nextInt(10) == 0 ? random.nextInt(clean.length) : clean.length);
        for (int edits = 1 + random.nextInt(4); edits > 0 && bytes.length > 0; edits--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : random.nextInt(3) - 1);
        }
        return bytes;
    }
}
