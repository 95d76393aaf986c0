namespace Resolver.Syntax;

internal static class InputLimits
{
    /// <summary>Brackets inside brackets, and likewise negations and quantifiers inside each other.</summary>
    public const int Nesting = 10_000;

    /// <summary>
    /// The height of a syntax tree. Chains of ∧ and ∨ are wide and do not count, but each link of a chain such as
    /// <c>a → b → ...</c> or <c>a + b + ...</c> is one level, and <see cref="DeepStack"/> has to hold them all.
    /// </summary>
    public const int Height = 250_000;

    /// <summary>All the text of one problem, includes counted, after unpacking.</summary>
    public const int Bytes = 256 << 20;

    public const string NestingMessage = "nesting goes past the limit of 10,000 levels";
    public const string HeightMessage = "this chain of operators goes past the limit of 250,000 links";
    public const string BytesMessage = "the input goes past the limit of 256 MB";
}
