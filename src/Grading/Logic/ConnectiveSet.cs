using System.Text.RegularExpressions;
using Resolver.Prover.Textbook;

namespace Resolver.Grading.Logic;

/// <summary>
/// The connectives that an answer may use. The reader of formulas has no stroke, so where the set has ↑ or ↓, a
/// formula holds it as ⊕, which the set then lacks.
/// </summary>
internal sealed partial class ConnectiveSet
{
    private const string Xor = "⊕";
    private const int MostSearchedAtoms = 3;
    private static readonly Atom _left = new(Symbol.Predicate("left", 0)), _right = new(Symbol.Predicate("right", 0));

    /// <exception cref="InputException">An item is no connective.</exception>
    public ConnectiveSet(Fields fields, string name, Conventions conventions)
    {
        foreach (var item in fields.OptionalTexts(name))
        {
            var (signs, rest) = item.Trim() is "⊥" or "⊤" ? ([item.Trim()], "") : Operators.In(item, conventions);
            if (signs.Count == 0 || rest.Trim(' ', ',') != "")
                throw fields.Error(name, $"'{item}' is no connective", "write signs such as ¬ and →, or nand or nor");
            Signs.AddRange(signs);
        }

        if (Signs.Intersect([Operators.Nand, Operators.Nor, Xor]).Count() > 1)
            throw fields.Error(name, "only one of nand, nor and xor can be allowed at a time");
        Stroke = Signs.Find(sign => sign is Operators.Nand or Operators.Nor);
    }

    /// <summary>Empty if all are allowed.</summary>
    public List<string> Signs { get; } = [];

    private string? Stroke { get; }

    /// <summary>An answer's text with ⊕ for its strokes.</summary>
    /// <exception cref="InputException">It has a ⊕ of its own.</exception>
    public SourceText ForReader(SourceText answer)
    {
        if (Stroke is null)
            return answer;
        if (answer.Text.Contains(Xor) || answer.Text.Contains("xor", StringComparison.OrdinalIgnoreCase))
            throw new Answers.AnswerLine(1, "").Fault("⊕ is not allowed here");
        string[] spellings = Stroke == Operators.Nand ? [Stroke, "⊼", "nand", "NAND"] : [Stroke, "⊽", "nor", "NOR"];
        var hasBar = Stroke == Operators.Nand && !Signs.Contains("∨");
        var text = answer.Text;
        for (var depth = 0; depth < 20 && Call().IsMatch(text); depth++)
            text = Call().Replace(text, $"((${{left}}) {Stroke} (${{right}}))");
        return new SourceText(answer.Name, spellings.Concat(hasBar ? ["|"] : []).Aggregate(text, (done, sign) => Stroked(done, sign)));
    }

    public string Show(Formula formula) =>
        Stroke is null ? formula.ToString() : formula.ToString().Replace(Notation.Current.Conventions.Own.Printed(Xor), Stroke);

    /// <summary>What a formula means, with its strokes written out.</summary>
    public Formula Meaning(Formula formula)
    {
        var inner = formula.Map(Meaning);
        if (Stroke is null || inner is not Binary { Connective: Connective.Xor })
            return inner;
        return new Not(Stroke == Operators.Nand ? Formula.And(inner.Operands) : Formula.Or(inner.Operands));
    }

    /// <summary>The first sign of a formula that is not allowed; null if all are.</summary>
    public string? Forbidden(Formula formula) => formula.Subformulas()
        .Select(part => part is Truth truth ? truth.Value ? "⊤" : "⊥" : Operators.Of(part))
        .FirstOrDefault(sign => sign is not null && !Allows(sign));

    /// <summary>An equivalent formula in these connectives; null if none is found.</summary>
    public Formula? Express(Formula formula, CancellationToken cancellation)
    {
        var atoms = formula.Subformulas().OfType<Atom>().Distinct().ToList();
        var isSmall = atoms.Count is > 0 and <= MostSearchedAtoms && !formula.Subformulas().Any(part => part is Quantified);
        if (Forbidden(formula) is null && (Stroke is null || !formula.Subformulas().Any(part => Operators.Of(part) == Xor)))
            return formula;
        return isSmall
            ? Definable(atoms, cancellation).GetValueOrDefault(ColumnOf(formula, atoms))
            : Rewrite(formula, Definable([_left, _right], cancellation));
    }

