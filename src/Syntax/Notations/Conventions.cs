using Resolver.Syntax.Textbook;

namespace Resolver.Syntax;

/// <summary>How a run of letters is read, and how an atom is printed.</summary>
internal enum AtomStyle
{
    /// <summary><c>Loves(x,ann)</c>: a word is one name.</summary>
    Words,

    /// <summary><c>Lxa</c> is read as <c>L(x,a)</c>, which is how it is printed.</summary>
    Letters,

    /// <summary><c>Lxa</c> is read and printed.</summary>
    BareLetters,

    /// <summary><c>AB'</c> is A and not B. There are no terms.</summary>
    Products,
}

internal enum QuantifierStyle
{
    /// <summary><c>∀x</c> and <c>∃x</c>, which every notation reads.</summary>
    Signs,

    /// <summary><c>Ax</c>, <c>Ex</c> and <c>3x</c>, with or without brackets.</summary>
    Letters,

    /// <summary><c>(x)</c>, <c>(∃x)</c> and <c>(Ex)</c>.</summary>
    Bracketed,
}

/// <summary>What <c>p ∨ q ∧ r</c> means.</summary>
internal enum Mixing
{
    /// <summary>∧ binds more tightly.</summary>
    AndFirst,

    /// <summary>The book gives the two no order. ∧ is taken first, with a warning.</summary>
    Warned,

    /// <summary>The two bind alike, and group to the left.</summary>
    LeftToRight,

    /// <summary>It is no formula.</summary>
    Refused,
}

/// <summary>
/// All that a <see cref="Notation"/> may change in the one lexer, grammar and printer. The initial values are those
/// of the default notation.
/// </summary>
internal sealed record Conventions
{
    public static Conventions Default { get; } = new();

    /// <summary>
    /// Usual symbols, each with spellings that are read for it beside the shared ones. The first is printed.
    /// </summary>
    public ImmutableArray<(string Usual, string Spellings)> Spellings
    {
        get;
        init
        {
            field = value;
            Own = new OwnSpellings(value);
        }
    } = [];

    public OwnSpellings Own { get; private init; } = new([]);

    public AtomStyle Atoms { get; init; }

    public QuantifierStyle Quantifiers { get; init; }

    public Mixing AndBesideOr { get; init; }

    /// <summary>Whether <c>(p ∧ q) → r</c> is printed with its brackets, even where the book needs none.</summary>
    public bool PrintsAllBrackets { get; init; }

    /// <summary>Whether <c>∀x P(x) → Q(x)</c> is <c>∀x(P(x) → Q(x))</c>.</summary>
    public bool ScopeRunsRight { get; init; }

    /// <summary>The letters that are variables where nothing binds them, in either case and with any short index.</summary>
    public string VariableLetters { get; init; } = "uvwxyz";

    /// <summary>Whether every name in lower case is a variable, and no capital is.</summary>
    public bool LowerCaseIsVariable { get; init; }

    /// <summary>Whether <c>x0</c> names an arbitrary object, and so is a constant.</summary>
    public bool ZeroMarksFreshName { get; init; }

    /// <summary>Whether the book has no free variables in premises, so that one is probably a slip.</summary>
    public bool HasOnlySentences { get; init; }

    /// <summary>Whether <c>/</c> stands between premises, and the last one before the conclusion.</summary>
    public bool SlashMarksConclusion { get; init; }

    /// <summary>Whether braces around a formula are brackets like any other.</summary>
    public bool BracesGroup { get; init; }

    /// <summary>Whether the book's software has % and # as the keys for symbols.</summary>
    public bool TypesWithCommentSigns { get; init; }

    public bool HasLetterAtoms => Atoms is AtomStyle.Letters or AtomStyle.BareLetters;

    /// <summary>Whether a name that nothing binds or declares is a variable by its shape alone.</summary>
    public bool LooksLikeVariable(string name)
    {
        if (LowerCaseIsVariable)
            return char.IsLower(name, 0) && !Names.IsSkolem(name);
        if (ZeroMarksFreshName && Names.HasIndexZero(name))
            return false;
        return VariableLetters.Contains(char.ToLowerInvariant(name[0])) && Names.HasShortIndex(name);
    }

    /// <summary>Whether formulas over a signature can be written so that they read back the same.</summary>
    public bool CanWrite(Signature signature) => Atoms switch
    {
        AtomStyle.Words => true,
        AtomStyle.Products => signature.VariableNames.Count == 0 && signature.Symbols.All(symbol => symbol.Arity == 0),
        _ => signature.VariableNames.All(Names.IsLetter),
    };
}
