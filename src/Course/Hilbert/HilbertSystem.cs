namespace Resolver.Course.Hilbert;

internal enum ConditionKind { NotFree, FreeFor, Replaces }

/// <summary>A side condition, over the letters of its scheme in the order in which it names them.</summary>
internal sealed record Condition(ConditionKind Kind, ImmutableArray<string> Letters, string Text);

/// <summary>An axiom scheme, which is a rule without premises, or a rule of inference.</summary>
/// <param name="Names">Its name first, then others that it goes by.</param>
internal sealed record Scheme(ImmutableArray<string> Names, ImmutableArray<Formula> Premises, Formula Conclusion)
{
    public ImmutableArray<Condition> Conditions { get; init; } = [];

    /// <summary>Whether the one premise and the conclusion may replace each other, anywhere in a formula.</summary>
    public bool IsReplacement { get; init; }

    /// <summary>Whether the kernel has it as an axiom or rule of its own, so that it needs no proof.</summary>
    public bool IsStandard { get; init; }

    /// <summary>G1, G_1 and G₁ are one name.</summary>
    public bool IsNamed(string word)
    {
        static string Plain(string name) =>
            string.Concat(name.Replace("_", "").Select(c => c is >= '₀' and <= '₉' ? (char)(c - '₀' + '0') : c));
        return Names.Select(Plain).Contains(Plain(word), StringComparer.OrdinalIgnoreCase);
    }
}

/// <summary>One line of a deduction.</summary>
/// <param name="Words">The words of its justification.</param>
/// <param name="Numbers">The lines that it cites.</param>
internal sealed record DeductionLine(
    int Number, Location Location, Formula Formula, ImmutableArray<string> Words, ImmutableArray<int> Numbers);

/// <summary>A scheme that gives a line, and the lines that fill its premises, in their order.</summary>
internal sealed record SchemeUse(Scheme Scheme, ImmutableArray<DeductionLine> Parents);

internal sealed record Deduction(ImmutableArray<Scheme> Schemes, ImmutableArray<DeductionLine> Lines);

internal static class HilbertSystem
{
    /// <summary>Its connectives are ¬, → and ∀; the others are abbreviations.</summary>
    public const string Standard = """
        axiom G1: φ → (ψ → φ)
        axiom G2: (φ → (ψ → χ)) → ((φ → ψ) → (φ → χ))
        axiom G3: (¬φ → ¬ψ) → (ψ → φ)
        axiom G4: ∀x(φ → ψ) → (φ → ∀x ψ)   if x not free in φ
        axiom G5: (∀x φ) → φ[t/x]
        axiom G6: x = x
        axiom G7: x = y → s = t   if t replaces x by y in s
        axiom G8: x = y → (φ → ψ)   if ψ replaces x by y in φ
        axiom G8: x = y → (φ ↔ ψ)   if ψ replaces x by y in φ
        rule MP, modus, ponens: φ, φ → ψ ⊢ ψ
        rule PG, Gen, generalisation, generalization: φ ⊢ ∀x φ
        rule Def, definition, abbreviation: φ ⊢ φ
        """;

    private static ImmutableArray<Scheme> StandardSchemes => field.IsDefault
        ? field = new DeductionReader(new SourceText("standard", Standard), default).ReadSchemes()
        : field;

    /// <summary>The user's axioms take the place of the standard axioms, and the user's rules that of the standard rules.</summary>
    public static ImmutableArray<Scheme> With(ImmutableArray<Scheme> own)
    {
        var kept = StandardSchemes.Where(scheme => !own.Any(other => other.Premises.IsEmpty == scheme.Premises.IsEmpty));
        return [.. own, .. kept.Select(scheme => scheme with { IsStandard = true })];
    }

    /// <summary>The same formula for all that differ only in the names of their bound variables.</summary>
    public static Formula WithNumberedVariables(Formula formula)
    {
        Formula Rename(Formula part, ImmutableDictionary<Variable, Term> names, int depth)
        {
            if (part is Atom atom)
                return new Substitution(atom.FreeVariables.Select(x => (x, names.GetValueOrDefault(x, x)))).Apply(atom);
            if (part is not Quantified quantified)
                return part.Map(operand => Rename(operand, names, depth));

            // No name that can be written has a space.
            var numbered = new Variable($"bound {depth}", quantified.Variable.Sort);
            var body = Rename(quantified.Body, names.SetItem(quantified.Variable, numbered), depth + 1);
            return new Quantified(quantified.Quantifier, numbered, body);
        }

        return Rename(formula, [], depth: 0);
    }

    /// <summary>A formula whose chains of ∧ and ∨ are bracketed to the left, so that a scheme's two sides can match them.</summary>
    public static Formula Bracketed(Formula formula) => formula is Junction junction
        ? formula.Operands.Select(Bracketed).Aggregate((left, right) => Junction.Of(junction.Connective, [left, right]))
        : formula.Map(Bracketed);
}
