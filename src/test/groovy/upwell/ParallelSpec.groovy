package upwell

import java.util.concurrent.CancellationException
import java.util.concurrent.CountDownLatch
import java.util.concurrent.atomic.AtomicInteger
import spock.lang.Specification
import spock.lang.Timeout

@Timeout(600)
class ParallelSpec extends Specification {
    def 'progress never counts a piece that another thread is still working on'() {
        given: 'the other threads hold their first pieces until this one has done two'
        def (caller, release, finished) = [Thread.currentThread(), new CountDownLatch(2), new AtomicInteger()]
        int others = Runtime.runtime.availableProcessors() - 1
        def held = new CountDownLatch(others)
        int pieces = others + 8
        def reports = []
        Progress progress = { task, share -> reports << [share: share, finished: finished.get()] }

        when:
        Parallel.forEach(pieces, 'work', progress) {
            if (Thread.currentThread() == caller) {
                held.await()
                release.countDown()
            } else {
                held.countDown()
                release.await()
            }
            finished.incrementAndGet()
        }

        then:
        reports.every { Math.round(it.share * pieces) <= it.finished }
        reports*.share.take(2) == [0d, 1d / pieces]
        reports.last() == [share: 1d, finished: pieces]
    }

    def 'an interrupt ends the work, and stays set for the caller'() {
        given:
        def caller = Thread.currentThread()

        when: 'the other threads wait for ever unless the interrupt reaches them'
        Parallel.forEach(Runtime.runtime.availableProcessors()) {
            Thread.currentThread() == caller ? caller.interrupt() : new CountDownLatch(1).await()
        }

        then:
        thrown(CancellationException)
        Thread.interrupted()
    }

    def 'of several failures, that of the lowest piece is thrown'() {
        when:
        Parallel.forEach(50) { piece ->
            if (piece >= 7) {
                throw new UpwellException("piece $piece")
            }
        }

        then:
        def failure = thrown(UpwellException)
        failure.message == 'piece 7'
    }
}
