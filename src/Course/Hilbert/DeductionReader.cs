using System.Text.RegularExpressions;
using Pidgin;
using Resolver.Syntax.Parsing;
using Resolver.Syntax.Textbook;
using static Pidgin.Parser;
using static Resolver.Syntax.Parsing.TokenParsers;

namespace Resolver.Course.Hilbert;

/// <summary>Reads a Hilbert deduction: lines such as <c>3. q   MP 1, 2</c>, after any axioms and rules of the user's own.</summary>
internal sealed partial class DeductionReader(SourceText source, CancellationToken cancellation)
{
    private static readonly Parser<Token, Token> _end = Where(token => token.Kind is TokenKind.NewLine or TokenKind.End);
    private readonly ExpressionGrammar _grammar = new(Conventions.Default);

    /// <summary>Whether it declares a scheme or cites a standard one, and is no refutation.</summary>
    public static bool Recognizes(SourceText source) =>
        Declaration().IsMatch(source.Text) || (Citation().IsMatch(source.Text) && !ClauseLine().IsMatch(source.Text));

    public static SourceText WithoutDeclarations(SourceText source) => new(source.Name, Declaration().Replace(source.Text, ""));

    public ImmutableArray<Scheme> ReadSchemes() => [.. Declaration().Matches(source.Text).Select(SchemeOf)];

    public Deduction Read(Problem problem, bool letters)
    {
        var conventions = StepLines.ConventionsOf(source, problem, letters);
        var vocabulary = Vocabulary.Of(problem, conventions);
        var steps = WithoutDeclarations(source);
        var words = Where(token => token.Kind is not (TokenKind.NewLine or TokenKind.End)).Many();
        var number = Is(TokenKind.Label, "a step number").Before(Is(TokenKind.Turnstile).Optional());
        var parser = Map((label, formula, reason) => (label, formula, reason), number,
            new ExpressionGrammar(conventions).Formula, words).Before(_end);
        static string? Fix(Token before, Token found) =>
            before.Kind == TokenKind.End ? "write each step as: 3. q   MP 1, 2" : ExpressionGrammar.SuggestFix(before, found);
        var lines = StepLines.Of(steps, conventions, cancellation).Select(tokens => parser.Run(steps, tokens, Fix)).ToList();
        if (lines.Count == 0)
            throw new InputException($"there is no step in {source.Name}");
        foreach (var line in vocabulary.Sorts is null ? [] : lines)
            new SortConstraints(steps, vocabulary, vocabulary.Sorts!, steps).AddFormula(line.formula);
        return new Deduction(ReadSchemes(), [.. lines.Select(line => new DeductionLine(
            StepLines.NumberOf(line.label) ?? throw steps.Error(line.label.Start, "a step starts with its number"),
            steps.Locate(line.label.Start),
            new FormulaBuilder(steps, vocabulary, steps, []).FormulaOf(line.formula),
            [.. line.reason.Where(word => word.IsName && StepLines.NumberOf(word) is null).Select(word => word.Text)],
            [.. line.reason.Where(word => word.IsName).Select(StepLines.NumberOf).OfType<int>()]))]);
    }

    // φ[t/x] becomes an atom whose arguments are t and x.
    private static List<Token> WithInstances(List<Token> tokens)
    {
        for (var i = 0; i + 5 < tokens.Count; i++)
        {
            var slash = tokens.FindIndex(i, token => token.Kind is TokenKind.Slash or TokenKind.CloseSquare);
            if (!tokens[i].IsName || tokens[i + 1].Kind != TokenKind.OpenSquare || slash < 0
                || tokens[slash].Kind != TokenKind.Slash
                || tokens.ElementAtOrDefault(slash + 2).Kind != TokenKind.CloseSquare)
                continue;
            tokens[i] = tokens[i] with { Text = tokens[i].Text + SchemeMatch.Instance };
            foreach (var (at, kind) in new[] { (i + 1, TokenKind.Open), (slash, TokenKind.Comma), (slash + 2, TokenKind.Close) })
                tokens[at] = tokens[at] with { Kind = kind };
        }

        return tokens;
    }

