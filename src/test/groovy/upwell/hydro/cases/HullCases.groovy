package upwell.hydro.cases

import java.nio.file.Files
import java.nio.file.Path
import upwell.Numbers
import upwell.Shared

/** Every hull with known results. As a program it solves them in full, and prints the table of docs/validation.md. */
final class HullCases {
    /** By the words of the table. Each takes a folder to work in, and whether to solve every period. */
    static final Map<String, Closure<List<Agreement>>> OWN = [
            'One column: MacCamy and Fuchs'            : { new ElevationCases(*it).maccamyFuchs() },
            'Four columns: Linton and Evans'           : { new ElevationCases(*it).lintonEvans() },
            'MSS semi-submersible: HAMS, the same mesh': { new ElevationCases(*it).hams() },
    ]

    /** These read other people's files. */
    static final Map<String, Closure<List<Agreement>>> SHARED = [
            'Hemisphere: Hulme'                           : { new LoadCases(*it).hemisphere() },
            'Moving cylinder: WAMIT, the same mesh'       : { new ElevationCases(*it).movingCylinder() },
            'WEC-Sim cylinder: WAMIT, the same mesh'      : { new LoadCases(*it).wecSimCylinder() },
            'VolturnUS-S: WAMIT, the same mesh'           : { new LoadCases(*it).volturnus() },
            'OC4 semi-submersible: WAMIT, another mesh'   : { new LoadCases(*it).oc4() },
            'MSS from its dimensions: higher-order WAMIT' : { new LoadCases(*it).mssFromDimensions() },
    ]

    /** So does this, which takes too long for a test. */
    static final Map<String, Closure<List<Agreement>>> SLOW = [
            'MSS on a fine mesh: higher-order WAMIT': { new LoadCases(*it).mssOnFineMesh() },
    ]

    static final Map<String, Closure<List<Agreement>>> EXAMPLE = [
            'The example from its dimensions: its files, from 12,252 panels': { new ElevationCases(*it).example() },
    ]

    /** An argument limits it to the cases whose names hold that text. */
    static void main(String[] arguments) {
        Path folder = Files.createTempDirectory('hulls')
        boolean holds = true
        println '| Hull and reference | Quantity | Allowed | Found | Largest for |\n|---|---|---|---|---|'
        try {
            (OWN + SHARED + SLOW + EXAMPLE).each { name, work ->
                if (arguments && !arguments.any { name.contains(it) }) {
                    return
                }
                if (!Shared.present() && (SHARED + SLOW).containsKey(name)) {
                    println "| $name | Skipped: it needs ../shared | | | |"
                    return
                }
                work([folder, true]).eachWithIndex { found, row ->
                    holds &= found.holds()
                    println "| ${row == 0 ? name : ''} | ${found.quantity()} | ${Numbers.plain(found.allowed())} | " +
                            "${Numbers.significant(found.error(), 2)}${found.holds() ? '' : ' FAILS'} | " +
                            "${found.where()} |"
                }
            }
        } finally {
            folder.toFile().deleteDir()
        }
        System.exit(holds ? 0 : 1)
    }
}
