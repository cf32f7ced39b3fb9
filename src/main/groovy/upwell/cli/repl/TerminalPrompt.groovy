package upwell.cli.repl

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import org.jline.reader.EndOfFileException
import org.jline.reader.LineReader
import org.jline.reader.LineReaderBuilder
import org.jline.reader.UserInterruptException
import org.jline.reader.Widget
import org.jline.terminal.Terminal
import org.jline.terminal.TerminalBuilder
import org.jline.utils.AttributedString
import org.jline.utils.AttributedStyle
import upwell.Progress
import upwell.cli.Command
import upwell.cli.Console
import upwell.dsl.Workspace
import upwell.dsl.vocabulary.Vocabulary

import java.nio.charset.StandardCharsets
import java.nio.file.Files
import java.nio.file.Path
import java.util.function.IntSupplier

/** The prompt on a terminal, with JLine's editing. */
@CompileStatic
@PackageScope
final class TerminalPrompt {
    private static final String PROMPT = 'upwell> '
    private static final String CONTINUATION = '   ...> '
    private static final int HISTORY_ENTRIES = 5_000
    private static final int INDENT = 4

    private final Terminal terminal
    private final Session session
    private final boolean colour

    private TerminalPrompt(Terminal terminal, Console console) {
        this.terminal = terminal
        colour = !System.getenv('NO_COLOR') && !terminal.type.startsWith(Terminal.TYPE_DUMB)
        PrintWriter out = new PrintWriter(terminal.writer(), true)
        session = new Session(console.withOut(out))
        session.presenter.colour = colour
        session.presenter.brief = true
        session.presenter.columns = { -> terminal.width ?: 80 } as IntSupplier
    }

    /** Mistakes were seen as they were made, so they do not show in the exit status. */
    static int run(Console console, Path study) {
        if (study == null) {
            warmUp(console.folder())
        }
        TerminalBuilder builder = TerminalBuilder.builder().system(true).dumb(true).encoding(StandardCharsets.UTF_8)
        try (Terminal terminal = builder.build()) {
            new TerminalPrompt(terminal, console).converse(study)
        }
        Command.DONE
    }

    void converse(Path study) {
        LineReader reader = reader()
        terminal.handle(Terminal.Signal.INT) { Terminal.Signal signal -> session.cancelling.press() }
        terminal.writer().print("Upwell. Tab completes, 'help' lists the words, Ctrl-C cancels and Ctrl-D leaves.\n")
        terminal.flush()
        if (study != null) {
            session.load(study)
        }
        while (!session.over) {
            try {
                String text = reader.readLine(styled(PROMPT))
                if (!text.isBlank()) {
                    session.accept(text, 'prompt', 1)
                }
            } catch (UserInterruptException ignored) {
                // Ctrl-C while typing only drops the line.
            } catch (EndOfFileException ignored) {
                session.leave()
            }
        }
    }

    private LineReader reader() {
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName('upwell')
                .parser(new StudyParser())
                .completer(new Completions(session.workspace))
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, styled(CONTINUATION))
                .variable(LineReader.INDENTATION, INDENT)
                .variable(LineReader.HISTORY_SIZE, HISTORY_ENTRIES)
                .variable(LineReader.HISTORY_FILE, historyFile())
                .variable(LineReader.COMPLETION_STYLE_STARTING, colour ? 'fg:cyan' : '')
                // Without this, JLine takes '!' for a history search and strips backslashes.
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, false)
        if (colour) {
            Vocabulary vocabulary = session.workspace.vocabulary
            builder.highlighter(
                    new Highlighting({ String name -> !vocabulary.named(name).isEmpty() }, vocabulary.choices()))
        }
        LineReader reader = builder.build()
        bindClosingBrackets(reader)
        reader
    }

    /** JLine's own take away the spaces before any closing bracket, even in a string. */
    private static void bindClosingBrackets(LineReader reader) {
        for (String widget : [LineReader.INSERT_CLOSE_CURLY, LineReader.INSERT_CLOSE_PAREN,
                              LineReader.INSERT_CLOSE_SQUARE]) {
            reader.widgets.put(widget, { ->
                String line = reader.buffer.upToCursor().split('\n', -1).last()
                if (line.isBlank()) {
                    reader.buffer.backspace(Math.min(INDENT, line.length()))
                }
                reader.buffer.write(reader.lastBinding)
                true
            } as Widget)
        }
    }

    private String styled(String prompt) {
        colour ? new AttributedString(prompt, AttributedStyle.BOLD).toAnsi() : prompt
    }

    /** Null where none can be written; the history then lasts for the session. */
    private static Path historyFile() {
        String home = System.getenv('HOME') ?: System.getProperty('user.home')
        String state = System.getenv('XDG_STATE_HOME') ?: System.getenv('LOCALAPPDATA') ?: home + '/.local/state'
        try {
            Path folder = Files.createDirectories(Path.of(state, 'upwell'))
            return Files.isWritable(folder) ? folder.resolve('history') : null
        } catch (IOException ignored) {
            return null
        }
    }

    /** Loads Groovy's compiler while the user types the first line. */
    private static void warmUp(Path folder) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter())
        Thread.startDaemon('upwell-warm-up') {
            new Workspace(folder, nowhere, nowhere, Progress.NONE).evaluate('platform { heading 0 }', 'warm-up')
        }
    }
}
