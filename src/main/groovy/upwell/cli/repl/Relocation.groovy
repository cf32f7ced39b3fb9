package upwell.cli.repl

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import upwell.dsl.Workspace
import upwell.dsl.source.Token
import upwell.dsl.vocabulary.Param

import java.nio.file.Files
import java.nio.file.Path

/** Rewrites the relative paths in a statement, so that they name the same files from another folder. */
@CompileStatic
@PackageScope
final class Relocation {
    private final Workspace workspace
    private final Path target

    Relocation(Workspace workspace, Path target) {
        this.workspace = workspace
        this.target = real(target)
    }

    Statement of(Statement statement, Path folder) {
        Path source = real(folder)
        source == target ? statement : statement.replacing { Token token, Integer index ->
            startsPath(statement, index) ? moved(statement, index, source) : token.text()
        }
    }

    private boolean startsPath(Statement statement, int index) {
        Token token = statement.code()[index]
        if (!(token.kind() in [Token.Kind.STRING, Token.Kind.NAME]) || statement.word(index + 1) == ':') {
            return false
        }
        CursorContext at = new CursorContext(statement.text().substring(0, token.start()))
        String before = statement.word(index - 1)
        boolean first = before in ['(', '[', ',', ':'] || (before == at.callee() && !at.startsStatement())
        first && CursorLookup.params(at, CursorLookup.word(at, workspace.vocabulary)).any { Param param ->
            param.kind == Param.Kind.PATH && (param.types.isEmpty() || isText(token))
        }
    }

    /** Where a number or a list may stand in place of a path, only text is one. */
    private boolean isText(Token token) {
        token.kind() == Token.Kind.STRING || workspace.variables().get(token.text()) instanceof CharSequence
    }

    private String moved(Statement statement, int index, Path source) {
        Token token = statement.code()[index]
        int quotes = token.text().find(/^('''|"""|\$\/)/)?.length() ?: 1
        String content = token.kind() == Token.Kind.STRING ? token.text().drop(quotes).dropRight(quotes) : ''
        boolean computed = token.kind() == Token.Kind.NAME || token.text().startsWith('"$')
        if (computed) {
            String variable = computed && content ? content.replaceAll(/^\$\{?(\w*).*/, '$1') : token.text()
            Object value = workspace.variables().get(variable)
            Object sample = value instanceof List ? value.find() : value
            return isAbsolute(String.valueOf(sample)) ? token.text() : quoted(way(source) + '/') + ' + ' + token.text()
        }
        if (isAbsolute(content)) {
            return token.text()
        }
        if (quotes > 1 || token.text().startsWith('/')) {
            return quoted(way(source) + '/') + ' + ' + token.text()
        }
        // Only the plain folders that the path starts with are rewritten. The rest may be a pattern, or be computed.
        String folders = content.find(/^([^\/$*?\[{\\]+\/)*/)
        String way = way(real(source.resolve(folders)))
        String prefix = way == '.' && folders != content ? '' : way + '/'
        String quote = token.text().take(1)
        quote + escaped(prefix, quote) + content.drop(folders.length()) + quote
    }

    /** Absolute where there is no way round, as between two drives. */
    private String way(Path folder) {
        Path way = folder.root == target.root ? target.relativize(folder) : folder
        way.toString().replace(File.separator, '/') ?: '.'
    }

    private static boolean isAbsolute(String path) { path ==~ /(?s)(~?\/|\\|[A-Za-z]:).*/ }

    private static String quoted(String text) { "'" + escaped(text, "'") + "'" }

    private static String escaped(String text, String quote) {
        String safe = text.replace('\\', '\\\\').replace(quote, '\\' + quote)
        quote == '"' ? safe.replace('$', '\\$') : safe
    }

    /** With links resolved, since '..' leads out of the folder that a link points to. */
    private static Path real(Path folder) {
        Path absolute = folder.toAbsolutePath()
        Files.exists(absolute) || absolute.parent == null ? absolute.toRealPath()
                : real(absolute.parent).resolve(absolute.fileName).normalize()
    }
}
