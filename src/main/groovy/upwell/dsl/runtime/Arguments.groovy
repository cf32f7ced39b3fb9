package upwell.dsl.runtime

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import upwell.UpwellException
import upwell.analysis.Result
import upwell.dsl.Workspace
import upwell.dsl.source.Place
import upwell.dsl.source.Suggestions
import upwell.dsl.vocabulary.Param
import upwell.dsl.vocabulary.Word

import java.nio.file.InvalidPathException
import java.nio.file.Path

/** Checks what a script gave a word against the word's declaration. */
@CompileStatic
@PackageScope
final class Arguments {
    private final Word word
    private final Workspace workspace
    private final Place place
    private final Map<String, Object> given = [:]

    Arguments(Word word, Workspace workspace, Place place) {
        this.word = word
        this.workspace = workspace
        this.place = place
    }

    Call bind(List<?> values) {
        List<Object> unnamed = []
        for (Object value : values) {
            if (value instanceof Map) {
                bindOptions((Map<?, ?>) value)
            } else {
                unnamed.add(value)
            }
        }
        bindArguments(unnamed)
        for (Param param : word.arguments + word.options) {
            if (param.required && !given.containsKey(param.name)) {
                String what = word.options.contains(param) ? "'$param.name:' with ${needs(param)}" : needs(param)
                throw misuse("$word.name needs $what")
            }
        }
        new Call(word, workspace, place, given)
    }

    Object convert(Param param, Object value) {
        if (!param.many) {
            return convertOne(param, value)
        }
        boolean several = value instanceof Collection || (value != null && value.getClass().isArray())
        List<Object> items = []
        for (Object item : several ? value.iterator().toList() : Collections.singletonList(value)) {
            items.add(convertOne(param, item))
        }
        if (items.isEmpty()) {
            throw misuse("${title(param)} is given an empty list")
        }
        items
    }

    private void bindOptions(Map<?, ?> options) {
        for (Map.Entry<?, ?> option : options.entrySet()) {
            String name = String.valueOf(option.key)
            Param param = word.param(name)
            if (given.containsKey(name)) {
                throw new UpwellException("$word.name is given '$name' twice. Keep one")
            } else if (word.takesAnyOptions() && param == null) {
                given.put(name, option.value)
            } else if (word.options.contains(param)) {
                given.put(name, convert(param, option.value))
            } else {
                throw unknownOption(name)
            }
        }
    }

    private UpwellException unknownOption(String name) {
        List<String> names = word.options*.name
        Word setting = workspace.vocabulary.named(name).find { Word other -> other.scope.setting }
        if (setting != null && !setting.is(word)) {
            return new UpwellException("$word.name has no option '$name'. " +
                    "That is a setting of ${setting.scope.block()}. ${setting.usageInBlock()}")
        }
        if ('tp' in names && name.toLowerCase(Locale.ROOT) in ['tz', 't02', 'tm02', 'tm01', 't1', 'tm', 'te']) {
            return new UpwellException("$word.name takes the peak period 'tp', and '$name' is a mean period, which " +
                    'is shorter. Convert it: Tp is 1.41 Tz for a JONSWAP γ of 1, and 1.29 Tz for 3.3')
        }
        if (names.isEmpty() || word.param(name) != null) {
            return misuse("$word.name has no option '$name'")
        }
        new UpwellException("$word.name has no option '$name'. ${Suggestions.hint(name, names, 'Its options are:')}")
    }

    private void bindArguments(List<Object> values) {
        int next = 0
        for (int i = 0; i < word.arguments.size() && next < values.size(); i++) {
            Param param = word.arguments.get(i)
            boolean last = i == word.arguments.size() - 1
            if (param.many && last) {
                List<Object> rest = values.subList(next, values.size())
                given.put(param.name, convert(param, rest.size() == 1 ? rest.get(0) : rest))
                return
            }
            // An optional name before other arguments, as in `analysis 'name', pot()`, may be left out.
            boolean spare = values.size() - next >= word.arguments.size() - i
            if (param.required || last || spare || values.get(next) instanceof CharSequence) {
                given.put(param.name, convert(param, values.get(next++)))
            }
        }
        if (next < values.size()) {
            throw leftOver(values.get(next))
        }
    }

    private UpwellException leftOver(Object value) {
        if (value instanceof Integer && place.source().line(place.line()) =~ /\d,0*$value\b/) {
            return misuse("$word.name has one value too many, $value. A decimal number takes a point, not a comma")
        }
        String advice = word.options.isEmpty() ? '' : ". Its options take names: ${word.options*.name.join(', ')}"
        misuse("$word.name has no place for ${Values.describe(value)}$advice")
    }

