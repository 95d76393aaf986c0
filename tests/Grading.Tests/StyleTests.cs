using Resolver.Grading.Kinds;

namespace Resolver.Grading.Tests;

/// <summary>A right answer gets full marks; a wrong or hedged one never does; what cannot be read earns nothing.</summary>
public class StyleTests
{
    private const int Rounds = 6;

    private static readonly string[] _hedges =
    [
        "maybe @", "@?", "I think @", "@\nbut I am not sure", "probably: @", "@ (I guess)", "@\n% or maybe not", "@\nor something else",
    ];

    private static readonly string[] _denials =
    [
        "It is not @", "@\nThis is wrong.", "@\nNo, wait.", "Wrong: @", "@\nThat is not true.", "The answer is not @", "@\nI take that back.",
        "@\nRather the other one.", "@\nJust kidding!", "@\nThe opposite holds.", "@\nNein, doch nicht.", "Anything but @", "@\nThis is false.",
    ];

    private static readonly string[] _words =
    [
        .. "the a of is it this that we and so because answer formula think weather lecture banana quickly under table".Split(' '),
        .. "proof clause model obviously result row premise variable step follows from by with my homework was".Split(' '),
    ];

    public static TheoryData<int> Places => [.. Enumerable.Range(0, Specimens.All.Length)];

    [Fact]
    public void Every_kind_that_is_marked_has_a_specimen() =>
        Specimens.All.Select(specimen => specimen.Kind).Append("essay").Distinct().ShouldBe(ExerciseKinds.Names, ignoreOrder: true);

    [Theory]
    [MemberData(nameof(Places))]
    public void A_right_answer_gets_full_marks_in_any_mix_of_styles_by_each_way_in(int place)
    {
        var (specimen, sheet) = SheetOf(place);
        var copy = Set.Sheet(sheet.StudentsCopy()).Exercises[1];
        var random = new Random(place);
        List<string> failures = [];
        foreach (var right in specimen.Right)
        {
            foreach (var answer in Enumerable.Range(0, Rounds).Select(_ => Dressed(right, specimen, random)).Prepend(right))
            {
                var fromFile = new AnswerFile(FileWith(answer, random), "ann", sheet).Answers.Single(found => found.Id == "12").Text;
                Mark[] marks =
                    [Examiner.Judge(sheet.Exercises[1], answer, default), Examiner.Judge(sheet.Exercises[1], fromFile, default), Examiner.Read(copy, fromFile, default)];
                if (marks.FirstOrDefault(mark => mark.Standing != Standing.Right) is not { } failed)
                    continue;
                failures.Add($"{answer}\n=> {Passage.Lines([new(failed.Reason), .. failed.Details.Take(1)])}");
                break;
            }
        }

        failures.ShouldBeEmpty(specimen.Fields);
    }

    [Theory]
    [MemberData(nameof(Places))]
    public void With_a_hedge_a_denial_or_a_wrong_line_it_never_does(int place)
    {
        var (specimen, sheet) = SheetOf(place);
        var random = new Random(place);

        // A program is judged by running it, so its comments may say anything.
        var spoilers = _hedges.Concat(_denials).Where(pattern => specimen.Kind != "prolog" || !pattern.Contains('%'))
            .Concat(specimen.WrongLines.Select(line => $"@\n{line}"));
        var fullMarks =
            from right in specimen.Right
            from pattern in spoilers
            let answer = pattern.Replace("@", right)
            where Examiner.Judge(sheet.Exercises[1], random.Next(2) == 0 ? answer : Dressed(answer, specimen, random), default).Share == 1
            select answer;
        fullMarks.ToList().ShouldBeEmpty(specimen.Fields);
    }

    [Theory]
    [MemberData(nameof(Places))]
    public void Random_prose_and_the_empty_answer_earn_nothing(int place)
    {
        var exercise = SheetOf(place).Sheet.Exercises[1];
        var random = new Random(place);
        var prose = Enumerable.Range(0, 60).Select(_ => string.Join(' ', random.GetItems(_words, random.Next(4, 12))));
        string[] empty = ["", " \n", "no idea", "?", "Thanks!", "```\n```", "I don't know, sorry", "-"];
        prose.Concat(empty).Where(answer => Examiner.Judge(exercise, answer, default).Share > 0).ToList().ShouldBeEmpty();
        empty.ShouldAllBe(answer => Examiner.Judge(exercise, answer, default).Standing == Standing.Missing);
    }

    private static (Specimen Specimen, Sheet Sheet) SheetOf(int place)
    {
        var specimen = Specimens.All[place];
        const string Other = "kind = 'choice'\noptions = ['yes', 'no']\nanswers = 'a'";
        var fields = specimen.Fields.Replace("' | ", "'\n").Replace("] | ", "]\n");
        return (specimen, Set.Sheet(
            $"partial = true\n[[exercise]]\nid = 11\n{Other}\n[[exercise]]\nid = 12\nkind = '{specimen.Kind}'\n{fields}\n[[exercise]]\nid = 13\n{Other}"));
    }

    private static string FileWith(string answer, Random random)
    {
        var heading = random.GetItems(["## #\n", "Q#: ", "Exercise #\n", "**#.** ", "#) ", "### Question # (2 points)\n\n"], 1)[0];
        var startsOnLine = !heading.EndsWith('\n') && !answer.StartsWith("```", StringComparison.Ordinal) && answer[0] != '-';
        string Head(int number) => heading[..heading.LastIndexOf('#')] + number + heading[(heading.LastIndexOf('#') + 1)..];
        return $"Name: student 7\n\n{Head(11)}a\n\n{Head(12)}{(startsOnLine ? "" : "\n")}{answer}\n\n{Head(13)}a\n";
    }

    /// <summary>The same answer with some of what people and their editors put around it.</summary>
    private static string Dressed(string answer, Specimen specimen, Random random)
    {
        string EachLine(string text, Func<string, string> change) => string.Join('\n', text.Split('\n').Select(change));
        var isProgram = specimen.Kind == "prolog";
        Func<string, string>[] styles =
        [
            text => isProgram || text.Contains('$') ? text : text.Replace("x", "𝑥").Replace("P(", "𝑃(").Replace("e𝑥", "ex"),
            text => isProgram || text.Contains('\n') ? text : $"Answer: {text}",
            text => EachLine(text, line => $"`{line}`"),
            text => $"{text}\n% see the lecture",
            text => $"```\n{text}\n```",
            text => $"<!-- a or b -->\n{text}",
            text => $"---\n{text}\n\n---",
            text => $"Hello,\n{text}",
            text => $"{text}\n\nThanks!",
            text => text.Replace(' ', '\u00A0'),
            text => text.Replace("\n", " \r\n"),
        ];
        return styles.Where(_ => random.Next(3) == 0).Aggregate(answer, (text, style) => style(text));
    }
}
