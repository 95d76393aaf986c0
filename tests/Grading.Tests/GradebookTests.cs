using System.Text;
using Resolver.Grading.Platforms;

namespace Resolver.Grading.Tests;

public sealed class GradebookTests : IDisposable
{
    private const string Right = "## 1\na\n## 2\nb\n", Quarter = "## 1\na\n";
    private readonly ScratchFolder _folder = new();
    private readonly Sheet _sheet = Set.Sheet(Set.TwoChoices);
    private readonly List<Diagnostic> _warnings = [];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Identifier,Full name,Status,Group,Grade,Maximum Grade")]
    [InlineData("Tunniste,Koko nimi,Tila,Ryhmä,Arvosana,Korkein arvosana")]
    public void A_Moodle_group_is_found_by_name_and_all_its_members_are_graded(string heads)
    {
        _folder.Write("class/Team A_7_assignsubmission_file/a.md", Right);
        _folder.Write("class/Ramp;D 2_8_assignsubmission_file/a.md", Quarter);
        _folder.Write("class/Default group_assignsubmission_file/a.md", "## 2\nb");
        _folder.Write("class/Renamed_11_assignsubmission_file/a.md", Right);
        Grades(4, heads, "P 7,Bob,-,R&D_2,,100", "P 8,Ann,-,Team A,,100", "P 9,Cy,-,Team A,,100", "P 10,Di,-,Default group,,100",
            "P 11,Ed,-,Team C,,100").ShouldBe(["25.00", "100.00", "100.00", "75.00", ""]);
        _warnings.ShouldHaveSingleItem().Message.ShouldContain("Renamed is no group's name, nor that of P 11");
    }

    [Theory]
    [InlineData("Ann OBrien", "100.00")]
    [InlineData("OBrien Ann Marie", "100.00")]
    [InlineData("Participant", "100.00")]
    [InlineData("Team A", "")]
    [InlineData("Ann Lee", "")]
    public void A_Moodle_number_counts_only_if_the_name_agrees(string name, string grade)
    {
        _folder.Write($"class/{name}_7_assignsubmission_file/a.md", Right);
        Grades(2, "Identifier,Full name,Grade,Maximum Grade", "Participant 7,Ann O'Brien,,100").ShouldBe([grade]);
        _warnings.Count.ShouldBe(grade == "" ? 1 : 0);
    }

    [Fact]
    public void In_a_worksheet_without_names_the_number_is_enough()
    {
        _folder.Write("class/Hidden_7_assignsubmission_file/a.md", Right);
        Grades(2, "Identifier,Status,Grade,Maximum Grade", "P 7,Submitted,,100", "P 8,Submitted,,100").ShouldBe(["100.00", ""]);
    }

    [Fact]
    public void Canvas_exemptions_count_as_empty_and_stay()
    {
        foreach (var id in Enumerable.Range(11, 3))
            _folder.Write($"class/s_{id}_500_a.md", Right);
        Grades(3, "Student,ID,Essay (56),Logic (55)", "Points Possible,,50,10", "Ann,11,40,", "Bob,12,,EX", "Cy,13,,N/A")
            .ShouldBe(["10", "10.00", "EX", "N/A"]);
        _warnings.Count.ShouldBe(2);
        Should.Throw<InputException>(() => Grades(3, "Student,ID,Essay (56),Logic (55)", "Ann,11,,", "Cy,13,,N/A"))
            .Diagnostic.Message.ShouldContain("several empty assignments");
    }

    [Fact]
    public void The_chosen_column_is_named() =>
        Open(["Student,ID,Essay (56),Logic (55)", "Ann,11,40,"]).ColumnNote.Message.ShouldEndWith("'Logic (55)'");

    [Fact]
    public void Canvas_names_may_be_in_two_columns()
    {
        _folder.Write("class/goodann_11_500_a.md", Right);
        _folder.Write("class/Bob Bad.md", Quarter);
        Grades(4, "LastName,FirstName,ID,SIS Login ID,Logic (55)", "Points Possible,,,,10", "Good,Ann,11,s12,", "Bad,Bob,12,s11,")
            .ShouldBe(["10", "10.00", "2.50"]);
    }

    [Theory]
    [InlineData("student,id,logic (55)", "Points Possible,,10", "Ann,11,", "Bob Bad,12,", 2)]
    [InlineData("Logic (55),Section,SIS User ID,Id,STUDENT", "10,,,,Points Possible", ",A,12,11,Ann", ",A,11,12,Bob Bad", 0)]
    [InlineData("ID,Logic (55),Student", ",10,Points Possible", "11,,Ann", "12,,Bob Bad", 1)]
    public void Canvas_columns_may_have_any_case_and_order(string heads, string possible, string ann, string bob, int column)
    {
        _folder.Write("class/goodann_11_500_a.md", Right);
        _folder.Write("class/Bad Bob.md", Quarter);
        Grades(column, heads, possible, ann, bob).ShouldBe(["10", "10.00", "2.50"]);
    }

    [Theory]
    [InlineData("anon_12345_500_a.md")]
    [InlineData("Bob_12345_assignsubmission_file/a.md")]
    public void Other_numbers_are_not_taken_for_Canvas_ids(string path)
    {
        _folder.Write($"class/{path}", Right);
        Grades(2, "Student,ID,Logic (55)", "Ann,12345,").ShouldBe([""]);
        _warnings.ShouldHaveSingleItem().Message.ShouldEndWith("has no row");
    }

    private Gradebook Open(string[] lines) => new(new Csv("book", Encoding.UTF8.GetBytes(string.Join('\n', lines))), _sheet, null);

    private string[] Grades(int column, params string[] lines)
    {
        var filled = new Csv("upload", Open(lines).Fill(Set.Grade(_sheet, _folder.PathOf("class")), _warnings));
        return [.. filled.Rows.Select(row => filled[row, column])];
    }
}