    private static boolean isInstance(Param param, Object value) {
        for (Class<?> type : param.types) {
            if (type.isInstance(value) || (value instanceof NamedResult && type.isInstance(value.result))) {
                return true
            }
        }
        false
    }

    private Object convertOne(Param param, Object value) {
        Param.Kind kind = param.kind
        if (kind.is(Param.Kind.CHOICE)) {
            return choose(param, value)
        }
        if (kind.is(Param.Kind.OBJECT)) {
            return object(param, value)
        }
        if (value instanceof Number && (kind.is(Param.Kind.NUMBER) || kind.is(Param.Kind.INTEGER))) {
            double number = value.doubleValue()
            if (kind.is(Param.Kind.NUMBER) && Double.isFinite(number)) {
                return Double.valueOf(number)
            } else if (number == (double) (int) number) {
                return Integer.valueOf((int) number)
            }
        }
        if (kind.is(Param.Kind.FLAG) && value instanceof Boolean) {
            return value
        }
        if (kind.is(Param.Kind.TEXT) && (value instanceof CharSequence || value instanceof BareWord)) {
            return value.toString()
        }
        if (kind.is(Param.Kind.PATH)
                && (value instanceof CharSequence || value instanceof Path || value instanceof File)) {
            return resolve(value.toString())
        }
        if (isInstance(param, value)) {
            return value
        }
        throw wrongType(param, value)
    }

    private Object choose(Param param, Object value) {
        if (value instanceof CharSequence || value instanceof BareWord) {
            Object chosen = param.choices.get(value.toString())
            if (chosen != null) {
                return chosen
            }
            throw new UpwellException("${title(param)} cannot be '$value'. " +
                    Suggestions.hint(value.toString(), param.choices.keySet(), 'It may be:'))
        }
        if (param.choices.containsValue(value)) {
            return value
        }
        for (String choice : param.choices.keySet()) {
            if (value != null && value.is(workspace.variables().get(choice))) {
                throw new UpwellException("the variable '$choice' hides the word that ${title(param)} takes. " +
                        "Rename the variable, or write '$choice' in quotes")
            }
        }
        throw wrongType(param, value)
    }

    private Object object(Param param, Object value) {
        Object meant = value instanceof GString ? value.toString() : value
        if (meant instanceof String && !isInstance(param, meant)) {
            NamedResult named = workspace.results().get(meant)
            meant = named != null && isInstance(param, named) ? named : new BareWord((String) meant)
        }
        meant = workspace.interpreter.use(meant, place)
        if (meant instanceof BareWord && value instanceof CharSequence
                && param.types.any { Class<?> type -> Result.isAssignableFrom(type) || type == NamedResult }) {
            throw noSuchResult(param, value.toString())
        }
        if (!isInstance(param, meant)) {
            throw wrongType(param, value)
        }
        meant
    }

    private UpwellException noSuchResult(Param param, String name) {
        Map<String, NamedResult> results = workspace.results()
        if (results.containsKey(name)) {
            return wrongType(param, results.get(name))
        }
        new UpwellException("no analysis before this line is named '$name'" +
                (results.isEmpty() ? '' : ". ${Suggestions.hint(name, results.keySet(), 'There are:')}"))
    }

    private Path resolve(String typed) {
        if (typed.isBlank()) {
            throw misuse("${title(param(Param.Kind.PATH))} is given an empty path")
        }
        for (int i = 0; i < typed.length(); i++) {
            if (Character.isISOControl(typed.charAt(i))) {
                throw new UpwellException('a backslash in quotes starts an escape such as \\n or \\t. ' +
                        "Write paths with forward slashes, on Windows too: 'data/nora10.csv'")
            }
        }
        try {
            return typed.startsWith('~/') ? Path.of(System.getProperty('user.home'), typed.substring(2))
                    : place.source().folder().resolve(typed)
        } catch (InvalidPathException e) {
            throw new UpwellException("'$typed' cannot be a path on this system: $e.reason", e)
        }
    }

    private Param param(Param.Kind kind) {
        (word.arguments + word.options).find { Param param -> param.kind.is(kind) }
    }

    private UpwellException wrongType(Param param, Object value) {
        misuse("${title(param)} takes ${needs(param)}, but is given ${Values.describe(value)}")
    }

    private String title(Param param) {
        if (word.options.contains(param)) {
            return "'$param.name' of $word.name"
        }
        word.arguments.size() > 1 ? "$word.name, for its $param.name," : word.name
    }

    private static String needs(Param param) {
        param.unit.isEmpty() ? param.expected : "$param.expected ($param.unit)"
    }

    private UpwellException misuse(String cause) {
        new UpwellException("$cause. ${word.usage()}")
    }
}
