namespace Resolver.Prover.Saturation;

/// <summary>The strategies that share the time. bench/ measures candidates on training problems.</summary>
internal static class Portfolio
{
    /// <summary>The first has the problem to itself at the start, so easy problems always get the same proof.</summary>
    public static ImmutableArray<string> Strategies { get; } =
    [
        "default",
        "selection=ground weights=rarity input-first queues=5*any:2:1:2:2,1*any",
    ];
}
