package upwell.hydro.solver

import java.util.concurrent.CancellationException
import spock.lang.Specification

class ComplexLuSpec extends Specification {
    def 'it finds the #count known solutions of #size equations whose diagonal is zero'() {
        given:
        def random = new Random(size)
        def noise = { double scale ->
            new ComplexVector(size).tap { v ->
                size.times { v.set(it, scale * random.nextGaussian(), scale * random.nextGaussian()) }
            }
        }
        def columns = (0..<size).collect { j ->
            noise(0.3 / Math.sqrt(size)).tap { it.set(j, 0, 0) }.tap { it.set((j + 7) % size, 1, -2) }
        }
        def known = (1..count).collect { noise(1) }
        def sides = known.collect { x ->
            new ComplexVector(size).tap { b -> size.times { b.addScaled(x.re[it], x.im[it], columns[it], 0, size) } }
        }

        when:
        ComplexLu.solve(columns as ComplexVector[], sides as ComplexVector[])

        then:
        Bodies.misfit(sides.collect { [it.re, it.im] }.flatten(), known.collect { [it.re, it.im] }.flatten()) < 3e-6

        where: 'the sizes lie on both sides of a whole block, and the last has wider blocks'
        [size, count] << [[1, 2, 23, 24, 25, 48, 49, 130], [1, 2, 3]].combinations() + [[650, 1]]
    }

    def 'it gives the phase of the determinant, also where rows are exchanged'() {
        given: 'the matrix [[1, 2i], [3, 4]], whose determinant is 4 - 6i'
        def columns = ComplexVector.several(2, 2)
        [[0, 0, 1, 0], [1, 0, 0, 2], [0, 1, 3, 0], [1, 1, 4, 0]].each { j, i, re, im -> columns[j].set(i, re, im) }

        expect:
        Math.abs(ComplexLu.solve(columns, new ComplexVector[0]) - Math.atan2(-6, 4)) < 1e-6
    }

    def 'an interrupt ends it'() {
        when:
        Thread.currentThread().interrupt()
        ComplexLu.solve(ComplexVector.several(3, 3), ComplexVector.several(1, 3))

        then:
        thrown(CancellationException)

        cleanup:
        Thread.interrupted()
    }
}
