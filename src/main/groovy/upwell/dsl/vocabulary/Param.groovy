package upwell.dsl.vocabulary

import groovy.transform.CompileStatic
import upwell.dsl.runtime.Values

/** An argument or option of a word. It is required unless it has a default or is optional. */
@CompileStatic
final class Param {
    enum Kind { NUMBER, INTEGER, TEXT, FLAG, PATH, CHOICE, OBJECT }

    final Kind kind
    final String name
    /** Empty for a pure number and for other kinds. */
    final String unit
    final String description
    /** What it takes, for a message: "a number". */
    final String expected
    /** The values of a choice, by their spelling. */
    final Map<String, Object> choices = [:]
    /** The classes of an object, or what may stand in place of a path. */
    final List<Class<?>> types = []

    private Object fallback
    private String absence
    private boolean list

    private Param(Kind kind, String name, String unit, String expected, String description) {
        this.kind = kind
        this.name = name
        this.unit = unit
        this.expected = expected
        this.description = description
    }

    static Param number(String name, String unit, String description) {
        new Param(Kind.NUMBER, name, unit, 'a number', description)
    }

    static Param integer(String name, String description) {
        new Param(Kind.INTEGER, name, '', 'a whole number', description)
    }

    static Param text(String name, String description) {
        new Param(Kind.TEXT, name, '', 'text in quotes', description)
    }

    static Param flag(String name, String description) {
        new Param(Kind.FLAG, name, '', 'true or false', description)
    }

    /** Relative to the file in which the word stands. */
    static Param path(String name, String description) {
        new Param(Kind.PATH, name, '', 'a path in quotes', description)
    }

    /** A path, or a value of another class. */
    static Param pathOr(String name, String unit, Class<?> type, String expected, String description) {
        Param param = new Param(Kind.PATH, name, unit, expected.concat(', or a path in quotes'), description)
        param.types.add(type)
        param
    }

    static Param closure(String name, String description) {
        of(name, Closure, 'code in braces', description)
    }

    /** One of these values, each spelt by its {@code toString}, bare or in quotes. */
    static Param choice(String name, Object[] values, String description) {
        Map<String, Object> spelt = [:]
        for (Object value : values) {
            spelt.put(value.toString(), value)
        }
        choice(name, spelt, description)
    }

    static Param choice(String name, Map<String, ?> values, String description) {
        String expected = 'one of '.concat(String.join(', ', values.keySet()))
        Param param = new Param(Kind.CHOICE, name, '', expected, description)
        param.choices.putAll(values)
        param
    }

    /** @param expected what a message calls it, such as "a spectrum" */
    static Param of(String name, Class<?> type, String expected, String description) {
        of(name, '', List.<Class<?>> of(type), expected, description)
    }

    /** A value of any of several classes. */
    static Param of(String name, String unit, List<? extends Class<?>> types, String expected, String description) {
        Param param = new Param(Kind.OBJECT, name, unit, expected, description)
        param.types.addAll(types)
        param
    }

    /** The default: a value as the action gets it, or as a script would write it. */
    Param byDefault(Object value) {
        fallback = value
        this
    }

    /** @param without what holds when it is left out, such as "all directions" */
    Param optional(String without) {
        absence = without
        this
    }

    /** Takes a list, or one value. As the last argument it takes all that remain. */
    Param many() {
        list = true
        this
    }

    boolean isRequired() { fallback == null && absence == null }

    boolean isMany() { list }

    /** Null when there is none. */
    Object defaultValue() { fallback }

    /** The default as help shows it; empty when the parameter is required. */
    String defaultText() {
        if (fallback == null) {
            return absence == null ? '' : absence
        }
        for (Map.Entry<String, Object> choice : choices.entrySet()) {
            if (choice.value == fallback) {
                return choice.key
            }
        }
        Values.spell(fallback)
    }
}
