namespace Resolver.Syntax;

/// <summary>A kind of object. Every sort has at least one member, and two sorts share none.</summary>
public sealed record Sort(string Name)
{
    /// <summary>The sort of everything in a problem that names no sorts.</summary>
    public static Sort Individual { get; } = new("$i");

    public override string ToString() => Name;
}
