using Resolver.Syntax.Printing;
using Resolver.Syntax.Textbook;

namespace Resolver.Grading.Logic;

/// <summary>
/// Reads and shows the formulas of sheets and answers. Only the textbook notation is read, so no file can be included.
/// </summary>
internal static class Formulas
{
    /// <summary>An answer is taken at its word: a variable outside its scope is the student's own slip.</summary>
    /// <param name="known">The exercise, whose names keep their meanings.</param>
    public static Problem ReadAnswer(SourceText answer, ReadOptions options, Problem? known, CancellationToken cancellation)
    {
        var input = new TextbookInput([answer], options with { AllowsOpenFormulas = true }, cancellation) { Known = known };
        var read = ProblemOf(input.ReadTolerantly(), input);

        // Distinct objects of its own would let an answer decide how small the domain can be.
        var objects = read.Signature.Symbols.Where(symbol => symbol.Kind == SymbolKind.Distinct);
        if (known is not null && objects.Except(known.Signature.Symbols).FirstOrDefault() is { } foreign)
            throw new InputException($"the exercise has no distinct object {foreign.Name}", "say with ≠ what differs");
        return read;
    }

    /// <summary>A sheet always opens. If its reading is in doubt, the fields keep that, and no mark is given.</summary>
    public static Problem Read(Fields fields, List<SourceText> sources, ReadOptions options)
    {
        var input = new TextbookInput(sources, options, default);
        var reading = input.ReadTolerantly();
        fields.Doubt ??= reading.Doubts.FirstOrDefault();
        return ProblemOf(reading, input);
    }

    public static Problem Read(Fields fields, string name, ReadOptions options) =>
        Read(fields, fields.Sources(name), options);

    /// <summary>Formulas of which none is a conclusion.</summary>
    public static Problem ReadSentences(Fields fields, List<SourceText> sources, ReadOptions options) =>
        Read(fields, sources, options) is { Goal: null } problem
        ? problem
        : throw sources[0].Error(0, "formulas are needed here, and not an argument");

    public static Problem ReadOne(Fields fields, string name, ReadOptions options) =>
        Read(fields, name, options) is { Statements: [{ Role: Role.Premise }] } problem
        ? problem
        : throw fields.Error(name, $"{name} is one formula");

    /// <summary>An argument, which has a conclusion.</summary>
    public static Problem ReadArgument(Fields fields, ReadOptions options) =>
        Read(fields, "argument", options) is { Goal: not null } problem
        ? problem
        : throw fields.Error("argument", "an argument needs a conclusion", "write it after ⊨ or |=");

    /// <summary>The text of a field, as the teacher wrote it.</summary>
    public static string Written(Fields fields, string name) => string.Join('\n', fields.OptionalTexts(name)).Trim();

    public static string Show(Problem problem) => string.Join('\n', problem.Statements.Select(statement =>
        statement.IsClause ? TextbookPrinter.Unicode.Print(statement) : statement.AsWritten.ToString()));

    /// <summary>How an answer was read, and the reader's warnings.</summary>
    public static IEnumerable<Passage> Reading(Problem answer) =>
    [
        new("The answer was read as", Show(answer)),
        .. answer.Diagnostics.Take(3).Select(warning => new Passage(Mark.Sentence($"note that {warning.Message}"))),
    ];

    public static IEnumerable<string> NamesIn(Problem problem) => problem.Signature.Symbols.Select(symbol => symbol.Name);

    /// <summary>The fields with the premises of one of them in a student's own order.</summary>
    public static Fields Reordered(Fields fields, string name, Problem problem, Variation variation)
    {
        var premises = variation.Shuffle(problem.Statements.Where(statement => statement.Role != Role.Goal))
            .Select((statement, i) => statement with { Name = $"{i + 1}" });
        var shuffled = new Problem(premises.Concat(problem.Statements.Where(statement => statement.Role == Role.Goal)));

        // The exercise names its notation already.
        var lines = TextbookProblemPrinter.Lines(shuffled, PrintStyle.Unicode);
        lines.Remove(NotationLine.For(Notation.Current));
        return fields.With(name, string.Join('\n', lines));
    }

    /// <summary>The same formula over other symbols.</summary>
    public static Formula Replace(Formula formula, Symbol from, Symbol to)
    {
        Term Within(Term term) => term is Application f
            ? new Application(f.Function == from ? to : f.Function, ImmutableArray.CreateRange(f.Arguments, Within))
            : term;
        return formula is Atom atom
            ? new Atom(atom.Predicate == from ? to : atom.Predicate, ImmutableArray.CreateRange(atom.Arguments, Within))
            : formula.Map(operand => Replace(operand, from, to));
    }

    /// <summary>
    /// A formula's truth values in some fixed structures. Equivalent formulas have the same, and most others do not.
    /// </summary>
    public static string Fingerprint(Formula formula, CancellationToken cancellation)
    {
        const int Structures = 96, MostCells = 1000;
        var signature = new Signature([formula]);
        return string.Concat(Enumerable.Range(0, Structures).Select(round =>
        {
            var (size, structure) = (1 + (round % 2), Structure.Blank(signature, _ => 1 + (round % 2)));
            foreach (var (symbol, table) in structure.Tables)
            {
                var random = new Random(symbol.Name.Aggregate(round, (hash, letter) => unchecked((hash * 7919) + letter)));
                foreach (var cell in table.AllCells().Take(MostCells))
                    table.Cells[cell] = random.Next(symbol.IsPredicate ? 2 : size);
            }

            return new Kernel.Evaluator(structure, cancellation).Holds(formula) ? 'T' : 'F';
        }));
    }

    private static Problem ProblemOf(Reading reading, TextbookInput input)
    {
        if (reading.Statements.Count == 0)
            throw new InputException("there is no formula");
        return new Problem(reading.Statements)
        {
            Notation = input.Named ?? Notation.Default,
            Diagnostics = [.. reading.Diagnostics],
        };
    }
}
