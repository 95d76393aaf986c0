namespace Resolver.Grading.Kinds;

internal static class ExerciseKinds
{
    // Native code cannot find its classes by reflection, so each kind has a line here.
    private static readonly Dictionary<string, Func<Fields, Exercise>> _all = new()
    {
        ["translate"] = fields => new TranslateExercise(fields),
        ["normal-form"] = fields => new NormalFormExercise(fields),
        ["unify"] = fields => new UnifyExercise(fields),
        ["substitution"] = fields => new SubstitutionExercise(fields),
        ["entailment"] = fields => new EntailmentExercise(fields),
        ["resolution"] = fields => new ResolutionExercise(fields),
        ["davis-putnam"] = fields => new DavisPutnamExercise(fields),
        ["hilbert"] = fields => new HilbertExercise(fields),
        ["evaluate"] = fields => new EvaluateExercise(fields),
        ["truth-table"] = fields => new TruthTableExercise(fields),
        ["sld"] = fields => new SldExercise(fields),
        ["model"] = fields => new ModelExercise(fields),
        ["prolog"] = fields => new PrologExercise(fields),
        ["choice"] = fields => new ChoiceExercise(fields),
        ["structure"] = fields => new StructureExercise(fields),
        ["valuation"] = fields => new StructureExercise(fields),
        ["classify"] = fields => new ClassifyExercise(fields),
        ["express"] = fields => new ExpressExercise(fields),
        ["well-formed"] = fields => new WellFormedExercise(fields),
        ["main-connective"] = fields => new MainConnectiveExercise(fields),
        ["variables"] = fields => new VariablesExercise(fields),
        ["essay"] = fields => new EssayExercise(fields),
    };

    public static IEnumerable<string> Names => _all.Keys;

    /// <exception cref="InputException">A field is missing, unknown or ill formed.</exception>
    public static Exercise Read(Fields fields)
    {
        var notation = fields.OptionalNotation() ?? Notation.Default;
        var exercise = notation.While(() => fields.Reading(() => fields.OneOf("kind", _all)(fields)));
        fields.RefuseUnknown();
        return exercise;
    }
}