    // In "a NAND gate" the word is no sign.
    private static string Stroked(string text, string sign) =>
        Regex.Replace(text, Regex.Escape(sign) + @"(?!s\b|\s+\p{Ll}{3})", $" {Xor} ");

    private static int ColumnOf(Formula formula, List<Atom> atoms) => Enumerable.Range(0, 1 << atoms.Count)
        .Sum(row => TruthTableMethod.Holds(formula, atom => (row >> atoms.IndexOf(atom)) % 2 == 1) ? 1 << row : 0);

    private static Formula Join(string sign, Formula left, Formula right) => sign switch
    {
        "∧" => Formula.And(left, right),
        "∨" => Formula.Or(left, right),
        "→" => Formula.Implies(left, right),
        "↔" => Formula.Iff(left, right),
        _ => new Binary(Connective.Xor, left, right),
    };

    // A quantifier is ruled out only by a set that names the other one.
    private bool Allows(string sign) => Signs.Count == 0 || Signs.Contains(sign == Xor ? Stroke ?? Xor : sign)
        || (sign is "∀" or "∃" && !Signs.Contains("∀") && !Signs.Contains("∃"));

    /// <summary>A short formula for each column of a truth table that the connectives can give.</summary>
    private Dictionary<int, Formula> Definable(List<Atom> atoms, CancellationToken cancellation)
    {
        Dictionary<int, Formula> found = [];
        var pending = new PriorityQueue<Formula, int>();
        foreach (var start in atoms.Concat<Formula>([Truth.True, Truth.False]).Where(start => Forbidden(start) is null))
            pending.Enqueue(start, start.Size);
        var binary = Signs.Except(["¬", "⊤", "⊥", "∀", "∃"]).ToList();
        while (found.Count < 1 << (1 << atoms.Count) && pending.TryDequeue(out var next, out _))
        {
            cancellation.ThrowIfCancellationRequested();
            if (!found.TryAdd(ColumnOf(Meaning(next), atoms), next))
                continue;
            var joined = binary.SelectMany(sign => found.Values.SelectMany(other => new[] { Join(sign, other, next), Join(sign, next, other) }));
            pending.EnqueueRange(joined.Concat(Allows("¬") ? [new Not(next)] : []).Select(formula => (formula, formula.Size)));
        }

        return found;
    }

    private Formula? Rewrite(Formula formula, Dictionary<int, Formula> definable)
    {
        if (formula is Quantified quantified && !Allows(Operators.Of(formula)!))
        {
            var dual = quantified.Quantifier == Quantifier.ForAll ? Quantifier.Exists : Quantifier.ForAll;
            return Rewrite(new Not(new Quantified(dual, quantified.Variable, new Not(quantified.Body))), definable);
        }

        var operands = formula.Operands.Select(operand => Rewrite(operand, definable)).OfType<Formula>().ToList();
        if (operands.Count < formula.Operands.Length || formula is Truth)
            return null;
        if (formula is Atom or Quantified)
            return formula.With([.. operands]);
        var shape = formula is Not ? new Not(_left) : formula.With([_left, _right]);
        if (!definable.TryGetValue(ColumnOf(shape, [_left, _right]), out var definition))
            return null;
        static Formula Fill(Formula pattern, Formula left, Formula right) =>
            pattern is Atom atom ? atom == _left ? left : right : pattern.Map(part => Fill(part, left, right));
        return formula is Not ? Fill(definition, operands[0], operands[0]) : operands.Aggregate((left, right) => Fill(definition, left, right));
    }

    // NAND(A, B)
    [GeneratedRegex(@"\b(nand|nor)\((?<left>([^(),]|(?<open>\()|(?<-open>\)))+),(?<right>([^(),]|(?<open>\()|(?<-open>\)))+?)(?(open)(?!))\)", RegexOptions.IgnoreCase)]
    private static partial Regex Call();
}
