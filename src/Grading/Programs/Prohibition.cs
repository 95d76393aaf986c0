using System.Text.RegularExpressions;
using Resolver.Syntax.Prolog;

namespace Resolver.Grading.Programs;

/// <summary>A predicate that a student may not use, unless they define it themselves.</summary>
/// <param name="Arity">Null for any.</param>
internal sealed partial record Prohibition(string Name, int? Arity)
{
    public const string Ball = "forbidden";
    private const int MostArguments = 8;
    private static readonly string[] _callers = ["call", "maplist", "foldl", "include", "exclude", "partition", ":"];

    public static Prohibition Parse(string text) => Indicator().Match(text.Trim()) is { Success: true } match
        ? new(match.Groups[1].Value, match.Groups[2].Value[0] - '0')
        : new(text.Trim(), null);

    public static bool Defines(PrologTerm clause, string name, int? arity) =>
        (clause is PrologCompound(":-", [var head, _]) ? head : clause) switch
        {
            PrologCompound(var own, var arguments) => own == name && arguments.Length == (arity ?? arguments.Length),
            var other => other is PrologAtom atom && atom.Name == name && arity is null or 0,
        };

    public bool IsDefinedBy(IEnumerable<PrologTerm> clauses) => clauses.Any(clause => Defines(clause, Name, Arity));

    /// <param name="isDefined">Whether the program has its own, so that only a call through a module reaches the library's.</param>
    public bool IsUsedBy(PrologTerm clause, bool isDefined) =>
        clause is PrologCompound(":-" or "?-" or "-->", [.., var body]) && body.Subterms().Any(term =>
        term is PrologCompound(var caller, var arguments) && (caller == ":" || !isDefined) && _callers.Contains(caller)
            && Defines(arguments[caller == ":" ? ^1 : 0], Name, null)
        || (!isDefined && (term is PrologCompound || !char.IsLetter(Name.FirstOrDefault()) || Arity == 0)
            && Defines(term, Name, Arity))
        || (!isDefined && BuildsCall(term)));

    /// <summary>
    /// Clauses that stand in for a library predicate, and so catch a call whose name is put together while running.
    /// </summary>
    public string Traps() => string.Concat((Arity is { } only ? [only] : Enumerable.Range(1, MostArguments))
        .Where(arity => arity > 0 && Prolog.Libraries.Exported.Contains((Name, arity)))
        .Select(Trap));

    public override string ToString() => Arity is null ? Name : $"{Name}/{Arity}";

    private bool BuildsCall(PrologTerm term) =>
        term is PrologCompound("=.." or "functor", [_, var parts, ..]) && parts.Subterms().Any(part => Defines(part, Name, 0));

    private string Trap(int arity)
    {
        var (name, arguments) = (new PrologAtom(Name), string.Join(',', Enumerable.Repeat('_', arity)));
        return $"{name}({arguments}) :- throw({Ball}(({name})/{arity})).\n";
    }

    [GeneratedRegex(@"^\(?(.+?)\)?/([0-9])$")]
    private static partial Regex Indicator();
}
