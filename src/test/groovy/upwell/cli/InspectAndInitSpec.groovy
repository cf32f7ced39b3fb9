package upwell.cli

import java.nio.file.Path
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

class InspectAndInitSpec extends Specification {
    @Shared @TempDir Path folder
    @Shared Desk desk

    def setupSpec() {
        desk = new Desk(folder)
        desk.write('notes.txt', 'Meeting on Tuesday\n')
    }

    def 'inspect #arguments says #said'() {
        expect:
        desk.upwell('inspect', *arguments.tokenize()).status == status
        (status == 0 ? desk.out : desk.err).contains(said)

        where:
        arguments                                  || status | said
        'data/record.csv'                          || 0      | '1957-09-01'
        'data/*.csv'                               || 0      | 'Wave record: data/*.csv'
        'data/semi'                                || 0      | 'WAMIT'
        'data/semi/semi.4 --set ulen=1'            || 0      | 'WAMIT'
        'data/record.csv --set ulen=1'             || 2      | "no option 'ulen'"
        'data/semi --set ulem=1'                   || 2      | "Did you mean 'ulen'?"
        'data/record.csv --as rao'                 || 2      | 'record.csv'
        'data/record.csv --as waves'               || 2      | 'rao, mesh, jointModel, contours or scatterDiagram'
        'data/recrod.csv'                          || 2      | 'record.csv'
        'notes.txt'                                || 2      | 'no transfer functions, joint model, contours or'
        'data/semi/semi.4 data/semi/semi.6p'       || 2      | 'quote the pattern'
    }

    def 'init overwrites nothing, and then writes nothing'() {
        when:
        desk.upwell('init', '.')

        then:
        desk.status == 2
        desk.err.contains('study.groovy: this file exists')
        desk.read('study.groovy') == Desk.STUDY
        !folder.resolve('example-data').toFile().exists()
    }
}
