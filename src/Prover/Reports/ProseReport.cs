using Resolver.Syntax;
using Resolver.Syntax.Printing;
using Resolver.Syntax.Textbook;

namespace Resolver.Prover.Reports;

/// <summary>A verdict for people: in words, with the formulas as they were read and the numbered proof.</summary>
internal sealed class ProseReport(Problem problem, Verdict verdict, Notation notation)
{
    // A large TPTP problem is not repeated in full: its notation has only one reading.
    private const int MostRepeatedFormulas = 40;
    private readonly Document _document = new(notation);

    private TextbookPrinter Printer => _document.Printer;

    public string Write(bool showsSteps)
    {
        _document.Paragraph(AnswerLines().Prepend(_document.Words(VerdictWords.Headline(verdict))));
        WriteFormulas();
        if (showsSteps)
            WriteWork();
        if (verdict.Proof is { } proof)
            WriteProof(proof);
        if (verdict.IsBySaturation)
            _document.Paragraph(_document.Words(VerdictWords.SaturationCaveat));
        return _document.ToString();
    }

    private IEnumerable<string> AnswerLines()
    {
        if (problem.Unknowns.IsEmpty || verdict.Status != Status.Theorem)
            return [];
        if (verdict.Answers.IsEmpty)
            return [_document.Words($"The proof shows that values of {string.Join(", ", problem.Unknowns)} exist, without naming them.")];

        string Values(Substitution answer) => string.Join(", ", problem.Unknowns.Select(unknown => _document.Math($"{Printer.Print(unknown)} = {Printer.Print(answer[unknown])}")));
        var open = verdict.Answers.SelectMany(answer => answer.Bindings).SelectMany(binding => binding.Term.Subterms()).OfType<Variable>().Distinct().ToList();
        return [_document.Words(verdict.Answers.Length == 1 ? "Answer: " : "At least one of these is an answer: ")
            + string.Join("; ", verdict.Answers.Select(Values))
            + (open.Count == 0 ? "" : _document.Words($", for any {string.Join(", ", open)}"))];
    }

    private void WriteFormulas()
    {
        var showsAll = problem.Format != InputFormat.Tptp || problem.Statements.Length <= MostRepeatedFormulas;
        var shown = problem.Statements.Where((statement, index) => showsAll || statement.Role == Role.Goal || verdict.Proof?.UsedPremises.Contains(index) is true);
        _document.Table(showsAll ? "Read as" : "Formulas used", shown.Select(statement => new[]
        {
            _document.Words(statement.Name + ":"),
            _document.Math((statement.Role == Role.Goal ? notation["⊨"] + " " : "") + Printer.Print(statement)),
        }));
        if (!problem.ImplicitVariables.IsEmpty)
            _document.Paragraph(_document.Words($"Read as variables: {string.Join(", ", problem.ImplicitVariables)}."));
    }

    private void WriteWork()
    {
        var listing = new StepListing(problem, verdict.Levels.SelectMany(level => level));
        var rewritings = verdict.Levels.IsEmpty
            ? verdict.Proof?.Steps.AsEnumerable() ?? []
            : verdict.Levels[0].SelectMany(clause => Proof.Of(clause).Steps).Distinct();
        _document.Table("Towards clauses", rewritings.Where(step => step.Clause is null).Select(step => new[]
        {
            _document.Words(step == step.Origin ? listing.SourceOf(step) + ":" : ""),
            _document.Math(Printer.Print(step.Formula)),
            _document.Words(step == step.Origin ? "" : step.Rule.Words()),
        }));
        foreach (var (number, level) in verdict.Levels.Index())
            _document.Table($"Level {number}", level.Select(step => Row(listing, step)));
    }

    private void WriteProof(Proof proof)
    {
        var listing = new StepListing(problem, proof.Steps);
        _document.Table(RefutationReader.Heading, listing.Steps.Where(step => step.IsInputClause).Select(step => Row(listing, step)));
        _document.Paragraph(NewSymbols(proof, listing));
        _document.Table("Refutation", listing.Steps.Where(step => !step.IsInputClause).Select(step => Row(listing, step)));

        var unused = StepListing.Unused(problem, proof).Select(statement => statement.Name).ToList();
        var more = unused.Count > MostRepeatedFormulas ? $" and {unused.Count - MostRepeatedFormulas} more" : "";
        string[] closing = unused.Count == 0 ? [] : [$"Premises not needed: {string.Join(", ", unused.Take(MostRepeatedFormulas))}{more}."];
        _document.Paragraph(closing.Append("The kernel has checked this proof, from the formulas as they were read.").Select(_document.Words));
    }

    private string[] Row(StepListing listing, ProofStep step) =>
    [
        $"{listing.NumberOf(step)}.",
        _document.Math(Printer.Print(step.Clause!)),
        _document.Words(listing.ReasonOf(step)),
        _document.Math(listing.UnifierOf(step) is { IsEmpty: false } unifier ? Printer.Print(unifier) : ""),
    ];

    private IEnumerable<string> NewSymbols(Proof proof, StepListing listing)
    {
        var shown = new Signature(listing.Steps.Where(step => step.IsInputClause).Select(step => step.Formula)).Symbols;
        foreach (var step in proof.Steps)
        {
            if (step.Rule == Rule.Definition && step.Formula.Subformulas().OfType<Binary>().First() is { Left: Atom name } definition && shown.Contains(name.Predicate))
                yield return $"{_document.Math(Printer.Print(name))} stands for {_document.Math(Printer.Print(definition.Right))}.";
            foreach (var (variable, term) in step.Rule == Rule.Skolemization ? step.Substitutions[0].Bindings : [])
            {
                var source = (step.Origin.Rule == Rule.Premise ? "" : step.Origin.Rule == Rule.Definition ? "a " : "the ") + listing.SourceOf(step);
                if (shown.Contains(((Application)term).Function))
                    yield return $"{_document.Math(Printer.Print(term))} is a witness for {_document.Math(Printer.Print(variable))} in {_document.Words(source)}.";
            }
        }
    }
}
