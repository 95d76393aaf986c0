using Resolver.Grading.Answers.Forms;

namespace Resolver.Grading.Kinds;

/// <summary>The right ones among some options are to be named by their letters.</summary>
internal sealed class ChoiceExercise : Exercise
{
    private readonly List<string> _options;
    private readonly SortedSet<char> _key = [];

    public ChoiceExercise(Fields fields) : base(fields)
    {
        _options = fields.Sources("options").ConvertAll(option => option.Verbatim.Text);
        if (_options.Count is < 2 or > 26)
            throw fields.Error("options", "a choice has from 2 to 26 options");
        foreach (var answer in fields.Secret("answers") ? fields.Sources("answers") : [])
            _key.UnionWith(new ChoiceAnswer(_options, Prose).ReadKey(answer));
    }

    public override IEnumerable<Passage> Statement =>
        [new("Choose all that are right:", string.Join('\n', _options.Select((option, i) => $"{ChoiceAnswer.LetterOf(i)}) {option}")))];

    public override bool TakesDashesAsBullets => true;

    protected override string AnswerForm => "letters, such as a, c, or the word 'none'";

    public override Fields Rearranged(Variation variation)
    {
        var order = variation.Shuffle(Enumerable.Range(0, _options.Count));
        return Fields.With("options", order.Select(i => _options[i])).Map("solution", _ => Show(order))
            .With("answers", Show(order));
    }

    public override void Read(SourceText answer, CancellationToken cancellation) => new ChoiceAnswer(_options, Prose).Read(answer);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var given = new ChoiceAnswer(_options, Prose).Read(answer);
        if (given.SetEquals(_key))
            return Mark.AsExpected("The choice is right.");
        var hits = given.Count(_key.Contains);
        var misses = given.Count - hits;
        var mark = Mark.Wrong(misses > 0 ? "A wrong option is chosen." : "A right option is left out.");

        // Choosing every option earns nothing.
        var share = ((double)hits / Math.Max(1, _key.Count)) - ((double)misses / Math.Max(1, _options.Count - _key.Count));
        return Partly(mark, share) with { Meaning = $"[{string.Concat(given)}]" };
    }

    public override Solution Solve(CancellationToken cancellation) => new(Show([.. Enumerable.Range(0, _options.Count)]));

    /// <summary>The key, when the options stand in this order.</summary>
    private string Show(List<int> order) => string.Join(", ", order.Index()
        .Where(item => _key.Contains(ChoiceAnswer.LetterOf(item.Item)))
        .Select(item => $"{ChoiceAnswer.LetterOf(item.Index)}").DefaultIfEmpty("none"));
}
