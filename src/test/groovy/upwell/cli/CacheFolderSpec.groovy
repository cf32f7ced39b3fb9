package upwell.cli

import spock.lang.Specification

import java.nio.file.Path

class CacheFolderSpec extends Specification {
    def 'with #environment solved hulls are kept in #folder'() {
        expect:
        CacheFolder.of(environment) == Optional.ofNullable(folder).map { Path.of(it) }

        where:
        environment                                           | folder
        [UPWELL_CACHE: '/a', XDG_CACHE_HOME: '/b', HOME: '/c'] | '/a/solutions'
        [UPWELL_CACHE: '', XDG_CACHE_HOME: '/b', HOME: '/c']   | null
        [XDG_CACHE_HOME: '/b', HOME: '/c']                     | '/b/upwell/solutions'
        [XDG_CACHE_HOME: '', HOME: '/c']                       | '/c/.cache/upwell/solutions'
        [LOCALAPPDATA: '/d']                                   | '/d/upwell/solutions'
        [:]                                                    | null
    }
}
