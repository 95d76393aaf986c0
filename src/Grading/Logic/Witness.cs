using Resolver.Grading.Answers.Forms;
using Resolver.Kernel;

namespace Resolver.Grading.Logic;

/// <summary>What a student's structure does for some formulas that should have certain values in it.</summary>
/// <param name="Models">What the kernel has accepted, if there is no fault.</param>
/// <param name="IsPartlyRight">Whether it could be completed to a right one.</param>
internal sealed record Witness(List<Checked.Model> Models, List<string> Faults, bool IsPartlyRight)
{
    public bool IsRight => Faults.Count == 0;

    public IEnumerable<Passage> Details => Faults.Select(fault => new Passage(fault + "."));

    /// <param name="wanted">Closed formulas, each with its value.</param>
    public static Witness Of(WrittenStructure written, List<Cell> wanted, CancellationToken cancellation)
    {
        var problem = new Problem(wanted.Select((cell, index) =>
            new Statement($"{index + 1}", Role.Premise, cell.Value ? cell.Formula : new Not(cell.Formula))));
        List<Checked.Model> models = [];
        List<string> faults = [.. written.Faults];
        foreach (var structure in written.Completions)
        {
            if (written.Faults.Count == 0 && Checked.Model.TryCheck(problem, structure, cancellation, out var model, out _))
                models.Add(model);
            else if (faults.Count == written.Faults.Count)
                faults.AddRange(FaultsIn(structure, wanted, written.Faults.Count == 0, cancellation));
        }

        if (faults.Count > 0 && models.Count > 0)
            faults.Insert(0, "A value that matters is left open");
        var lacksSymbol = written.Faults.Exists(fault => fault.EndsWith("is not given", StringComparison.Ordinal)
            || fault.StartsWith("there is no", StringComparison.Ordinal));
        return new Witness(models, faults, models.Count > 0 || lacksSymbol);
    }

    private static List<string> FaultsIn(Structure structure, List<Cell> wanted, bool mustHaveOne, CancellationToken cancellation)
    {
        var evaluator = new Evaluator(structure, cancellation);
        var reasons = new Reasons(structure, formula => formula.ToString(), words => words, cancellation);

        // A symbol with a fault spoils only the formulas that use it.
        List<string> faults =
        [
            .. from cell in wanted
               where !ModelChecker.Malformations(new Signature([cell.Formula]), structure).Any()
               where evaluator.Holds(cell.Formula) != cell.Value
               select $"It should be {(cell.Value ? "true" : "false")}, but {reasons.Why(cell.Formula)}",
        ];
        if (faults.Count == 0 && mustHaveOne)
            faults.AddRange(ModelChecker.Malformations(new Signature(wanted.Select(cell => cell.Formula)), structure)
                .DefaultIfEmpty("The kernel does not accept the structure"));
        return faults;
    }
}
