package upwell.report;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import upwell.analysis.DeckField;
import upwell.analysis.DeckResult;
import upwell.analysis.LevelOrigin;
import upwell.analysis.PointUpwell;
import upwell.analysis.Result;
import upwell.report.storms.PointExhibits;

/**
 * How one method's result is shown, judged and compared. {@link Methods} has one for each.
 *
 * @param accounts what the report says of the method; more than one if several methods give this kind of result
 * @param exhibits its own tables and figures, besides those that every result over a deck has
 * @param quantities what a comparison sets beside those of other analyses; none if it cannot be compared
 * @param explanation how a long-term method reaches beyond the record, and so why it may differ from the others
 * @param atPoint for a method that works on storms, the tables of the point with an index
 */
public record Presentation<R extends Result>(
        Class<R> type,
        List<MethodAccount> accounts,
        Function<R, List<Exhibit>> exhibits,
        Margins margins,
        Function<R, List<Quantity>> quantities,
        Optional<String> explanation,
        Optional<BiFunction<R, Integer, PointExhibits>> atPoint) {

    /** What the verdict and the requirements make of a result. */
    public enum Margins {
        /** It has an upwell over the deck, which they judge. */
        JUDGED,
        /** It has margins in its own tables, which they do not judge and must say so. */
        UNJUDGED,
        /** It says nothing of the deck's height. */
        NONE
    }

    /**
     * One value to compare.
     *
     * @param name such as "100-year upwell"; values of the same name are compared
     * @param governing the field point that gives the value, for an upwell over the deck
     * @param at where the margin is least: the same point, or else a named point or a low patch
     */
    public record Quantity(
            String name,
            double metres,
            Optional<PointUpwell> governing,
            Optional<PointUpwell> at,
            Optional<LevelOrigin> origin) {
        static Quantity of(String name, double metres) {
            return new Quantity(name, metres, Optional.empty(), Optional.empty(), Optional.empty());
        }

        static Quantity hs(double years, double metres) {
            return of(DeckField.title(years) + " Hs", metres);
        }
    }

    /** Of a result over the deck, which is judged and compared by its governing points. */
    static <R extends DeckResult> Presentation<R> ofDeck(
            Class<R> type, MethodAccount account, Function<R, List<Exhibit>> exhibits) {
        return of(
                type,
                account,
                exhibits,
                Margins.JUDGED,
                result -> result.fields().stream()
                        .map(field -> new Quantity(
                                field.title() + " upwell",
                                field.governing().upwell(),
                                Optional.of(field.governing()),
                                Optional.of(field.worst()),
                                result.origin(field)))
                        .toList());
    }

    static <R extends Result> Presentation<R> of(
            Class<R> type,
            MethodAccount account,
            Function<R, List<Exhibit>> exhibits,
            Margins margins,
            Function<R, List<Quantity>> quantities) {
        return new Presentation<>(
                type, List.of(account), exhibits, margins, quantities, Optional.empty(), Optional.empty());
    }

    /** Of a result over the deck from storms, whose own exhibits are those of its first governing point. */
    static <R extends DeckResult> Presentation<R> ofStorms(
            Class<R> type, MethodAccount account, BiFunction<R, Integer, PointExhibits> atPoint) {
        Presentation<R> deck = ofDeck(
                type,
                account,
                result -> atPoint.apply(
                                result, result.fields().get(0).governing().index())
                        .all());
        return new Presentation<>(
                type,
                deck.accounts,
                deck.exhibits,
                deck.margins,
                deck.quantities,
                Optional.empty(),
                Optional.of(atPoint));
    }

    Presentation<R> explainedAs(String text) {
        return new Presentation<>(type, accounts, exhibits, margins, quantities, Optional.of(text), atPoint);
    }

    /** For a second method that gives the same kind of result. */
    Presentation<R> alsoFrom(MethodAccount other) {
        List<MethodAccount> both =
                Stream.concat(accounts.stream(), Stream.of(other)).toList();
        return new Presentation<>(type, both, exhibits, margins, quantities, explanation, atPoint);
    }

    List<Exhibit> exhibitsOf(Result result) {
        return exhibits.apply(type.cast(result));
    }

    List<Quantity> quantitiesOf(Result result) {
        return quantities.apply(type.cast(result));
    }

    /** Empty unless the method works on storms. */
    public Optional<PointExhibits> atPoint(Result result, int point) {
        return atPoint.map(tables -> tables.apply(type.cast(result), point));
    }
}
