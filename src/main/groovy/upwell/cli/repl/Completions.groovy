package upwell.cli.repl

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import org.jline.reader.Candidate
import org.jline.reader.Completer
import org.jline.reader.LineReader
import org.jline.reader.ParsedLine
import upwell.analysis.Analysis
import upwell.dsl.Workspace
import upwell.dsl.runtime.NamedResult
import upwell.dsl.vocabulary.Param
import upwell.dsl.vocabulary.Scope
import upwell.dsl.vocabulary.Vocabulary
import upwell.dsl.vocabulary.Word
import upwell.platform.FieldPoint
import upwell.report.Exhibit
import upwell.report.Exhibits
import upwell.report.Methods
import upwell.report.TransferFunctionExhibits
import upwell.report.hull.HullExhibits

/** What may come next at the cursor, from the declarations of the words and the state of the workspace. */
@CompileStatic
@PackageScope
final class Completions implements Completer {
    private static final int NAME_COLUMN = 17
    private static final int LONGEST_DESCRIPTION = 76

    private final Workspace workspace
    private final Vocabulary vocabulary
    private final Map<String, Candidate> found = new TreeMap<>()
    private CursorContext at

    Completions(Workspace workspace) {
        this.workspace = workspace
        vocabulary = workspace.vocabulary
    }

