using System.Collections.Concurrent;
using Resolver.Grading.Submissions;

namespace Resolver.Grading;

/// <summary>Grades a class. A mark depends on the exercise and the answer alone, so identical answers are judged once.</summary>
internal sealed class Grader(Sheet sheet, CancellationToken cancellation)
{
    private readonly ConcurrentDictionary<(Exercise, string), Lazy<Mark>> _marks = [];
    private int _done;

    /// <summary>How many students have been graded. Any thread may ask.</summary>
    public int Done => _done;

    /// <summary>How many answers have been judged.</summary>
    public int Judged => _marks.Count;

    public List<StudentResults> Grade(IReadOnlyList<Submission> submissions, int threads) =>
        Workers.Map(submissions, threads, Grade, cancellation);

    private StudentResults Grade(Submission submission)
    {
        var paper = new Paper(submission.Files, sheet);

        // A platform may spell a name otherwise than the list of students did, or the student may have copied another's file.
        var isForeign = sheet.Seed is not null && paper.Variants.FirstOrDefault() is { } named && submission.Name != ""
            && Variation.KeyOf(named) != Variation.KeyOf(submission.Name);
        var own = sheet.For(paper.Variants.FirstOrDefault() ?? submission.Name);
        Result Doubted(Result result) => result with
        {
            Mark = Mark.Review(
                $"The file answers the variant of {paper.Variants.FirstOrDefault()}. For that variant: {result.Mark.Reason}", result.Mark.Details),
        };
        var results = own.Exercises.Select(exercise => Grade(exercise, paper))
            .Select(result => isForeign && result.Mark.Standing != Standing.Missing ? Doubted(result) : result);
        string[] lateness = submission.IsLate ? ["the platform marks the submission as late"] : [];
        var graded = new StudentResults(submission with { Files = [] }, [.. results], [.. paper.Unread, .. paper.Notes, .. lateness]);
        Interlocked.Increment(ref _done);
        return graded;
    }

    private Result Grade(Exercise exercise, Paper paper)
    {
        var attempts = paper.AnswersTo(exercise).ConvertAll(attempt => (attempt.File, Result: Judge(exercise, attempt.Text)));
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
        return new Result(exercise, "", Mark.Review($"There are {attempts.Count} answers, which earn different marks.", details));
    }

    private Result Judge(Exercise exercise, string answer)
    {
        var mark = _marks.GetOrAdd((exercise, answer), _ => new(() => Examiner.Judge(exercise, answer, cancellation)));
        return new Result(exercise, answer, mark.Value);
    }
}
