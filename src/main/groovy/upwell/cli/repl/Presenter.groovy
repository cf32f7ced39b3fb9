package upwell.cli.repl

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import upwell.analysis.DeckField
import upwell.analysis.DeckResult
import upwell.analysis.Result
import upwell.dsl.Workspace
import upwell.dsl.runtime.Display
import upwell.dsl.runtime.NamedResult
import upwell.dsl.runtime.Values
import upwell.report.DeckTables
import upwell.report.Run
import upwell.report.Terminal
import upwell.report.draw.Escape
import upwell.report.map.TerminalMap
import upwell.report.map.TextFigure

import java.util.function.IntSupplier

/** Prints what the prompt has to show. */
@CompileStatic
@PackageScope
final class Presenter {
    private static final int PIPED_COLUMNS = 80

    boolean colour
    /** Whether a new result leaves out the assumptions that are on the screen from the one before. */
    boolean brief
    IntSupplier columns = { -> PIPED_COLUMNS } as IntSupplier

    private final Workspace workspace
    private Run shown

    Presenter(Workspace workspace) {
        this.workspace = workspace
    }

    /** Every new result is shown with its warnings, also when it was made in a loop or kept in a variable. */
    void show(List<NamedResult> made, Object value) {
        if (!made.isEmpty()) {
            print(Run.of('', workspace.folder, core(made)), brief)
        }
        if (value instanceof NamedResult) {
            if (!made.contains(value)) {
                print(Run.of('', workspace.folder, core([value])), false)
            }
        } else if (value instanceof DeckField) {
            workspace.out.print(TerminalMap.of(value, columns.asInt, colour))
        } else if (value instanceof TextFigure) {
            workspace.out.print(value.text(columns.asInt, colour))
        } else if (value instanceof Map && value && value.values().every { Object item -> item instanceof Number }) {
            printRows(value.collectEntries { Object key, Object item -> [key.toString(), Display.text(item).strip()] })
        } else {
            workspace.out.print(Display.text(value))
        }
    }

    void showStudy() { print(workspace.toRun(), false) }

    void listWorkspace() {
        Map<String, String> rows = [:]
        workspace.variables().each { String name, Object value -> rows.put(name, Values.describe(value)) }
        workspace.functions().toSorted().each { String name -> rows.put(name + '()', 'a function') }
        workspace.results().each { String name, NamedResult one ->
            rows.put("result('$name')".toString(), describe(one.result))
        }
        if (rows.isEmpty()) {
            workspace.out.print('There are no results, variables or functions yet.\n')
            return
        }
        printRows(rows)
        if (workspace.results().values().any { NamedResult one -> one.result instanceof DeckResult }) {
            workspace.out.print('\n' + DeckTables.airGap(core(workspace.results().values())).text())
        }
    }

    /** Its method, and the settings that tell it from the other results. */
    private String describe(Result result) {
        List<Map<String, String>> all = workspace.results().values().collect { NamedResult one ->
            one.result.basis().settings() as Map<String, String>
        }
        List<String> telling = result.basis().settings()
                .findAll { String key, String value -> all.any { it.getOrDefault(key, value) != value } }
                .collect { String key, String value -> key.substring(key.indexOf('.') + 1) + ' ' + value }
        ([result.basis().method()] + telling).join(', ')
    }

    private void print(Run run, boolean changesOnly) {
        workspace.out.print(changesOnly && shown != null ? Terminal.textAfter(shown, run) : Terminal.text(run))
        shown = run
        workspace.out.flush()
        workspace.err.print(workspace.warnings(run))
        workspace.err.flush()
    }

    private void printRows(Map<String, String> rows) {
        int width = rows.keySet()*.length().max()
        rows.each { String name, String what ->
            workspace.out.print(Escape.line(name.padRight(width + 2) + what) + '\n')
        }
    }

    private static Map<String, Result> core(Collection<NamedResult> results) {
        results.collectEntries { NamedResult one -> [one.name, one.result] }
    }
}