    @Override
    void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        candidates.addAll(after(line.line().substring(0, line.cursor())))
    }

    /** Each candidate's value replaces the word being typed, and ends with what must follow it. */
    List<Candidate> after(String beforeCursor) {
        at = new CursorContext(beforeCursor)
        found.clear()
        if (at.inString()) {
            offerTexts(beforeCursor.substring(at.start() - 1, at.start()))
        } else if (at.followsDot()) {
            offerMembers()
        } else if (at.startsStatement() && !at.inComment()) {
            offerStatements()
        } else if (!at.inComment()) {
            offerArguments()
        }
        new ArrayList<Candidate>(found.values())
    }

    private void offerStatements() {
        Scope block = Scope.ofBlock(at.block())
        List<Word> words = block != null ? vocabulary.within(block) : vocabulary.within(Scope.COMMAND, Scope.PROMPT)
        if (block == null && at.depth() == 0 && !workspace.results().isEmpty()) {
            words.addAll(vocabulary.within(Scope.QUERY))
            offerWord(vocabulary.find('result', Scope.VALUE))
        }
        for (Word word : words) {
            offer(word.name, word.arguments.isEmpty() && word.options.isEmpty() ? '' : ' ', word.description)
        }
        if (block == null || !at.typed().isEmpty()) {
            offerVariables()
        }
        if (block == null && found.isEmpty()) {
            (Highlighting.KEYWORDS + 'println').each { String keyword -> offer(keyword, ' ', null) }
        }
    }

    private void offerArguments() {
        Word word = CursorLookup.word(at, vocabulary)
        if (word?.name == 'help') {
            vocabulary.all().each { Word topic -> offer(topic.name, '', null) }
            return
        }
        List<Param> params = CursorLookup.params(at, word)
        for (Param param : params) {
            offerValues(param)
        }
        if (word != null && at.option().isEmpty() && (found.isEmpty() || !at.typed().isEmpty() || !word.arguments)) {
            word.options.findAll { Param option -> !at.optionsGiven().contains(option.name) }
                    .each { Param option -> offer(option.name + ':', ' ', option.description) }
        }
        if (found.isEmpty() || !at.typed().isEmpty()) {
            offerVariables()
        }
        if (found.isEmpty() && !at.typed().isEmpty()) {
            (vocabulary.within(Scope.VALUE, Scope.METHOD)).each { Word value -> offerWord(value) }
        }
    }

    private void offerValues(Param param) {
        param.choices.keySet().each { String choice -> offer(choice, '', null) }
        if (param.kind == Param.Kind.FLAG) {
            ['true', 'false'].each { String flag -> offer(flag, '', null) }
        }
        if (param.types.any { Class<?> type -> Analysis.isAssignableFrom(type) }) {
            vocabulary.within(Scope.METHOD).each { Word method -> offerWord(method) }
        } else if (param.kind == Param.Kind.OBJECT) {
            vocabulary.within(Scope.VALUE).findAll { Word value -> gives(value, param) }
                    .each { Word value -> offerWord(value) }
        }
    }

    /** Words do not declare the type of their value, so their examples are used to tell where one fits. */
    private boolean gives(Word value, Param param) {
        String taker = at.option().isEmpty() ? at.callee() : param.name + ':'
        (value.examples + CursorLookup.word(at, vocabulary).examples).any { String example ->
            example.contains(taker + ' ' + value.name)
        }
    }

    private void offerTexts(String quote) {
        Word word = CursorLookup.word(at, vocabulary)
        List<Param> params = CursorLookup.params(at, word)
        if (params.isEmpty() || params.any { Param param -> param.kind == Param.Kind.PATH }) {
            for (String path : FileNames.completing(workspace.folder, at.typed())) {
                String shown = path.substring(at.typed().lastIndexOf('/') + 1)
                String value = path.replace(quote, '\\' + quote) + (path.endsWith('/') ? '' : quote)
                found.put(path, new Candidate(value, shown, null, null, null, null, false))
            }
            return
        }
        for (String text : params.collectMany { Param param -> texts(word, param) }) {
            offer(text, quote, null)
        }
    }

    private Collection<String> texts(Word word, Param param) {
        Scope block = Scope.ofBlock(param.name == 'like' ? word.name : param.name)
        if (block != null) {
            return workspace.blocks.names(block)
        }
        if (param.kind == Param.Kind.CHOICE) {
            return param.choices.keySet()
        }
        if (word.scope != Scope.QUERY) {
            return workspace.results().keySet()
        }
        Object asked = at.subject().isEmpty() ? latest() : workspace.variables().get(at.subject())
        if (!(asked instanceof NamedResult)) {
            return []
        }
        List<Exhibit> exhibits = Exhibits.of(asked.result) + (Methods.involvesPlatform(asked.result)
                ? TransferFunctionExhibits.of(asked.study.platform(), Optional.<FieldPoint> empty(), []) : [])
        if (word.name == 'plot') {
            exhibits += HullExhibits.of(Map.of(asked.name, asked.result))
        }
        word.name == 'value' ? asked.result.figures().keySet()
                : exhibits.findAll { Exhibit one -> one.isFigure() == (word.name == 'plot') }*.stem()
    }

    private void offerMembers() {
        List<String> chain = at.receiver()
        if (chain.isEmpty()) {
            return
        }
        Object value = workspace.variables().getOrDefault(chain.head(), chain.head() == 'result' ? latest() : null)
        if (value instanceof NamedResult && chain.size() == 1) {
            vocabulary.within(Scope.QUERY).each { Word query -> offerWord(query) }
            if (!found.isEmpty()) {
                return
            }
        }
        if (value != null) {
            Class<?> type = value instanceof NamedResult ? value.result.getClass() : value.getClass()
            Members.of(type, chain.tail()).each { String member -> offer(member, '', null) }
        }
    }

    private NamedResult latest() {
        workspace.results().isEmpty() ? null : workspace.results().values().last()
    }

    private void offerVariables() {
        // Where an option's name may stand, a variable of the same name would keep Tab from adding the colon.
        workspace.variables().keySet().findAll { String name -> !found.containsKey(name + ':') }
                .each { String name -> offer(name, '', null) }
        workspace.functions().each { String name -> offer(name, '(', null) }
    }

    private void offerWord(Word word) {
        boolean takesNothing = word.arguments.isEmpty() && word.options.isEmpty()
        offer(word.name, takesNothing ? (word.scope == Scope.VALUE ? '' : '()') : '(', word.description)
    }

    private void offer(String name, String ending, String description) {
        if (name.startsWith(at.typed())) {
            String brief = description == null || description.length() <= LONGEST_DESCRIPTION ? description
                    : description.substring(0, description.lastIndexOf(' ', LONGEST_DESCRIPTION)) + ' ...'
            // JLine would set a description flush right, where it is hard to read.
            String shown = brief == null ? name : name.padRight(NAME_COLUMN) + ' ' + brief
            found.putIfAbsent(name, new Candidate(name + ending, shown, null, null, null, null, false))
        }
    }
}
