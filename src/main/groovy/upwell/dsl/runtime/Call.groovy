package upwell.dsl.runtime

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import org.codehaus.groovy.runtime.InvokerHelper
import upwell.UpwellException
import upwell.analysis.Study
import upwell.dsl.Workspace
import upwell.dsl.source.Place
import upwell.dsl.vocabulary.Param
import upwell.dsl.vocabulary.Word
import upwell.platform.Platform
import upwell.sea.Site

import java.lang.reflect.Method
import java.nio.file.Path

/** One use of a word, with its arguments checked and converted. Arguments and options are both found by name. */
@CompileStatic
final class Call {
    final Word word
    final Workspace workspace
    final Place place
    /** What the script gave, converted; without defaults. */
    final Map<String, Object> given

    /** The site or platform that a setting changes, or the result that a query asks. */
    @PackageScope Object subject
    @PackageScope boolean repeatable
    @PackageScope boolean repeated

    private FrozenClosure snapshot

    @PackageScope
    Call(Word word, Workspace workspace, Place place, Map<String, Object> given) {
        this.word = word
        this.workspace = workspace
        this.place = place
        this.given = given
    }

    Site getSite() { (Site) subject }

    Platform getPlatform() { (Platform) subject }

    NamedResult getResult() { (NamedResult) subject }

    /** The current site, platform and return periods, or those named by the options of {@link BlockRegistry#choice}. */
    Study study() {
        workspace.blocks.study(given.get('site'), given.get('platform'))
    }

    /** Whether the script gave it. */
    boolean has(String name) {
        declared(name)
        given.containsKey(name)
    }

    double number(String name) { ((Number) value(name)).doubleValue() }

    OptionalDouble optional(String name) { has(name) ? OptionalDouble.of(number(name)) : OptionalDouble.empty() }

    int integer(String name) { ((Number) value(name)).intValue() }

    String text(String name) { value(name).toString() }

    boolean flag(String name) { Boolean.TRUE == value(name) }

    Path path(String name) { (Path) value(name) }

    double[] numbers(String name) {
        List<Number> values = list(name, Number)
        double[] numbers = new double[values.size()]
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = values.get(i).doubleValue()
        }
        numbers
    }

    /** As [x, y]. */
    double[] position(String name) {
        double[] position = numbers(name)
        if (position.length != 2) {
            throw new UpwellException("'$name' takes a position in m, as in: $name: [-17, -36]")
        }
        position
    }

    /** A list of them, or one alone. */
    List<double[]> positions(String name) {
        List<Object> items = list(name, Object)
        List<double[]> positions = []
        for (Object item : items.every { Object one -> one instanceof Number } ? List.<Object> of(items) : items) {
            List<?> pair = item instanceof List ? (List<?>) item : [item]
            if (pair.size() != 2 || !pair.every { Object v -> v instanceof Number && Double.isFinite(v as double) }) {
                throw new UpwellException("'$name' takes a list of positions, each as [x, y], but is given " +
                        "${Values.describe(item)}. ${word.usage()}")
            }
            positions.add(pair as double[])
        }
        positions
    }

    /** A result comes as its {@link NamedResult} or as the core's result, whichever is asked for. */
    <T> T get(String name, Class<T> type) { cast(value(name), type) }

    /** Empty when it is optional and was left out. */
    <T> List<T> list(String name, Class<T> type) {
        List<T> items = []
        if (has(name) || declared(name).defaultValue() != null) {
            for (Object item : (List<?>) value(name)) {
                items.add(cast(item, type))
            }
        }
        items
    }

    /** Reads an input, or takes it from memory if neither its files nor this call's options have changed. */
    <T> T load(Path path, Closure<T> reader) {
        markRepeatable()
        Map<String, Object> options = new HashMap<>(given)
        options.values().removeAll(Collections.singleton(path))
        (T) workspace.inputs.get(word.name, options, path, (Closure<Object>) reader)
    }

    /** As {@link #get}, but a value that a word has read from a file is read again before each analysis. */
    <T> T reread(String name, Class<T> type) {
        Call reader = workspace.interpreter.readers.get(value(name))
        if (reader == null) {
            return get(name, type)
        }
        markRepeatable()
        repeating ? type.cast(reader.word.run(reader)) : get(name, type)
    }

    /** Has this setting carried out again before each analysis, because it depends on settings that may change. */
    void markRepeatable() { repeatable = true }

    /** Whether the setting is being carried out again for an analysis, and not where the script states it. */
    boolean isRepeating() { repeated }

    /** A script's closure that will run later, but with its variables as they are now. */
    Closure<?> snapshot(String name) {
        if (!repeating) {
            snapshot = new FrozenClosure(get(name, Closure), workspace.variables.values)
        }
        snapshot.code
    }

    /** Refuses a closure that names the values that it gets, but in another order, as {@code { y, x -> ... }} does. */
    void requireOrder(Closure<?> code, List<String> names) {
        List<String> declared = parameterNames(code)
        for (int i = 0; i < declared.size(); i++) {
            if (names.contains(declared.get(i)) && names.indexOf(declared.get(i)) != i) {
                throw new UpwellException("$word.name gives its values by position, not by name. " +
                        "Write them in this order: { ${names.join(', ')} -> ... }")
            }
        }
    }

    /** The names of a closure's parameters, as the script wrote them before the arrow. */
    static List<String> parameterNames(Closure<?> code) {
        Method widest = code.getClass().declaredMethods.findAll { Method method -> method.name == 'doCall' }
                .max { Method method -> method.parameterCount }
        widest == null ? List.<String> of() : widest.parameters*.name - 'it'
    }

    /** Runs a script's closure. If it returns a bare word, such as {@code contour}, that word is called. */
    Object invoke(Closure<?> code, Object... arguments) {
        try {
            Object value = code.is(snapshot?.code) ? workspace.variables.call(snapshot, arguments)
                    : InvokerHelper.invokeClosure(code, arguments)
            return workspace.interpreter.use(value, place)
        } catch (RuntimeException failure) {
            if (failure instanceof MissingMethodException && failure.type == code.getClass()
                    && failure.method == 'doCall') {
                throw place.error("the parameters of this closure do not fit $word.name. ${word.usage()}")
            }
            throw workspace.interpreter.explain(failure, place)
        }
    }

    private Object value(String name) {
        if (has(name)) {
            return given.get(name)
        }
        Param param = declared(name)
        if (param.defaultValue() == null) {
            throw new IllegalStateException("'$name' of $word.name was not given and has no default")
        }
        new Arguments(word, workspace, place).convert(param, param.defaultValue())
    }

    private Param declared(String name) {
        Param param = word.param(name)
        if (param == null) {
            throw new IllegalStateException("$word.name does not declare '$name'")
        }
        param
    }

    private static <T> T cast(Object value, Class<T> type) {
        type.cast(value instanceof NamedResult && !type.isInstance(value) ? ((NamedResult) value).result : value)
    }
}
