using System.Text.RegularExpressions;

namespace Resolver.Grading.Submissions;

/// <summary>
/// Tells the headings of a file from its numbered steps. The first heading sets the style. A line in another style
/// is a heading only for an exercise that has no other, and only in that exercise's place.
/// </summary>
internal sealed partial class Headings(List<string> lines, Sheet sheet)
{
    private readonly List<Heading> _all = [.. lines.Select((line, number) => Heading.Of(line, number, sheet)).OfType<Heading>()];

    /// <summary>In the order of the file.</summary>
    /// <param name="only">The one exercise that the file is known to answer, if there is one.</param>
    public List<Heading> Find(Exercise? only)
    {
        // Where a file is known to hold one answer, a number alone starts a step; and "1." gives way to any plainer sign of a heading.
        bool MayBeFirst(Heading heading) => heading.IsMarked || (only is null
            ? heading.Style != "" || _all.Count(other => other is { Style: "", IsKnown: true }) * 2 > sheet.Exercises.Length
            : heading.Style is not ("." or "")
                && (heading.Rest == "" || (heading.Exercise == only && _all.Count(other => other.Style == heading.Style) == 1)));
        if (_all.Find(heading => heading.IsKnown && MayBeFirst(heading)) is not { } first)
            return [];

        // Formulas above a first "1." stand under headings of some other style, and the number is a step's.
        if (!first.IsMarked && lines.Take(first.Line).Count(Formula().IsMatch) > 1)
            return [];
        var headings = WithoutSteps(_all.FindAll(heading => heading.Follows(first)));
        foreach (var exercise in sheet.Exercises.Where(_ => only is null))
            FillIn(headings, exercise);
        return [.. headings.SelectMany((heading, index) => WithParts(heading, headings.ElementAtOrDefault(index + 1)?.Line ?? lines.Count, headings))];
    }

    private static bool IsNext(Heading earlier, Heading heading) =>
        earlier.Style == heading.Style && int.TryParse(earlier.Id, out var number) && heading.Id == $"{number + 1}";

    private List<Heading> WithoutSteps(List<Heading> candidates)
    {
        List<Heading> headings = [];
        foreach (var heading in candidates.Where(heading => headings.Count == 0 || !IsStep(heading, headings, candidates)))
            headings.Add(heading);
        return headings;
    }

    /// <param name="found">The headings before it.</param>
    /// <param name="rivals">The lines that could be its exercise's heading instead.</param>
    private bool IsStep(Heading heading, List<Heading> found, List<Heading> rivals)
    {
        if (heading.IsMarked || heading.Rest == "" || found.FindLast(earlier => earlier.Line < heading.Line) is not { } current)
            return false;
        var previous = _all.FindLast(other => other.Line < heading.Line && other.Line > current.Line && other.Style == heading.Style)
            ?? Heading.Of(current.Rest, current.Line, sheet);
        var goesOnCounting = heading.Id is "0" or "1" || (previous is not null && IsNext(previous, heading));
        var hasOtherHeading = found.Exists(other => other.Id == heading.Id || (other.Exercise is { } part && Heading.ParentOf(part) == heading.Id))
            || rivals.Exists(other => other.Id == heading.Id && other.Line > heading.Line);
        var isInProof = current.Exercise?.HasNumberedSteps is true;
        var looksLikeStep = heading.Rest.Contains('□') || (isInProof && previous is not null && Citation().IsMatch(heading.Rest) && !Restart().IsMatch(heading.Rest));
        return ((goesOnCounting || isInProof) && (hasOtherHeading || looksLikeStep)) || (goesOnCounting && heading.Indent > current.Indent + 1);
    }

