package upwell.dsl.vocabulary

import groovy.transform.CompileStatic
import upwell.dsl.words.CrestWords
import upwell.dsl.words.DiffractionWords
import upwell.dsl.words.HullWords
import upwell.dsl.words.LevelWords
import upwell.dsl.words.MeshWords
import upwell.dsl.words.PlatformWords
import upwell.dsl.words.PromptWords
import upwell.dsl.words.RecordWords
import upwell.dsl.words.ReportWords
import upwell.dsl.words.ResultWords
import upwell.dsl.words.ScriptWords
import upwell.dsl.words.SeaStatisticsWords
import upwell.dsl.words.ShapeWords
import upwell.dsl.words.SiteWords
import upwell.dsl.words.StormWords
import upwell.dsl.words.StudyWords
import upwell.dsl.words.SweepWords

/** Every word of the language. One name may serve in several scopes. */
@CompileStatic
final class Vocabulary {
    static final Vocabulary STANDARD = new Vocabulary([
            'The study'            : StudyWords.words(),
            'The site'             : RecordWords.words() + SiteWords.words(),
            'The platform'         : DiffractionWords.words() + PlatformWords.words(),
            'The hull'             : HullWords.words(),
            'Hull shapes'          : ShapeWords.words() + MeshWords.words(),
            'Water level'          : LevelWords.words(),
            'Storms'               : StormWords.words(),
            'Sea statistics'       : SeaStatisticsWords.words(),
            'Crests in a design sea': CrestWords.words(),
            'Several at once'      : SweepWords.words(),
            'Results'              : ResultWords.words() + ReportWords.words(),
            'Reusable scripts'     : ScriptWords.words(),
            'At the prompt'        : PromptWords.words(),
    ])

    /**
     * The words of the first release, which no study may take for its own functions. Never add to these: a study that
     * is older than a word may be using its name, so every later word yields to the study's own names.
     */
    private static final Set<String> RESERVED = Set.of(
            'airgap', 'allSeaStates', 'analysis', 'asymmetry', 'bearing', 'circle', 'compare', 'contour', 'correctTp',
            'cosPower', 'crests', 'deck', 'depth', 'exit', 'fixed', 'heading', 'help', 'hindcast', 'hsExtremes',
            'inclination', 'include', 'jointModel', 'jonswap', 'longCrested', 'modelTest', 'nonlinearCrests',
            'parameters', 'piersonMoskowitz', 'platform', 'pointSpectra', 'polygon', 'pot', 'quit', 'rao',
            'rectangle', 'require', 'result', 'returnPeriods', 'save', 'sea', 'seaState', 'simulation', 'site',
            'slowMotions', 'spectrum', 'spreading', 'sweep', 'torsethaugen', 'undisturbedWaves', 'upWaveEdge',
            'waveClimate', 'who', 'windHeel', 'zone')

    /** The words under their headings, in the order of the reference. */
    final Map<String, List<Word>> families

    private final Map<String, List<Word>> byName = [:]
    private final Set<String> choices = new LinkedHashSet<>()

    Vocabulary(Map<String, List<Word>> families) {
        this.families = families
        for (Word word : all()) {
            byName.putIfAbsent(word.name, new ArrayList<Word>())
            byName.get(word.name).add(word)
            for (Param param : word.arguments + word.options) {
                choices.addAll(param.choices.keySet())
            }
        }
    }

    List<Word> all() {
        List<Word> words = []
        for (List<Word> family : families.values()) {
            words.addAll(family)
        }
        words
    }

    List<Word> within(Scope... scopes) {
        all().findAll { Word word -> word.scope in scopes }
    }

    List<Word> named(String name) {
        byName.getOrDefault(name, Collections.<Word> emptyList())
    }

    /** The word of this name in this scope, or null. */
    Word find(String name, Scope scope) {
        for (Word word : named(name)) {
            if (word.scope.is(scope)) {
                return word
            }
        }
        null
    }

    /** The word that a script calls by this name within a block, or outside any if that is null. Null for none. */
    Word meant(String name, Scope block) {
        Word best = null
        for (Word word : named(name)) {
            if (word.scope.is(block)) {
                return word
            } else if (!word.scope.is(Scope.QUERY) && (best == null || best.scope.setting)) {
                best = word
            }
        }
        best
    }

    /** As {@link #meant}, but null for a later word, which is looked up only when its call finds no method. */
    Word reserved(String name, Scope block) { name != null && RESERVED.contains(name) ? meant(name, block) : null }

    /** The values of every choice, such as allSteps. */
    Set<String> choices() { choices.asUnmodifiable() }

    /** Whether it may stand bare where a value is wanted. */
    boolean isName(String name) {
        choices.contains(name) || find(name, Scope.VALUE) != null || find(name, Scope.METHOD) != null
    }
}