    private Scheme SchemeOf(Match line)
    {
        // All but the scheme is blanked, so that an error has its line and column.
        var body = line.Groups["body"];
        var part =
            new SourceText(source.Name, string.Concat(source.Text[..body.Index].Select(c => c == '\n' ? c : ' ')) + body.Value);
        var tokens = WithInstances(TextbookLexer.Read(part, Conventions.Default, cancellation));
        var (first, second) = Map((left, right) => (left.ToList(), right.GetValueOrDefault()),
            _grammar.Formula.SeparatedAtLeastOnce(Is(TokenKind.Comma)), Is(TokenKind.Turnstile).Then(_grammar.Formula).Optional())
                .Before(_end)
            .Run(part, tokens.ToArray(), (_, _) => "write axiom K: φ → (ψ → φ), rule MP: φ, φ → ψ ⊢ ψ or rule DN: ¬¬φ ≡ φ");
        var builder = new FormulaBuilder(part, new Vocabulary(Conventions.Default), line, []);
        var formulas = first.Append(second).OfType<Node>().Select(builder.FormulaOf).ToList();
        ImmutableArray<string> names = [.. line.Groups["names"].Value.Split(',', StringSplitOptions.TrimEntries)];
        var scheme = (line.Groups["kind"].Value.Equals("axiom", StringComparison.OrdinalIgnoreCase), second, formulas) switch
        {
            (true, null, [var only]) => new Scheme(names, [], only),
            (false, null, [Binary { Connective: Connective.Iff } both]) =>
                new Scheme(names, [both.Left], both.Right) { IsReplacement = true },
            (false, not null, [.. var premises, var conclusion]) => new Scheme(names, [.. premises], conclusion),
            _ => throw source.Error(body.Index, "an axiom is one formula, and a rule has ⊢ or ≡"),
        };
        return scheme with { Conditions = ConditionsOf(line.Groups["conditions"], formulas, body.Index) };
    }

    private ImmutableArray<Condition> ConditionsOf(Group text, List<Formula> formulas, int offset)
    {
        var parts = formulas.SelectMany(formula => formula.Subformulas()).ToList();
        var instances =
            parts.OfType<Atom>().ToLookup(atom => atom.Predicate.Name.EndsWith(SchemeMatch.Instance, StringComparison.Ordinal));
        var formulaLetters = instances[false].Where(atom => atom.Arguments.IsEmpty).Select(atom => atom.Predicate.Name).ToHashSet();
        var termLetters = instances[false].SelectMany(atom => atom.Arguments).SelectMany(term => term.Subterms())
            .Concat(parts.OfType<Quantified>().Select(quantified => quantified.Variable))
            .Where(term => term is Variable || SchemeMatch.IsTermLetter(term)).Select(term => term.ToString()).ToHashSet();
        foreach (var atom in instances[true].Where(
            atom => !formulaLetters.Contains(atom.Predicate.Name[..^SchemeMatch.Instance.Length])
            || atom.Arguments[1] is not Variable variable || !termLetters.Contains(variable.Name)))
            throw source.Error(offset, "in φ[t/x], both φ and the variable x must also stand elsewhere in the scheme");

        var put = instances[true].Select(atom => atom.Arguments[0].ToString()).ToHashSet();
        return [.. Conjunction().Split(text.Value).Where(part => part.Trim().Length > 0).Select(part =>
        {
            var match = ConditionText().Match(part.Trim());
            var kind = System.Enum.GetValues<ConditionKind>().FirstOrDefault(kind => match.Groups[kind.ToString()].Success);
            ImmutableArray<string> letters = [.. match.Groups["letter"].Captures.Select(capture => capture.Value)];
            bool IsKnown(string letter, int place) => termLetters.Contains(letter)
                || (formulaLetters.Contains(letter)
                    && (place == letters.Length - 1 || (kind, place) is (ConditionKind.Replaces, 0)))
                || ((kind, place) is (ConditionKind.FreeFor, 0) && put.Contains(letter));
            return match.Success && letters.Select(IsKnown).All(isKnown => isKnown)
                ? new Condition(kind, letters, part.Trim())
                : throw source.Error(text.Index, $"'{part.Trim()}' is no side condition on the letters of this scheme",
                    "write x not free in φ, t free for x in φ, or ψ replaces x by y in φ");
        })];
    }

    [GeneratedRegex(@"^[ \t]*(?<kind>(?i:axiom|rule))[ \t]+(?<names>[^:\n]+):(?<body>[^\n]*?)(,?[ \t]+(if|where|provided)[ \t](?<conditions>[^\n%#]*))?([%#][^\n]*)?$",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^[ \t]*\(?\d+[.)].*[\s(](G[₁-₈]|(G_?[1-8]|MP|PG|Gen|modus|hypothesis|axiom|generali[sz]ation)\b)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Citation();

    [GeneratedRegex(@"^[ \t]*\(?\d+[.)]\s*(□|◻|\{|\[\]|\\Box|⊥)", RegexOptions.Multiline)]
    private static partial Regex ClauseLine();

    [GeneratedRegex(@",|\band\b")]
    private static partial Regex Conjunction();

    [GeneratedRegex("""
        ^((?<NotFree>(?<letter>\w+)\s*(is\s+)?(not\s+free\s+in\s+(?<letter>\w+)|∉\s*FV\((?<letter>\w+)\)))
        |(?<FreeFor>(?<letter>\w+)\s+(is\s+)?free\s+for\s+(?<letter>\w+)\s+in\s+(?<letter>\w+))
        |(?<Replaces>(?<letter>\w+)\s+replaces\s+(?<letter>\w+)\s+by\s+(?<letter>\w+)\s+in\s+(?<letter>\w+)))$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex ConditionText();
}