    private void FillIn(List<Heading> headings, Exercise exercise)
    {
        bool Names(Heading heading) => heading.Exercise == exercise || (heading.IsParent && heading.Id == Heading.ParentOf(exercise));
        int PlaceOf(Heading heading) => heading.Exercise is { } own
            ? sheet.Exercises.IndexOf(own)
            : sheet.Exercises.ToList().FindIndex(part => Heading.ParentOf(part) == heading.Id);
        if (headings.Exists(heading => heading.Exercise == exercise))
            return;

        var place = sheet.Exercises.IndexOf(exercise);
        var from = headings.FindLast(heading => heading.IsKnown && PlaceOf(heading) <= place)?.Line ?? -1;
        var to = headings.Find(heading => heading.Line > from)?.Line ?? lines.Count;
        var rivals = _all.FindAll(heading => Names(heading) && !headings.Contains(heading)
            && (heading.Exercise is not null || !headings.Exists(other => Heading.ParentOf(exercise) == (other.Exercise is { } own ? Heading.ParentOf(own) : other.Id))));
        var inPlace = rivals.FindAll(heading => heading.Line > from && heading.Line < to);
        var isUnderMarked = headings.FindLast(heading => heading.Line <= from) is { IsMarked: true, Exercise.HasNumberedLines: true };
        var found = inPlace.Find(heading => heading.IsMarked) ?? rivals.Find(heading => heading is { Style: "word" } or { IsMarked: true, Rest: "" })
            ?? inPlace.Find(heading => !(isUnderMarked && heading.Rest != "") && !IsStep(heading, headings, inPlace));
        if (found is not null)
            headings.Insert(headings.FindLastIndex(heading => heading.Line < found.Line) + 1, found);
    }

    // Under "3" or "3a", the line "(b)" starts 3b. The parts come in their order, so that an option's letter is none.
    private IEnumerable<Heading> WithParts(Heading heading, int end, List<Heading> headings)
    {
        var parent = heading.Exercise is { } own ? Heading.ParentOf(own) : heading.Id;
        var parts = sheet.Exercises.Where(part => parent is not null && Heading.ParentOf(part) == parent)
            .SkipWhile(part => heading.Exercise is not null && part != heading.Exercise)
            .Where(part => !headings.Exists(other => other.Exercise == part)).ToList();
        var current = heading.IsParent ? Heading.OfPart(heading.Rest, heading.Line, parts) ?? heading : heading;
        for (var number = heading.Line; number < end; number++)
        {
            parts = [.. parts.Skip(current.Exercise is { } done ? parts.IndexOf(done) + 1 : 0)];
            var isChoosing = current.Exercise is Kinds.ChoiceExercise && number > heading.Line && lines[number].TrimStart() is not ['(' or '#' or '*', ..];
            if (number > heading.Line && !isChoosing && Heading.OfPart(lines[number], number, parts) is { } next)
            {
                yield return current;
                current = next;
                parts = [.. parts.Skip(parts.IndexOf(next.Exercise!) + 1)];
            }

            // Both parts may stand on one line.
            while (current is { Exercise: not (null or Kinds.ChoiceExercise) } && current.Line == number && LaterPart().Matches(current.Rest)
                .Select(gap => (gap, Part: Heading.OfPart(current.Rest[(gap.Index + gap.Length)..], number, parts.Take(1))))
                .FirstOrDefault(item => item.Part is not null) is (var gap, { } later))
            {
                yield return current with { Rest = current.Rest[..gap.Index] };
                current = later;
                parts.RemoveAt(0);
            }
        }

        yield return current;
    }

    [GeneratedRegex(@"\d\s*(,|and|\+|&)\s*\p{L}?\d+[\s).\]]*(\{.*\}|\[.*\])?[\s).]*$|\b(premise|given|hyp|G\d)\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex Citation();

    [GeneratedRegex(@"[∀∃¬∧∨→⊃{]|->|/\\|\\/|\\(forall|lor|vee|to)\b|\w\(\w+[,)]")]
    private static partial Regex Formula();

    // "7. 1. p premise" has the heading, and then the first step.
    [GeneratedRegex(@"^\(?\p{L}?1[.):]")]
    private static partial Regex Restart();

    [GeneratedRegex(@"[,;]?\s+(?=\(?[a-z]\)\s)")]
    private static partial Regex LaterPart();
}
