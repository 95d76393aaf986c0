using Resolver.Syntax.Printing;

namespace Resolver.Syntax;

/// <summary>The way that one book or tool writes logic. It governs both reading and printing.</summary>
public sealed class Notation
{
    private static readonly AsyncLocal<Notation?> _current = new();

    internal Notation(string name, string follows, string example, Conventions conventions)
    {
        Name = name;
        Follows = follows;
        Example = example;
        Conventions = conventions;
    }

    /// <summary>Resolver's own notation, which reads the symbols that most books share.</summary>
    public static Notation Default => Books.Default;

    public static ImmutableArray<Notation> All => Books.All;

    /// <summary>What it is called on the command line, such as <c>copi</c>.</summary>
    public string Name { get; }

    /// <summary>The book or tool that it comes from.</summary>
    public string Follows { get; }

    /// <summary>A valid argument in it.</summary>
    public string Example { get; }

    /// <summary>
    /// The notation that terms and formulas are printed in. Like the current culture for numbers, it follows the
    /// flow of control, so that every message that shows a formula shows it as its reader writes it.
    /// </summary>
    internal static Notation Current
    {
        get => _current.Value ?? Default;
        set => _current.Value = value == Default ? null : value;
    }

    internal Conventions Conventions { get; }

    /// <summary>The same notation for beginners, who need not know which connective binds more tightly.</summary>
    internal Notation WithAllBrackets => field ??= new(Name, Follows, Example, Conventions with { PrintsAllBrackets = true });

    internal static string AllNames => string.Join(", ", All.Select(notation => notation.Name));

    /// <summary>The notation of this name, in any case; null if there is none.</summary>
    public static Notation? Named(string name) =>
        All.FirstOrDefault(notation => notation.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>A formula that this notation cannot express is printed in the default one.</summary>
    public string Print(Formula formula) => DeepStack.Run(() => While(formula.ToString));

    /// <summary>Text that reads back as the same problem. Its first line names the notation.</summary>
    public string Print(Problem problem) =>
        DeepStack.Run(() => While(() => string.Join('\n', TextbookProblemPrinter.Lines(problem, PrintStyle.Unicode))));

    public override string ToString() => Name;

    internal static string Unknown(string name) => $"there is no notation named {name}";

    /// <summary>Does some work with this as the <see cref="Current"/> notation.</summary>
    internal T While<T>(Func<T> work)
    {
        var before = Current;
        Current = this;
        try
        {
            return work();
        }
        finally
        {
            Current = before;
        }
    }

    /// <param name="letters">Whether <c>Fxa</c> is to be read letter by letter, whatever the book does.</param>
    internal Conventions ConventionsFor(bool letters) =>
        letters && Conventions.Atoms == AtomStyle.Words ? Conventions with { Atoms = AtomStyle.Letters } : Conventions;
}
