using System.Globalization;

namespace Resolver.Prover.Saturation;

/// <summary>Which symbols are greater.</summary>
internal enum PrecedenceScheme { Rare, RareConstantsLast, Arity, UnaryFirst, Frequent }

internal enum WeightScheme { Equal, Rarity, Arity }

/// <summary>Which negative literal is selected.</summary>
internal enum SelectionScheme
{
    None,

    /// <summary>A maximal one if there is one; then ground, then with the most unequal sides.</summary>
    Maximal,

    /// <summary>As <see cref="Maximal"/>, but none if a positive literal is greater than all others.</summary>
    UnlessPositiveMaximum,
    Heaviest,

    /// <summary>The smallest ground one, or else the one with the most unequal sides.</summary>
    Ground,

    /// <summary>The one with the most symbols, then with the rarest predicate.</summary>
    Specific,
}

/// <summary>The clauses that a queue gives out before all others.</summary>
internal enum Preference { Any, Goal, Negative, Positive, Ground }

/// <summary>A queue of clauses by weight, oldest first among equals. With all weights zero it is a queue by age.</summary>
/// <param name="PositiveHalves">Positive literals count this many halves of their weight.</param>
internal sealed record QueueSpec(int Turns, Preference Prefers, int Symbol, int Variable, int GoalSymbol, int PositiveHalves);

/// <summary>The choices of one search, none of which makes it incomplete, provided that one queue is by age.</summary>
internal sealed record Strategy
{
    public PrecedenceScheme Precedence { get; init; } = PrecedenceScheme.RareConstantsLast;

    public WeightScheme Weights { get; init; } = WeightScheme.Equal;

    public SelectionScheme Selection { get; init; } = SelectionScheme.Maximal;

    /// <summary>Orders literals by their predicates before their arguments.</summary>
    public bool RanksPredicates { get; init; }

    /// <summary>See <see cref="Saturation.Extensionality"/>.</summary>
    public bool Extensionality { get; init; }

    /// <summary>Gives all input clauses before any derived one.</summary>
    public bool InputFirst { get; init; }

    /// <summary>Gives an active clause again as soon as it has been simplified.</summary>
    public bool SimplifiedFirst { get; init; }

    /// <summary>Tries all active clauses, not only units, on each generated clause.</summary>
    public bool Thorough { get; init; }

    public ImmutableArray<QueueSpec> Queues { get; init; } =
        ParseQueues("4*any:10:10:1:3,1*goal:10:10:5:2,1*any,1*positive:10:10:5:2,4*goal:3:2:3:4");

    /// <summary>Reads settings such as <c>selection=ground thorough queues=5*any:2:1:2:2,1*any</c>.</summary>
    /// <exception cref="FormatException">A setting is unknown or has a bad value.</exception>
    public static Strategy Parse(string settings) =>
        settings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Aggregate(new Strategy(), (strategy, setting) =>
        setting.Split('=') switch
        {
            ["default"] => strategy,
            ["precedence", var value] => strategy with { Precedence = Choice<PrecedenceScheme>(value) },
            ["weights", var value] => strategy with { Weights = Choice<WeightScheme>(value) },
            ["selection", var value] => strategy with { Selection = Choice<SelectionScheme>(value) },
            ["queues", var value] => strategy with { Queues = ParseQueues(value) },
            ["rank-predicates"] => strategy with { RanksPredicates = true },
            ["extensionality"] => strategy with { Extensionality = true },
            ["input-first"] => strategy with { InputFirst = true },
            ["simplified-first"] => strategy with { SimplifiedFirst = true },
            ["thorough"] => strategy with { Thorough = true },
            _ => throw new FormatException($"'{setting}' is not a setting of a strategy"),
        });

    private static T Choice<T>(string name)
        where T : struct, Enum =>
        Enum.TryParse<T>(name.Replace("-", ""), ignoreCase: true, out var choice) && Enum.IsDefined(choice)
            ? choice
            : throw new FormatException($"'{name}' is not one of {string.Join(", ", Enum.GetNames<T>())}");

    private static ImmutableArray<QueueSpec> ParseQueues(string queues)
    {
        static int Number(string text) =>
            byte.TryParse(text, CultureInfo.InvariantCulture, out var number)
                ? number
                : throw new FormatException($"'{text}' is not a number from 0 to 255");
        return [.. queues.Split(',').Select(queue => queue.Split('*', ':') switch
        {
            [var turns, var prefers] => new QueueSpec(Math.Max(1, Number(turns)), Choice<Preference>(prefers), 0, 0, 0, 0),
            [var turns, var prefers, var symbol, var variable, var goal, var positive] =>
                new QueueSpec(Math.Max(1, Number(turns)), Choice<Preference>(prefers), Number(symbol), Number(variable),
                    Number(goal), Number(positive)),
            _ => throw new FormatException($"'{queue}' is not a queue such as 4*goal:3:2:3:4"),
        })];
    }
}
