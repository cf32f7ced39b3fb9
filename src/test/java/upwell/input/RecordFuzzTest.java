package upwell.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static upwell.input.Fuzzer.ROUNDS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import upwell.input.seatables.TableInspections;
import upwell.input.seatables.TableOptions;

/** Damaged files give a result or a message that names the file: never a crash, a hang or NaN. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RecordFuzzTest {
    private final Fuzzer fuzzer = new Fuzzer();

    @TempDir
    Path folder;

    static List<String> texts() {
        return List.of("""
                # A record
                time,hs,tp,dir,hs_sea,tp_sea,dir_sea,hs_swell,tp_swell,dir_swell,wind_speed,wind_dir
                1999-12-31T21:00,7.1,12.3,270,6.9,12.3,272,1.6,16.4,300,21,265
                2000-01-01 01:00:00+01:00,2.0,10.2,257,0.1,0,220,2.0,10.2,257,,
                2000-01-01T03:00,2.1,10.2,257,0.5,4.7,287,2.0,10.2,257,4.7,279
                """, """
                Site 4;;
                Date;Time;"Hs [m]";Tz;Dir
                ;;m;s;deg
                13.02.2001;21:00;"2,5";7,0;10
                14.02.2001;00:00;2,6;7,1;350
                """, """
                #YY  MM DD hh mm WDIR WSPD WVHT   DPD   APD MWD  TIDE
                #yr  mo dy hr mn degT m/s     m   sec   sec degT   ft
                2019 04 02 13 20 120  1.0   1.5    MM    MM 261    MM
                2019 04 02 13 10 120  1.0   1.5    15    MM  MM
                2019 04 02 12 10 999 99.0  0.00  0.00 99.00 999 99.00
                2019 04 02 11 10 200  3.0  1.90 12.00  6.00 099 99.00
                """, """
                 LATITUDE: 67.05, LONGITUDE: 7.00
                             TOTAL SEA        WIND SEA       SWELL
                YEAR M D H  HS   TP  TM DIRP  HS   TP DIRP  HS   TP DIRP
                1970 3 4 0 2.5 10.2 7.0 272. 1.5  6.3 257. 2.0 10.2 287.
                1970 3 4 3 2.0 10.2 7.0 272. 0.1  0.0 220. 2.0 10.2 287.
                """, """
                #NORA3;LONGITUDE:1.3;LATITUDE:53.3
                #Variable_name;standard_name;long_name;units
                #thq;sea_surface_wave_to_direction;Mean;degree
                time [hours since 2000-01-01],hs,tp,thq
                0,2,9,90
                1,2,9,95
                """);
    }

    @ParameterizedTest
    @MethodSource("texts")
    void textRecords(String text) throws IOException {
        Fuzzer.fuzz(folder, ROUNDS, text.getBytes(ISO_8859_1), fuzzer::mutate, RecordFuzzTest::inspectRecord);
    }

    @Test
    void packedAndWideText() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(texts().get(0).getBytes(ISO_8859_1));
        }
        Fuzzer.fuzz(folder, ROUNDS / 3, packed.toByteArray(), fuzzer::mutate, RecordFuzzTest::inspectRecord);
        Fuzzer.fuzz(folder, ROUNDS / 3, texts().get(0).getBytes(UTF_16), fuzzer::mutate, RecordFuzzTest::inspectRecord);
    }

    @ParameterizedTest
    @ValueSource(strings = {"point-nc3", "point-nc5", "point-nc4"})
    void netCdf(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("netcdf/" + name + ".nc")) {
            Fuzzer.fuzz(
                    folder,
                    name.endsWith("4") ? ROUNDS / 3 : ROUNDS,
                    in.readAllBytes(),
                    fuzzer::overwrite,
                    RecordFuzzTest::inspectRecord);
        }
    }

    @Test
    void jointModels() throws IOException {
        String text = """
                direction,probability,scale,shape,location,a1,a2,a3,b1,b2,b3
                90,0.25,2.1,1.4,0.7,1.3,0.7,0.24,0.001,0.06,0.2
                270,0.75,2.4,1.3,0.6,1.5,0.65,0.26,0.001,0.08,0.23
                """;
        Fuzzer.fuzz(
                folder,
                ROUNDS,
                text.getBytes(ISO_8859_1),
                fuzzer::mutate,
                file -> JointModels.inspect(file, TableOptions.NONE));
    }

    @Test
    void contours() throws IOException {
        String text = """
                Contours, coming from
                ,100 years,,10000 years,
                Direction,Hs [m],Tp,Hs [m],Tp
                240,10.5,11.5,13.5,13.5
                240,15.5,17.5,19.5,19.5
                240,12.5,20.5,16.5,22.5
                255-285,9,12,-,-
                """;
        Fuzzer.fuzz(
                folder,
                ROUNDS,
                text.getBytes(ISO_8859_1),
                fuzzer::mutate,
                file -> TableInspections.contours(file, TableOptions.NONE));
    }

    @Test
    void scatterDiagrams() throws IOException {
        String matrix = """
                Sector 240
                Hs/Tp,<8,8-10,10-12,12+,Sum
                1.5,9000,12000,3000,500,24500
                2.5,2000,11000,4000,1000,18000
                3.5,-,2500,3500,1000,7000
                Total,11000,25500,10500,2500,49500
                """;
        String list = "dir,hs_from,hs_to,tz,%\n0,1,2,7,40.5\n0,2,3,9,9.5\n180,1,2,7,30\n180,2,3,9,20\nSum,,,,100\n";
        for (String text : List.of(matrix, list)) {
            Fuzzer.fuzz(
                    folder,
                    ROUNDS,
                    text.getBytes(ISO_8859_1),
                    fuzzer::mutate,
                    file -> TableInspections.scatterDiagram(file, TableOptions.NONE));
        }
    }

    @Test
    void workbooks() throws IOException {
        Path clean = folder.resolve("clean.xlsx");
        try (OutputStream out = Files.newOutputStream(clean);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Waves");
            for (int column = 0; column < 3; column++) {
                sheet.value(0, column, List.of("time", "hs", "tp").get(column));
                sheet.value(1, column, List.of(36925.875, 2.0, 9.0).get(column));
            }
            sheet.style(1, 0).format("yyyy-mm-dd hh:mm").set();
        }
        Fuzzer.fuzz(folder, ROUNDS / 10, Files.readAllBytes(clean), fuzzer::overwrite, RecordFuzzTest::inspectRecord);
        Fuzzer.fuzz(
                folder,
                ROUNDS / 3,
                Files.readAllBytes(clean),
                bytes -> withMutatedSheet(clean),
                RecordFuzzTest::inspectRecord);
    }

    private static Inspection inspectRecord(Path file) {
        return WaveRecords.inspect(file, RecordOptions.NONE);
    }

    private byte[] withMutatedSheet(Path clean) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(clean.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : zip.stream().toList()) {
                byte[] content = zip.getInputStream(entry).readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().endsWith("sheet1.xml") ? fuzzer.mutate(content) : content);
            }
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        return bytes.toByteArray();
    }
}
