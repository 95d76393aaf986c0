namespace Resolver.Grading.Pages.Class;

/// <summary>What a class has answered to one exercise.</summary>
internal sealed class Responses
{
    public Responses(ShownExercise shown, List<Script> scripts)
    {
        Shown = shown;
        var variants = scripts.Select(script => script.Graded.Results[shown.Place].Exercise).Distinct()
            .ToDictionary(exercise => exercise, Variants.TextOf);
        All = scripts.ConvertAll(script =>
        {
            var result = script.Graded.Results[shown.Place];
            return new Response(script, result, variants[result.Exercise]);
        });
        var original = Variants.TextOf(shown.Exercise);
        Varies = variants.Values.Any(variant => variant != original);
    }

    public ShownExercise Shown { get; }

    public Exercise Exercise => Shown.Exercise;

    public List<Response> All { get; }

    /// <summary>Whether some student was asked something other than what the sheet says.</summary>
    public bool Varies { get; }

    public double Mean => Math.Round(All.Average(response => response.Result.Score), 2);

    /// <summary>How many results there are of each look.</summary>
    public Html Counts => Html.Join(" ", All.CountBy(response => response.Look)
        .OrderBy(count => Look.All.IndexOf(count.Key))
        .Select(count => count.Key.Label($"{count.Value} {count.Key.Words}")));

    public List<Response> With(params Look[] looks) => All.FindAll(response => looks.Contains(response.Look));

    /// <summary>The prompt and a question, as the sheet has them.</summary>
    public Html Ask(List<Passage> question)
    {
        const string Note = "Students had their own variants of this question. Each answer is shown with its variant.";
        var note = Html.If(Varies, $"<p class=\"aside\">{Note}</p>\n");
        return $"{Html.Prose(Exercise.Prompt)}{Html.Passages(question)}{note}";
    }

    /// <summary>The question that one student had, unless all had the same.</summary>
    public Html VariantOf(Response response)
    {
        if (!Varies)
            return Html.None;
        var own = response.Result.Exercise;
        var parent = own.Parent == Exercise.Parent ? Html.None : Html.Prose(own.Parent?.Prompt ?? "");
        var prompt = own.Prompt == Exercise.Prompt ? Html.None : Html.Prose(own.Prompt);
        return $"""
            <div class="variant"><h4>Their variant</h4>
            {parent}{prompt}{Html.Passages(own.Question)}{Html.If(response.Spelling != "", $"<h4>Their answer</h4>")}
            </div>

            """;
    }
}
