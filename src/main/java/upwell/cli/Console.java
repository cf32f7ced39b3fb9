package upwell.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import upwell.Notice;
import upwell.Progress;
import upwell.UpwellException;
import upwell.dsl.source.InputCache;
import upwell.dsl.source.Prefetch;
import upwell.hydro.solver.SolutionStore;
import upwell.report.Run;
import upwell.report.draw.Escape;
import upwell.report.files.RunFiles;

/**
 * What a command runs in, so that a test can run one in its own process.
 *
 * @param out for results
 * @param err for progress, warnings and mistakes
 * @param folder what paths on the command line are relative to
 * @param debug whether a failure shows its stack trace
 * @param inputs those that have been read, or are being read, ahead of the study
 * @param solutions where solved hulls are kept; only {@link #system} keeps them on disk
 */
public record Console(
        InputStream in,
        PrintWriter out,
        PrintWriter err,
        Path folder,
        boolean debug,
        Progress progress,
        InputCache inputs,
        SolutionStore solutions) {
    private static final int CANCELLED = 130;

    public Console(InputStream in, PrintWriter out, PrintWriter err, Path folder, boolean debug, Progress progress) {
        this(in, out, err, folder, debug, progress, new InputCache(), SolutionStore.inMemory());
    }

    /** The streams of this process. They carry UTF-8 in any locale, unless a Windows console has a code page. */
    public static Console system() {
        PrintWriter err = writer(FileDescriptor.err, "sun.stderr.encoding", "stderr.encoding");
        PrintWriter out = writer(FileDescriptor.out, "sun.stdout.encoding", "stdout.encoding");
        SolutionStore solutions =
                CacheFolder.of(System.getenv()).map(SolutionStore::in).orElseGet(SolutionStore::inMemory);
        return new Console(
                System.in, out, err, Path.of(""), false, ProgressLine.onTerminal(err), new InputCache(), solutions);
    }

    /** Without a terminal or progress. */
    public static Console of(InputStream in, Writer out, Writer err, Path folder) {
        return new Console(in, new PrintWriter(out, true), new PrintWriter(err, true), folder, false, Progress.NONE);
    }

    public Console withDebug() {
        return new Console(in, out, err, folder, true, progress, inputs, solutions);
    }

    public Console withOut(PrintWriter results) {
        return new Console(in, results, err, folder, debug, progress, inputs, solutions);
    }

    /** For {@code upwell run STUDY}, puts the other core to work before Groovy has started. */
    public Console prefetching(String[] args) {
        if (args.length >= 2 && args[0].equals("run") && new File(args[1]).exists()) {
            Prefetch.start(Invocation.studyAt(path(args[1])), inputs, RunFiles::warmUp);
        }
        return this;
    }

    /** A path typed on the command line. */
    public Path path(String typed) {
        try {
            return folder.resolve(typed);
        } catch (InvalidPathException e) {
            throw new UpwellException(
                    "'" + typed + "' cannot be a path here: " + e.getReason()
                            + ". For letters beyond ASCII, set a UTF-8 locale such as LC_ALL=C.UTF-8",
                    e);
        }
    }

    /** Writes a line to standard error. Control characters, which names and paths may hold, become spaces. */
    public void tell(String line) {
        err.append(Escape.line(line)).append('\n');
    }

    public void tell(Notice notice) {
        tell((notice.level() == Notice.Level.WARNING ? "warning: " : "note: ") + notice.text());
    }

    /** Tells the user of each requirement that is not met, and returns whether all are. */
    public boolean reportRequirements(Run run) {
        for (Run.Requirement requirement : run.requirements()) {
            if (!requirement.holds()) {
                tell("Requirement not met: " + requirement.statement() + ": " + requirement.finding());
            }
        }
        return run.requirementsHold();
    }

    /** Tells the user of a failure and returns its exit status. */
    public int report(Throwable failure) {
        ProgressLine.clear(progress);
        out.flush();
        int status = Command.MISTAKE;
        if (failure instanceof UpwellException) {
            String.valueOf(failure.getMessage()).lines().forEach(this::tell);
        } else if (failure instanceof CancellationException) {
            err.print("Cancelled.\n");
            status = CANCELLED;
        } else if (isOutOfMemory(failure)) {
            err.print("Out of memory: this needs more than the "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB that Java was given. Give it more, as in JAVA_OPTS=-Xmx4g,"
                    + " or use fewer points or a shorter record.\n");
        } else {
            err.print("This is a defect in Upwell, not a mistake of yours: " + Escape.line(failure.toString()) + "\n"
                    + (debug ? "" : "Run again with --debug, and report what it prints.\n"));
            status = Command.DEFECT;
        }
        if (debug) {
            failure.printStackTrace(err);
        }
        err.flush();
        return status;
    }

    private static boolean isOutOfMemory(Throwable failure) {
        return failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError;
    }

    private static PrintWriter writer(FileDescriptor stream, String olderProperty, String property) {
        boolean windowsConsole = System.getProperty("os.name").startsWith("Windows") && Terminals.interactive();
        String codePage = windowsConsole ? System.getProperty(property, System.getProperty(olderProperty)) : null;
        Charset charset = codePage == null ? StandardCharsets.UTF_8 : Charset.forName(codePage);
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), true);
    }
}
