package upwell.cli

import groovy.transform.CompileStatic
import upwell.UpwellException
import upwell.Version
import upwell.cli.repl.ReplCommand
import upwell.dsl.source.Suggestions
import upwell.dsl.vocabulary.Help
import upwell.dsl.vocabulary.ReferencePage
import upwell.dsl.vocabulary.Vocabulary

/** The command line. */
@CompileStatic
final class Main {
    private static final Map<String, Command> COMMANDS = [
            run : new RunCommand(), repl: new ReplCommand(), inspect: new InspectCommand(), init: new InitCommand(),
            lock: new LockCommand(false), check: new LockCommand(true), diff: new DiffCommand(),
            solve: new SolveCommand(),
    ]

    private static final String CLOSING = '''\
  upwell help [WORD]
      Shows this page, or describes a command or a word of the study language.
      'upwell help words' lists the words, and 'upwell help reference' describes them all in Markdown.

  --debug shows the stack trace of a failure, --help the options of a command, and --version the version.

Exit status: 0 done; 1 a requirement or a lock does not hold; 2 a mistake in the call, script or input;
3 a defect in Upwell. A study is a program, and runs with your rights.
'''

    private Main() { }

    static void main(String[] args) {
        System.setProperty('java.awt.headless', 'true')
        Console console = Console.system().prefetching(args)
        System.exit(run(Arrays.asList(args), console))
    }

    /** Returns the exit status, and throws nothing. */
    static int run(List<String> arguments, Console given) {
        List<String> args = new ArrayList<>(arguments)
        Console console = args.removeAll(Collections.singleton('--debug')) ? given.withDebug() : given
        try {
            int status = dispatch(args.isEmpty() ? Collections.singletonList('repl') : args, console)
            console.out().flush()
            console.err().flush()
            return status
        } catch (Throwable failure) {
            return console.report(failure)
        }
    }

    private static int dispatch(List<String> args, Console console) {
        String name = args.get(0)
        List<String> rest = args.subList(1, args.size())
        if (name.equals('--version')) {
            console.out().print("upwell ${Version.NUMBER}\n")
            return Command.DONE
        }
        if (name.equals('--help') || name.equals('-h') || name.equals('help')) {
            List<String> topics = new Invocation('upwell help [WORD]', rest, console).operands(0, 1)
            console.out().print(topics.isEmpty() ? overview() : helpOn(topics.get(0)))
            return Command.DONE
        }
        Command command = COMMANDS.get(name)
        if (command == null) {
            throw unknown(name)
        }
        if (rest.contains('--help') || rest.contains('-h')) {
            console.out().print(helpOn(name))
            return Command.DONE
        }
        command.run(new Invocation(command.help().split('\n')[0], rest, console), console)
    }

    private static UpwellException unknown(String name) {
        List<String> names = name.startsWith('-') ? ['--help', '--version', '--debug']
                : COMMANDS.keySet().toList() + ['help']
        String hint = name.endsWith('.groovy') ? "To run that study: upwell run $name"
                : Suggestions.hint(name, names, 'There are:')
        new UpwellException("upwell: there is no ${name.startsWith('-') ? 'option' : 'command'} '$name'. $hint")
    }

    private static String overview() {
        "Upwell tells how high above the sea a platform's deck must be.\n\nUsage:\n" +
                COMMANDS.values()*.help()*.readLines().collect { "  ${it[0]}\n      ${it[1]}\n" }.join('') + CLOSING
    }

    private static String helpOn(String topic) {
        if (COMMANDS.containsKey(topic)) {
            return "Usage: ${COMMANDS.get(topic).help()}"
        }
        if (topic == 'reference') {
            return ReferencePage.of(Vocabulary.STANDARD)
        }
        Help help = new Help(Vocabulary.STANDARD)
        topic == 'words' ? help.overview() : help.on(topic)
    }
}
