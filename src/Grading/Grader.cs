using System.Collections.Concurrent;
using Resolver.Grading.Platforms;
using Resolver.Grading.Submissions;
using Resolver.Grading.Submissions.Documents;

namespace Resolver.Grading;

/// <summary>
/// Grades a class. A mark depends on the exercise and the answer alone, so identical answers are judged once.
/// </summary>
internal sealed class Grader(Sheet sheet, CancellationToken cancellation)
{
    private readonly ConcurrentDictionary<(Exercise, string), Lazy<Mark>> _marks = [];
    private int _done;

    /// <summary>How many students have been graded. Any thread may ask.</summary>
    public int Done => _done;

    /// <summary>How many answers have been judged.</summary>
    public int Judged => _marks.Count;

    public List<StudentResults> Grade(IReadOnlyList<Submission> submissions, int threads) =>
        Workers.Map(submissions, threads, submission => Grade(submission, budget: null), cancellation);

    /// <param name="budget">If there is one, the answers that are not judged within it go to review.</param>
    public StudentResults Grade(Submission submission, TimeBudget? budget)
    {
        var paper = new Paper(submission.Files, sheet);
        var choice = VariantChoice.Of(sheet, submission, paper);
        var own = sheet.For(choice.Student);
        var rivals = choice.Rivals.Select(sheet.For).ToList();
        if (budget is not null)
            JudgeAhead([own, .. rivals], paper, budget);

        var results = Grade(own, paper);
        if (choice.Doubt is { } doubt)
            results = results.ConvertAll(result => Doubted(result, doubt, isVariantKnown: choice.Student != ""));
        results = WeighedAgainst(rivals, results, paper);
        string[] lateness = submission.IsLate ? ["the platform marks the submission as late"] : [];
        Interlocked.Increment(ref _done);
        return new StudentResults(submission with { Files = [] }, [.. results],
            [.. paper.Unread, .. paper.Notes, .. lateness]);
    }

    private static Result Doubted(Result result, string doubt, bool isVariantKnown)
    {
        if (result.Mark.Standing == Standing.Missing)
            return result;
        var mark = isVariantKnown
            ? Mark.Review($"{doubt} For that variant: {result.Mark.Reason}", result.Mark.Details)
            : Mark.Review(doubt);
        return result with { Mark = mark };
    }

    // If the answers fit the variant of another of the submitter's names as well, the handout may have been that one.
    private List<Result> WeighedAgainst(List<Sheet> rivals, List<Result> results, Paper paper)
    {
        var total = results.Sum(result => result.Score);
        List<Result> weighed = [.. results];
        foreach (var rival in rivals)
        {
            var others = Grade(rival, paper);
            if (others.Sum(other => other.Score) < total)
                continue;
            var doubt = $"No line 'Variant:' says which variant this answers, and it may be that of {rival.Variant}.";
            foreach (var (place, other) in others.Index())
            {
                if (other.Score != results[place].Score)
                    weighed[place] = Doubted(other, doubt, isVariantKnown: true);
            }
        }

        return weighed;
    }

    private void JudgeAhead(List<Sheet> variants, Paper paper, TimeBudget budget)
    {
        var answers = variants.SelectMany(variant => variant.Exercises).Distinct()
            .SelectMany(exercise => paper.AnswersTo(exercise).Select(attempt => (Exercise: exercise, attempt.Text)))
            .ToList();
        var marks = budget.Map(answers, (answer, token) => Examiner.Judge(answer.Exercise, answer.Text, token));
        foreach (var (answer, mark) in answers.Zip(marks))
            _marks[answer] = new Lazy<Mark>(mark ?? Mark.Review("The time ran out before the answer was judged."));
    }

    private List<Result> Grade(Sheet variant, Paper paper) =>
        [.. variant.Exercises.Select(exercise => Grade(exercise, paper))];

    private Result Grade(Exercise exercise, Paper paper)
    {
        var attempts =
            paper.AnswersTo(exercise).ConvertAll(attempt => (attempt.File, Result: Judge(exercise, attempt.Text)));
        if (attempts.Count == 0)
        {
            return new Result(exercise, "", paper.Unread.Count == 0 ? Mark.Missing
                : Mark.Review("No answer was found, but it may be in a part that was not read.",
                    paper.Unread.Select(reason => new Passage($"Note: {reason}."))));
        }

        // Which of several answers counts is the teacher's to say, unless it makes no difference.
        if (attempts.DistinctBy(attempt => (attempt.Result.Mark.Share, attempt.Result.AwaitsReview)).Count() == 1)
            return attempts[^1].Result;
        var details = attempts.Select(attempt => new Passage(
            $"This one, in {attempt.File}, earns {Points.Show(attempt.Result.Score)}. {attempt.Result.Mark.Reason}",
            attempt.Result.Answer));
        return new Result(exercise, "",
            Mark.Review($"There are {attempts.Count} answers, which earn different marks.", details));
    }

    private Result Judge(Exercise exercise, string answer)
    {
        var mark = _marks.GetOrAdd((exercise, answer), _ => new(() => Examiner.Judge(exercise, answer, cancellation)));
        var result = new Result(exercise, answer, mark.Value);

        // A picture is no fault of the student's, even where an unreadable answer earns nothing.
        return answer.Contains(Linear.Unread) && !result.AwaitsReview
            ? result with { Mark = Mark.Review("The answer has a picture, or another part that was not read.") }
            : result;
    }
}
