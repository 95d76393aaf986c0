using Resolver.Grading.Answers;

namespace Resolver.Grading.Kinds;

/// <summary>An answer in the student's own words, which only the teacher can judge.</summary>
internal sealed class EssayExercise : Exercise
{
    public EssayExercise(Fields fields) : base(fields)
    {
        if (Prompt.Trim() == "")
            throw fields.Absent("prompt");
    }

    public override AnswerStyle Style => AnswerStyle.Essay;

    public override IEnumerable<Passage> Statement => [];

    protected override string AnswerForm => "your answer in your own words";

    /// <summary>Any text will do.</summary>
    public override void Read(SourceText answer, CancellationToken cancellation)
    {
    }

    public override Mark Judge(SourceText answer, CancellationToken cancellation) => Mark.Review("The teacher marks this exercise.");

    public override Solution Solve(CancellationToken cancellation) => new("");
}
